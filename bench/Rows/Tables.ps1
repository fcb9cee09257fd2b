# Aligned text as objects, beside the same rows as CSV.

$rows = 1..100000 | ForEach-Object { , @($_, "host-$_", 0.5, 'up and running') }
'    ID  NAME          LOAD  STATE', ($rows | ForEach-Object { '{0,6}  {1,-12}  {2,4}  {3}' -f $_[0..3] }) |
    ForEach-Object { $_ } | Set-Content "$Scratch/rows.txt"
'ID,NAME,LOAD,STATE', ($rows | ForEach-Object { $_ -join ',' }) | ForEach-Object { $_ } | Set-Content "$Scratch/rows.csv"
Set-Script "$Scratch/tables/table" "#!/bin/sh`n# OUTPUT: table`nexec cat '$Scratch/rows.txt'"
Set-Script "$Scratch/tables/endless" "#!/bin/sh`n# OUTPUT: table`necho 'ID  NAME'; yes '12  host' | head -n 2000000"
Register-CliTree acme "$Scratch/tables"

$csv = { cat "$Scratch/rows.csv" | ConvertFrom-Csv > $null }
Assert-Result Table (acme table)[-1].NAME host-100000
Compare-Work '100,000 rows of a table, beside ConvertFrom-Csv' -AtMost 1 -Rounds 7 { acme table > $null } $csv
Compare-Work '  The same through ConvertFrom-CliTreeText' -AtMost 1 -Rounds 7 `
    { cat "$Scratch/rows.txt" | ConvertFrom-CliTreeText > $null } $csv

$base, $peak, $seen = [GC]::GetTotalMemory($true), 0, 0
acme endless | . { process { if (++$seen % 100000 -eq 0) { $peak = [Math]::Max($peak, [GC]::GetTotalMemory($true)) } } }
'{0,-54} {1:+0;-0} MB at the peak. Target: flat.' -f 'Streaming 2,000,000 rows of a table', (($peak - $base) / 1MB)
Unregister-CliTree acme

# What is kept, and what grows.

function Get-Footprint {
    $memory = [GC]::GetTotalMemory($true)
    [pscustomobject]@{
        Megabytes = $memory / 1MB
        Handles   = [Diagnostics.Process]::GetCurrentProcess().HandleCount
        Processes = @(Get-Process | Where-Object { $_.Parent.Id -eq $PID }).Count
    }
}

function Write-Growth([string] $Work, [scriptblock] $Do, [string] $Target) {
    $before = Get-Footprint
    $null = & $Do
    $after = Get-Footprint
    $growth = 'Megabytes', 'Handles', 'Processes' | ForEach-Object { $after.$_ - $before.$_ }
    $row = '{0,-54} {1:+0.0;-0.0} MB, {2:+0;-0} handles, {3:+0;-0} processes. Target: {4}.'
    $row -f (@($Work) + $growth + $Target)
}

Register-CliTree acme (Get-ScriptFolder 100)
$null = (acme), (Get-Footprint), (1..200 | ForEach-Object { acme task00001 })
Register-CliTree acme (Get-ScriptFolder 10000)
Write-Growth 'Kept for 10,000 listed commands' { acme; TabExpansion2 'acme task0001' 13 } 'under 20 MB'
Write-Growth 'After 10,000 invocations' { for ($i = 0; $i -lt 10000; $i++) { acme task00001 } } flat

$gigabyte = "yes '{`"text`": `"$('x' * 1011)`"}' | head -n 1048576"
Set-Script "$Scratch/flood/bytes" "#!/bin/sh`n# OUTPUT: bytes`n$gigabyte"
Set-Script "$Scratch/flood/json" "#!/bin/sh`n# OUTPUT: json`n$gigabyte"
Set-Script "$Scratch/flood/text" "#!/bin/sh`n$gigabyte"
Register-CliTree acme "$Scratch/flood"
$streams = [ordered]@{
    'as bytes'                 = { acme bytes }
    'as JSON'                  = { acme json }
    'as text'                  = { acme text }
    'as text, called directly' = { & "$Scratch/flood/text" }
}
foreach ($stream in $streams.GetEnumerator()) {
    $base, $peak, $seen = [GC]::GetTotalMemory($true), 0, 0
    & $stream.Value 2>$null | . {
        process {
            if (++$seen % 4096 -eq 0) { $peak = [Math]::Max($peak, [GC]::GetTotalMemory($seen % 65536 -eq 0)) }
        }
    }
    '{0,-54} {1:+0;-0} MB at the peak.' -f "Streaming 1 GB $($stream.Key)", (($peak - $base) / 1MB)
}
Unregister-CliTree acme

# A warm call over MCP, from a client that only writes one line and reads one.

$folder = Join-Path $Scratch agents
Set-Script "$folder/empty" '#!/bin/sh'
Set-Script "$folder/nothing.ps1" ''
Register-CliTree acme $folder -Mcp '*'
$null = Install-CliTreeLauncher acme -Destination "$Scratch/agents-bin" -WarningAction Ignore

$start = [Diagnostics.ProcessStartInfo]::new("$Scratch/agents-bin/acme", 'mcp')
$start.RedirectStandardInput = $start.RedirectStandardOutput = $true
$server = [Diagnostics.Process]::Start($start)
$requests, $answers, $count = $server.StandardInput, $server.StandardOutput, [ref] 0

function Send-Request([string] $Method, [string] $Parameters) {
    $requests.WriteLine("{`"jsonrpc`":`"2.0`",`"id`":$($count.Value++; $count.Value),`"method`":`"$Method`",`"params`":$Parameters}")
    $answers.ReadLine()
}

function Invoke-Many([string] $Tool, [int] $Calls) {
    for ($i = 0; $i -lt $Calls; $i++) { $answer = Send-Request tools/call "{`"name`":`"$Tool`"}" }
    Assert-Result "Calling $Tool" ($answer | ConvertFrom-Json).result.isError $false
}

# The server with its workers.
function Get-ServerFootprint {
    $processes = Get-Process | Where-Object { $server.Id -in $_.Id, $_.Parent.Id }
    $sums = $processes | Measure-Object WorkingSet64, HandleCount -Sum
    '{0:0} MB, {1} handles' -f ($sums[0].Sum / 1MB), $sums[1].Sum
}

try {
    $null = Send-Request initialize '{"protocolVersion":"2025-11-25","capabilities":{},"clientInfo":{"name":"b","version":"1"}}'
    $requests.WriteLine('{"jsonrpc":"2.0","method":"notifications/initialized"}')

    foreach ($tool in 'empty', 'nothing') {
        $footprints = foreach ($calls in 2000, 5000, 5000) { Invoke-Many $tool $calls; Get-ServerFootprint }
        '{0,-54} {1}. Target: flat.' -f "MCP server after 2,000, 7,000, 12,000 calls of $tool", ($footprints -join '; ')
    }

    $call = { Send-Request tools/call '{"name":"empty"}' }
    Compare-Work 'MCP call of an empty sh script' $call { & "$folder/empty" } -AtMost 2 -Calls 20 -Rounds 31 -WarmUps 10

    $call = { Send-Request tools/call '{"name":"nothing"}' }
    Compare-Work 'MCP call of an empty .ps1, beside a call in the session' $call { & "$folder/nothing.ps1" } -Calls 20
    $direct = { Invoke-Pwsh -NoProfile -File "$folder/nothing.ps1" }
    Compare-Work 'MCP call of an empty .ps1, beside pwsh -File' $call $direct -AtMost 2 -Rounds 5 -WarmUps 1
}
finally {
    $requests.Close()
    $server.WaitForExit()
    Unregister-CliTree acme
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Mcp.ps1

    # Starts a grandchild whose parent has gone, says who it is, and waits.
    $hang = '(sleep 600 & echo $! > "$1.tmp"; mv "$1.tmp" "$1"); echo started; sleep 600'
    $files = @{
        'clitree.yaml'   = "mcp: ['db *', 't *', hosts]"
        'private'        = "#!/bin/sh`necho private"
        'hosts'          = "#!/bin/sh`n# SUMMARY: List hosts`n# READONLY`n# OUTPUT: json`necho '[{`"name`": `"web-1`", `"load`": 2.50}]'"
        'db/migrate'     = "#!/bin/sh`n# SUMMARY: Migrate it`n# OPTION: --env <dev|prod>  Where`n# ARGUMENT: <steps:int>`necho `"`$CLITREE_OPT_ENV `$*`""
        'db/drop'        = "#!/bin/sh`n# CONFIRM: Really drop it?`n# ARGUMENT: <table>`necho `"dropped `$*`""
        'db/hidden'      = "#!/bin/sh`n# HIDDEN`necho hidden"
        'db/wipe.ps1'    = '[CmdletBinding(SupportsShouldProcess, ConfirmImpact = "High")] param() if ($PSCmdlet.ShouldProcess("all")) { "wiped" }'
        't/words.py'     = "`"`"`"Print the words.`"`"`"`nimport sys`nprint(sys.argv[1:], repr(sys.stdin.read()))"
        't/fail'         = "#!/bin/sh`necho partial; echo broken >&2; exit 3"
        't/flood'        = "#!/bin/sh`nhead -c 3000000 /dev/zero | tr '\0' x"
        't/hang'         = "#!/bin/sh`n$hang"
        't/stuck.ps1'    = "param(`$File) `$null = Start-Process sh -ArgumentList `"`$PSScriptRoot/hang`", `$File; [Threading.Thread]::Sleep(600000)"
        't/typed.ps1'    = @'
<#
.SYNOPSIS
Shows its values.
#>
param([Parameter(Mandatory)] [string] $Name, [ValidateRange(1, 9)] [int] $Count = 2, [string[]] $Tag, [switch] $Force,
    [bool] $Sure, [hashtable] $Extra, [securestring] $Password)
[pscustomobject]@{ Name = $Name; Count = $Count; Tag = $Tag; Force = [bool] $Force; Sure = $Sure; Extra = $Extra.key }
'@
        't/loud.ps1'     = @'
[Console]::WriteLine('console')
$raw = [Console]::OpenStandardOutput(); $raw.Write([Text.Encoding]::ASCII.GetBytes("raw`n")); $raw.Flush()
Write-Host host
Write-Warning careful
"read [$([Console]::ReadLine())$([Console]::OpenStandardInput().ReadByte())$(sh -c cat)]"
[pscustomobject]@{ Column = 'cell' } | Format-Table
'@
        't/asks.ps1'     = '[CmdletBinding()] param() if ($PSCmdlet.ShouldContinue("Sure?", "Stop")) { "went on" }'
        't/throws.ps1'   = "'before'`nthrow 'gave up'"
        't/quits.ps1'    = '[Environment]::Exit(7)'
        't/progress.ps1' = 'foreach ($done in 10, 60) { Write-Progress Copying "$done done" -PercentComplete $done; Start-Sleep -Milliseconds 300 }'
        't/meet.ps1'     = @'
param($Own, $Other)
$before = "$env:MARK$global:Mark"
$env:MARK = $global:Mark = $Own
$null = New-Item $Own
while (-not (Test-Path $Other)) { Start-Sleep -Milliseconds 20 }
"[$before] $env:MARK $global:Mark"
'@
    }

    function New-Server($Files, $With = @{}) {
        $folder = New-Tree $Files $With
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme -Destination $bin -WarningAction Ignore
        @{ Folder = $folder; Launcher = Join-Path $bin acme }
    }

    function Start-Hanging($Tool) {
        $file = Join-Path $TestDrive ([IO.Path]::GetRandomFileName())
        $arguments = $Tool -eq 't_hang' ? @{ args = @($file) } : @{ File = $file }
        $null = Send-Order start @{ id = $Tool; name = $Tool; arguments = $arguments }
        Wait-Until { Test-Path $file }
        [int](Get-Content $file)
    }
}

AfterAll { Unregister-CliTree * }

Describe 'The official client of revision <_>' -Tag Posix -ForEach '2025-11-25', '2026-07-28' {
    BeforeAll {
        Assert-Program python3
        $server = New-Server $files
        $client = Start-McpClient $server.Launcher $_
    }

    AfterAll { Stop-McpClient $client }

    It 'lists only the chosen commands, with their help and schemas' {
        $tools = Get-Tool
        $tools.name -notlike 't_*' | Should -Be db_drop, db_migrate, db_wipe, hosts
        $migrate = $tools | Where-Object name -EQ db_migrate
        $migrate.description | Should -Be 'Migrate it'
        $migrate.inputSchema.required | Should -Be steps
        $migrate.inputSchema.properties.env.enum | Should -Be dev, prod
        ($tools | Where-Object { $_.annotations.destructiveHint }).name | Should -Be db_drop, db_wipe
        ($tools | Where-Object { $_.annotations.readOnlyHint }).name | Should -Be hosts
    }

    It 'can call nothing else' {
        foreach ($name in 'private', 'db_hidden', 'config', 'mcp', 'db') {
            (Invoke-Tool $name).fault | Should -BeLike '*Unknown tool*'
        }
    }

    It 'calls sh, and gets objects as structured content with text beside it' {
        (Invoke-Tool db_migrate @{ env = 'prod'; steps = 2 }).text | Should -Be "prod --env prod 2`n"
        $hosts = Invoke-Tool hosts
        $hosts.structuredContent.results.name | Should -Be web-1
        $hosts.text | Should -Be '{"name":"web-1","load":2.50}'
    }

    It 'calls Python with a list of words and an empty input' {
        $called = Invoke-Tool t_words @{ args = 'a b', '$(x)', '*' }
        $called.text.Trim() | Should -Be "['a b', '`$(x)', '*'] ''"
    }

    It 'calls a .ps1 by the types of its param block, and evaluates nothing' {
        $schema = (Get-Tool t_typed).inputSchema
        $schema.properties.PSObject.Properties.Name | Should -Be Name, Count, Tag, Force, Sure, Extra
        $schema.required | Should -Be Name
        $schema.properties.Count | ConvertTo-Json -Compress | Should -Be '{"type":"integer","minimum":1,"maximum":9,"default":2}'

        $given = @{ Name = '-Force'; Tag = '$(throw)', 'a,b'; Force = $false; Sure = $true; Extra = @{ key = 1 } }
        (Invoke-Tool t_typed $given).text |
            Should -Be '{"Name":"-Force","Count":2,"Tag":["$(throw)","a,b"],"Force":false,"Sure":true,"Extra":1}'
    }

    It 'gets a failure as a tool error with the exit code and stderr' {
        $failed = Invoke-Tool t_fail
        $failed.isError | Should -BeTrue
        $failed.structuredContent | ConvertTo-Json -Compress | Should -Be '{"exitCode":3,"output":"partial\n","stderr":"broken\n"}'
        $failed.text | Should -BeLike '*exit code 3*partial*broken*'

        (Invoke-Tool t_throws).text | Should -BeLike '*exit code 1*before*throws.ps1:2: gave up*'
        (Invoke-Tool t_typed).text | Should -BeLike '*exit code*Name*'
        (Invoke-Tool db_migrate @{ env = 'moon'; steps = 1 }).text | Should -BeLike '*exit code 80*one of dev, prod*'
    }

    It 'is asked before a destructive command, which runs only on yes' {
        (Invoke-Tool db_drop @{ table = 'users' } decline).text | Should -BeLike '*did not agree*'
        (Invoke-Tool db_drop @{ table = 'users' } accept).text | Should -Be "dropped users`n"
        (Invoke-Tool db_wipe @{} cancel).isError | Should -BeTrue
        (Invoke-Tool db_wipe @{} accept).text | Should -Be "wiped`n"
        (Send-Order seen).questions[0] | Should -Be "Really drop it?`n`nacme db drop users"
    }

    It 'keeps its streams from a script that uses the console' {
        $loud = Invoke-Tool t_loud
        $loud.text | Should -BeLike "console`nhost`nread ``[-1``]*Column*cell*stderr:*"
        $loud.text -split 'stderr:' | Select-Object -Last 1 | Should -Match '(?s)(?=.*raw)(?=.*careful)'
        (Send-Order seen).faults | Should -BeNullOrEmpty
    }

    It 'gets Write-Progress as progress' {
        $steps = (Invoke-Tool t_progress).progress
        $steps.progress | Should -Be 10, 60
        $steps[0].message | Should -Be 'Copying: 10 done'
    }

    It 'is told that a result was cut' {
        $flood = Invoke-Tool t_flood
        $flood.content[0].text | Should -Be ('x' * 32768)
        $flood.content[1].text | Should -BeLike '*cut at the limit of 32768 bytes (ToolBytes): 2967232 more*'
    }

    It 'ends the whole process tree of <_> by cancelling' -ForEach 't_hang', 't_stuck' {
        $grandchild = Start-Hanging $_
        Test-Running $grandchild | Should -BeTrue
        $null = Send-Order cancel @{ id = $_ }
        Wait-Until { -not (Test-Running $grandchild) }
    }

    It 'is told when the list changes' {
        $null = Get-Tool
        $before = (Send-Order seen).changes
        Set-File "$($server.Folder)/db/new" $Echo
        Wait-Until { (Send-Order seen).changes -gt $before }
        (Get-Tool db_new).name | Should -Be db_new
    }
}

Describe 'A server' -Tag Posix {
    AfterEach { Stop-McpClient $client }

    It 'keeps calls apart, outlives a script that quits, and refuses to destroy for a client that cannot ask' {
        $client = Start-McpClient (New-Server $files).Launcher -CannotAsk
        $null = Send-Order start @{ id = 1; name = 't_meet'; arguments = @{ Own = 'a'; Other = 'b' } }
        (Invoke-Tool t_meet @{ Own = 'b'; Other = 'a' }).text | Should -Be "[] b b`n"
        (Send-Order finish @{ id = 1 }).text | Should -Be "[] a a`n"

        (Invoke-Tool t_quits).structuredContent.exitCode | Should -Be 7
        (Invoke-Tool t_meet @{ Own = 'c'; Other = 'a' }).text | Should -Be "[] c c`n"

        (Invoke-Tool db_drop @{ table = 'users' }).text | Should -BeLike '*was not run*this client cannot ask*'
        (Invoke-Tool db_wipe).isError | Should -BeTrue
        (Invoke-Tool t_asks).text | Should -BeLike '*Sure?*'
        (Invoke-Tool t_asks).text | Should -Not -BeLike '*went on*'
    }

    It 'ends every call when <How>' -ForEach @(
        @{ How = 'the client is killed'; Leave = { $client.Kill() } }
        @{ How = 'it is terminated'; Leave = { sh -c "kill -TERM $serverId" } }
    ) {
        $client = Start-McpClient (New-Server $files).Launcher
        $serverId = (Send-Order seen).pid
        $processes = $serverId, (Start-Hanging t_hang), (Start-Hanging t_stuck)
        $processes | ForEach-Object { Test-Running $_ | Should -BeTrue }

        . $Leave

        $processes | ForEach-Object { Wait-Until { -not (Test-Running $_) } }
    }

    It 'runs hooks and script blocks, applies the configuration, and ends a call at its time' {
        $sum = New-CliTreeCommand sum -Option '--start <int>' -Argument '<numbers:int>...' -Action {
            param($Start, $Numbers)
            $Start + ($Numbers | Measure-Object -Sum).Sum
        }
        $with = @{
            Mcp     = 'sum', 'echo'
            Command = $sum
            Around  = { param($Run, $Next) "around $($Run.Command)"; & $Next }
        }
        $server = New-Server @{ echo = $Echo } $with
        Set-CliTreeConfig acme sum.start 10
        $client = Start-McpClient $server.Launcher

        (Invoke-Tool sum @{ numbers = 1, -4 }).structuredContent.results | Should -Be 7
        (Invoke-Tool echo @{ args = @('*') }).text | Should -BeLike "around*echo`n``[``*``]`n"
        Stop-McpClient $client

        $client = Start-McpClient (New-Server $files @{ Limit = @{ ToolTime = '2s' } }).Launcher
        $ended = Invoke-Tool t_hang @{ args = @("$TestDrive/timed") }
        $ended.text | Should -BeLike '*ended at the limit of 2 s (ToolTime)*started*'
        Wait-Until { -not (Test-Running (Get-Content "$TestDrive/timed")) }
    }

    It 'keeps what its definition prints out of the protocol' {
        $folder = New-Folder @{ 'x.ps1' = '"ran"' }
        Set-File "$folder/_tree/acme.ps1" "Write-Host welcome; Register-CliTree acme '$folder' -Mcp x"
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme -Script "$folder/_tree/acme.ps1" -Destination $bin -WarningAction Ignore
        $client = Start-McpClient "$bin/acme"

        (Invoke-Tool x).content[0].text | Should -Be "ran`n"
        (Send-Order seen).faults | Should -BeNullOrEmpty
    }

    It 'offers search, describe and run past 40 tools' {
        $many = @{ 'other' = $Echo }
        1..41 | ForEach-Object { $many["job/n$_"] = "#!/bin/sh`n# SUMMARY: Feed animal $_`n# ARGUMENT: <food>`necho `"$_ `$1`"" }
        $client = Start-McpClient (New-Server $many @{ Mcp = 'job' }).Launcher '2026-07-28'

        (Get-Tool).name | Should -Be search, describe, run
        (Invoke-Tool search @{ query = 'animal 41' }).structuredContent.commands[0].command | Should -Be 'job n41'
        (Invoke-Tool describe @{ command = 'job n41' }).structuredContent.inputSchema.required | Should -Be food
        (Invoke-Tool run @{ command = 'job n41'; arguments = @{ food = 'hay' } }).text | Should -Be "41 hay`n"
        (Invoke-Tool run @{ command = 'other' }).text | Should -BeLike '*no command*'
        (Invoke-Tool run @{ command = 'config list' }).isError | Should -BeTrue
    }
}

Describe 'The built-in mcp' -Tag Posix {
    It 'is only in a tree that chooses commands' {
        $null = New-Tree @{ 'x.ps1' = '1' }
        Get-Tab 'acme m' | Should -BeNullOrEmpty
        $null = New-Tree @{ 'x.ps1' = '1' } @{ Mcp = 'x' }
        Get-Tab 'acme m' | Should -Be mcp
    }

    It 'says in a session that it needs the launcher' {
        $null = New-Tree @{ 'x.ps1' = '1' } @{ Mcp = 'x' }
        Get-Failure { acme mcp } | Should -BeLike '*through*launcher*'
    }

    It 'prints in a session the entry for the launcher on PATH' {
        $server = New-Server @{ 'x.ps1' = '1' } @{ Mcp = 'x' }
        $path = $env:PATH
        try {
            $env:PATH = Split-Path $server.Launcher
            $entry = (acme mcp --print-config | ConvertFrom-Json).mcpServers.acme
        }
        finally {
            $env:PATH = $path
        }

        "$($entry.command) $($entry.args)" | Should -BeLike "*$($server.Launcher)* mcp"
    }
}

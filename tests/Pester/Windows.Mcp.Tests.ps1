# The server on Windows, from a client that writes and reads lines. Mcp.Tests.ps1 has the official clients.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $tools = New-Folder @{
        'db/dump.cmd' = Get-Batch 'rem SUMMARY: Dump it', 'rem OPTION: --env <dev|prod>', '', 'echo %CLITREE_OPT_ENV%'
        'fail.cmd'    = Get-Batch 'echo broken 1>&2', 'exit /b 3'
        'greet.ps1'   = 'param([string] $Name) [Console]::WriteLine("console"); [pscustomobject]@{ Greeted = $Name }'
        'stuck.ps1'   = 'param([string] $File) Set-Content "$File.new" $PID; Move-Item "$File.new" $File; Start-Sleep 600'
    }
    Register-CliTree acme $tools -Mcp '*'
    $bin = New-Folder
    $null = Install-CliTreeLauncher acme -Destination $bin
    $entry = (& "$bin\acme.cmd" mcp --print-config | ConvertFrom-Json).mcpServers.acme

    $start = [Diagnostics.ProcessStartInfo]::new($entry.command, [string[]] $entry.args)
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.CreateNoWindow = $true
    $start.StandardInputEncoding = $start.StandardOutputEncoding = [Text.UTF8Encoding]::new()
    $start.WorkingDirectory = $tools
    $server = [Diagnostics.Process]::Start($start)

    function Send-Message($Message) {
        $server.StandardInput.WriteLine((@{ jsonrpc = '2.0' } + $Message | ConvertTo-Json -Depth 9 -Compress))
    }

    function Get-Result($Method, $Parameters = @{}) {
        Send-Message @{ id = "$(New-Guid)"; method = $Method; params = $Parameters }
        $line = $server.StandardOutput.ReadLineAsync()
        $line.Wait(120000) | Should -BeTrue
        ($line.Result | ConvertFrom-Json).result
    }

    function Start-Stuck($Id) {
        $file = Join-Path (New-Folder) pid
        Send-Message @{ id = $Id; method = 'tools/call'; params = @{ name = 'stuck'; arguments = @{ File = $file } } }
        Wait-Until { Test-Path $file }
        Get-Content $file
    }

    $client = @{ name = 'test'; version = '1' }
    $null = Get-Result initialize @{ protocolVersion = '2025-11-25'; capabilities = @{}; clientInfo = $client }
    Send-Message @{ method = 'notifications/initialized' }
}

AfterAll {
    if ($server) { $server.Kill($true) }
    Unregister-CliTree *
}

Describe 'The server behind the .cmd launcher' -Tag Windows {
    It 'lists its tools' {
        (Get-Result tools/list).tools.name | Should -Be db_dump, fail, greet, stuck
    }

    It 'calls a batch file, and reports a failure' {
        $result = Get-Result tools/call @{ name = 'db_dump'; arguments = @{ env = 'prod' } }
        $result.content.text.Trim() | Should -Be prod

        $result = Get-Result tools/call @{ name = 'fail' }
        $result.isError | Should -BeTrue
        "$($result.content.text)" | Should -BeLike '*exit code 3*broken*'
    }

    It 'calls a .ps1, whose console is not the protocol''s' {
        $result = Get-Result tools/call @{ name = 'greet'; arguments = @{ Name = 'café 日本 & co' } }
        $result.structuredContent | ConvertTo-Json -Compress | Should -BeLike '*"Greeted":"café 日本 & co"*'
        "$($result.content.text)" | Should -BeLike '*console*'
    }

    It 'ends a call that is cancelled' {
        $worker = Start-Stuck 7
        Send-Message @{ method = 'notifications/cancelled'; params = @{ requestId = 7 } }
        Wait-Until { -not (Test-Running $worker) }
        (Get-Result tools/list).tools | Should -HaveCount 4
    }

    It 'ends with its calls when the client goes away' {
        $worker = Start-Stuck 8
        $server.StandardInput.Close()
        $server.WaitForExit(60000) | Should -BeTrue
        Wait-Until { -not (Test-Running $worker) }
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $tools = New-Folder @{
        'say.ps1'      = '$args'
        'item.ps1'     = '[pscustomobject]@{ Name = "café 日本" }'
        'codes.ps1'    = 'process { [int[]] $_.ToCharArray() -join " " }'
        'noisy.ps1'    = 'Write-Warning "careful é"; "result"; exit 5'
        'db/dump.cmd'  = Get-Batch 'rem SUMMARY: Dump it', 'rem OPTION: --env <dev|prod>', '', 'echo %CLITREE_OPT_ENV%'
        'clitree.yaml' = "commands: { x: { exec: ['$WindowsProgram'] } }"
    }
    Register-CliTree acme $tools
    $bin = Join-Path $TestDrive "o'dd bin (x86)"
    $null = Install-CliTreeLauncher acme -Destination $bin
    $launcher = Join-Path $bin acme.cmd

    # Runs a line of cmd on a console of its own, with the launcher on PATH.
    function Invoke-Cmd([string] $Line, [int] $CodePage = 437) {
        $batch = Join-Path (New-Folder) 'line.cmd'
        $text = Get-Batch "chcp $CodePage > nul", "set `"PATH=$bin;%PATH%`"", $Line
        [IO.File]::WriteAllText($batch, $text, [Text.Encoding]::GetEncoding($CodePage).IsSingleByte ?
            [Text.Encoding]::GetEncoding($CodePage) : [Text.UTF8Encoding]::new())
        $start = [Diagnostics.ProcessStartInfo]@{
            FileName               = $batch
            WorkingDirectory       = Split-Path $batch
            CreateNoWindow         = $true
            RedirectStandardOutput = $true
            RedirectStandardError  = $true
            StandardOutputEncoding = [Text.Encoding]::GetEncoding($CodePage)
            StandardErrorEncoding  = [Text.Encoding]::GetEncoding($CodePage)
        }
        $process = [Diagnostics.Process]::Start($start)
        $errors = $process.StandardError.ReadToEndAsync()
        $output = $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()
        @{ Output = $output.TrimEnd() -split '\r\n'; Errors = $errors.Result.TrimEnd(); Code = $process.ExitCode }
    }
}

AfterAll { Unregister-CliTree * }

Describe 'The .cmd launcher' -Tag Windows {
    It 'shows the menu' {
        (Invoke-Cmd 'acme db').Output -match '^\s+dump\s+Dump it$' | Should -HaveCount 1
    }

    It 'hands a program its words, even those that pwsh knows' {
        (Invoke-Cmd 'acme x -File "a b" "" -x:y -- -NoExit a,b "a&b" C:\a\').Output | Select-Object -Skip 1 |
            Should -BeExactly '[-File]', '[a b]', '[]', '[-x:y]', '[--]', '[-NoExit]', '[a,b]', '[a&b]', '[C:\a\]'
    }

    It 'checks options, and exits with 80 on a bad one' {
        $run = Invoke-Cmd 'call acme db dump --env prod & acme db dump --env moon'
        $run.Output, $run.Code | Should -Be prod, 80
        $run.Errors | Should -BeLike 'acme: Invalid*'
    }

    It 'keeps results, messages and the exit code apart' {
        $run = Invoke-Cmd 'acme noisy'
        $run.Output, $run.Errors, $run.Code | Should -BeExactly result, 'acme: warning: careful é', 5
    }

    It 'leaves a program''s bytes alone' {
        (Invoke-Cmd 'acme x bytes 41ff820a42' -CodePage 28591).Output | Should -BeExactly "A`u{ff}`u{82}`nB"
    }

    It 'answers Tab' {
        (Invoke-Cmd 'acme complete db d').Output | Should -Be "dump`tDump it", ':4'
    }

    It 'finds the module by name once it has moved' {
        $moved = (Get-Content $launcher -Raw) -replace 'out[\\/]CliTree', 'gone'
        Set-File "$bin/moved.cmd" $moved
        $run = Use-Environment @{ PSModulePath = "$Checkout\out" } { Invoke-Cmd 'moved say "a b" ; "$(exit 9)" #' }
        $run.Output, $run.Code | Should -BeExactly @('a b', ';', '$(exit 9)', '#'), 0
    }

    It 'lets the tree be registered though it is on PATH' {
        Unregister-CliTree acme
        Use-Environment @{ PATH = "$bin;$env:PATH" } { (Register-CliTree acme $tools -PassThru).Name } | Should -Be acme
    }
}

Describe 'Text through the .cmd launcher' -Tag Windows {
    It 'is <Text> in code page <CodePage>' -ForEach @(
        @{ CodePage = 437; Text = 'café' }
        @{ CodePage = 866; Text = 'привет' }
        @{ CodePage = 65001; Text = 'café日本' }
    ) {
        $run = Use-Environment @{ WORD = $Text } { Invoke-Cmd 'acme say %WORD%' $CodePage }
        $run.Output, $run.Errors | Should -BeExactly $Text, ''
    }

    It 'comes back whole to PowerShell' {
        & $launcher say café | Should -BeExactly café
    }

    It 'says so when the code page lacks a character' {
        $run = Invoke-Cmd 'acme item'
        "$($run.Output)" | Should -BeLike '*café*'
        $run.Errors | Should -BeLike 'acme: warning: code page 437 lacks*chcp 65001*'
    }

    It 'loses nothing as JSON' {
        ((Invoke-Cmd 'acme --json item').Output | ConvertFrom-Json).Name | Should -BeExactly 'café 日本'
    }

    It 'is read from UTF-8 and from the code page' {
        $file = Join-Path $TestDrive 'mixed.txt'
        [IO.File]::WriteAllBytes($file, [Convert]::FromHexString('c3a90d0a' + '820d0a'))
        (Invoke-Cmd "acme codes < `"$file`"").Output | Should -Be 233, 233
    }

    It 'reaches the screen as Unicode' {
        $reader = Join-Path $TestDrive 'screen.ps1'
        Set-File $reader @'
$cells = $Host.UI.RawUI.GetBufferContents([Management.Automation.Host.Rectangle]::new(0, 0, 30, 0))
Set-Content -LiteralPath "$PSCommandPath.txt" (-join $cells.Character).TrimEnd()
'@
        $null = Use-Environment @{ WORD = 'café-привет' } {
            Invoke-Cmd "call acme say %WORD% > CON & `"$($Pwsh -join '" "')`" -NoProfile -File `"$reader`" > CON"
        }
        Get-Content "$reader.txt" | Should -BeExactly 'café-привет'
    }

    It 'may be in the path of the module' {
        $copy = Join-Path $TestDrive 'José 日本\CliTree'
        Copy-Item (Split-Path $ModulePath) $copy -Recurse
        Invoke-Fresh -NoImport "Import-Module '$copy'; Register-CliTree far '$tools'
            `$null = Install-CliTreeLauncher far '$($bin.Replace("'", "''"))'" | Should -BeNullOrEmpty
        $run = Invoke-Cmd 'call far say hello & far say é'
        $run.Output, $run.Errors | Should -BeExactly @('hello', 'é'), ''
    }
}

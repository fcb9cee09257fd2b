BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

AfterAll { Unregister-CliTree * }

Describe 'A script with no #! line and no execute bit' -Tag Posix {
    It 'runs with <Interpreter>' -ForEach @(
        @{ Interpreter = 'python3'; File = 'report.py'; Text = 'import sys; print(*sys.argv[1:], sep="|"); exit(3)' }
        @{ Interpreter = 'perl'; File = 'report.pl'; Text = 'print join("|", @ARGV), "\n"; exit 3;' }
        @{ Interpreter = 'bash'; File = 'report.sh'; Text = "words=(`"`$@`"); IFS='|'; echo `"`${words[*]}`"; exit 3" }
    ) {
        Assert-Program $Interpreter
        $tools = New-Tree @{ $File = $Text }
        acme report 'a b' '*' -x | Should -Be 'a b|*|-x'
        $LASTEXITCODE | Should -Be 3
        acme which report | Should -Be (Join-Path $tools $File)
    }
}

Describe '-Separator' {
    It 'makes groups of names, after -Prefix' {
        $files = @{ 'om-theme-set.ps1' = 'param($Name) "set $Name"'; 'om-theme-list.ps1' = '"listed"' }
        $null = New-Tree $files @{ Prefix = 'om-'; Separator = '-' }
        (acme theme set -Name dark), (acme theme-list) | Should -Be 'set dark', listed
        Get-Tab 'acme theme ' | Should -Be list, set
    }
}

Describe 'One file for each system' -Tag Posix {
    It 'is no shadowing, and the .ps1 runs' {
        $null = New-Tree @{
            'build.ps1' = "# SUMMARY: Build`n'ps1'"
            'build.sh' = "#!/bin/sh`necho sh"
            'build.cmd' = '@echo cmd'
        }
        acme build | Should -Be ps1
        Test-CliTree acme | Should -BeNullOrEmpty
    }
}

Describe 'Test-CliTree' -Tag Posix {
    It 'shows one finding for a cause, and returns an object for each file' {
        $files = @{ 'other' = "#!/usr/bin/env no-such-other" }
        1..200 | ForEach-Object { $files["s$_"] = '#!/usr/bin/env no-such-language' }
        $null = New-Tree $files
        $problems = Test-CliTree acme
        $problems.Source | Sort-Object -Unique | Should -HaveCount 201
        $shown = $problems | Out-String -Stream -Width 400
        $shown.Count | Should -BeLessThan 15
        $shown -match 'no-such-language' | Should -HaveCount 1
        $shown -match 'no-such-other' | Should -HaveCount 1
        $shown -match '199 more: s10, s100' | Should -HaveCount 1
        $problems | Where-Object Source -Like '*s77' | Out-String -Width 400 | Should -Match "s77' needs"
        ($problems | Format-Table | Out-String -Stream -Width 400) -match 'no-such-language' | Should -HaveCount 200
    }
}

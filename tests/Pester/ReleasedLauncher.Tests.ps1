# Support/launcher-0.1.0.sh and the launchers in Support/0.2.0 are what those releases wrote, but for their paths.

Describe 'A launcher that 0.1.0 wrote' -Tag Linux {
    BeforeAll {
        . $PSScriptRoot/Support/Trees.ps1
        . $PSScriptRoot/Support/Launchers.ps1
        $tools = New-Folder @{ echo = $Echo; 'greet.ps1' = 'param($Name) "Hello, $Name"; exit 3' }
        $text = (Get-Content $PSScriptRoot/Support/launcher-0.1.0.sh -Raw).Replace("'/tools'", "'$tools'")
        $text = $text.Replace('/pwsh/dotnet /pwsh/pwsh.dll', "'$($Pwsh -join "' '")'")
        $text = $text.Replace('[ -e "$2" ]', "[ -e `"`$$($Pwsh.Count)`" ]")
        $bin = New-Folder @{ acme = $text.Replace('=/module/', "=$(Split-Path $ModulePath)/") }
    }

    AfterAll { Unregister-CliTree * }

    It 'runs programs and scripts, and answers Tab, with this module in its place' {
        Invoke-Bash 'acme echo "a b" -x:y; acme greet --name you; echo $?; acme --complete --shell=bash "acme gr"' |
            Should -Be '[a b]', '[-x:y]', 'Hello, you', 3, "closed`tgreet`t"
    }

    It 'finds this module by name once its own has gone' {
        $older = New-Folder @{ acme = $text }
        Invoke-Bash "PSModulePath='$Checkout/out' '$older/acme' uniq uuid" | Should -Match '^[0-9a-f-]{36}$'
    }

    It 'is replaced without -Force' {
        Register-CliTree acme $tools -Summary 'Installed again'
        $null = Install-CliTreeLauncher acme $bin
        (Invoke-Bash acme)[0] | Should -Be 'Installed again'
    }
}

Describe 'A <Kind> launcher that 0.2.0 wrote' -Tag Linux -ForEach @{ Kind = 'native' }, @{ Kind = 'script' } {
    BeforeAll {
        . $PSScriptRoot/Support/Trees.ps1
        . $PSScriptRoot/Support/Launchers.ps1
    }

    It 'runs programs and scripts, and answers Tab, once its pwsh and its module have gone' {
        if ($Kind -eq 'native') { Assert-NativeLauncher }
        $tools = New-Folder @{ echo = $Echo; 'greet.ps1' = 'param($Name) "Hello, $Name"; exit 3' }
        $text = (Get-Content $PSScriptRoot/Support/0.2.0/launcher-$Kind -Raw).Replace("'/tools'", "'$tools'")
        $bin = New-Folder @{
            acme = $text.Replace('/bin-folder/clitree', "$NativeProgram")
            pwsh = "#!/bin/sh`nexec '$($Pwsh -join "' '")' `"`$@`""
        }
        $lines = 'acme echo "a b" -x:y; acme greet --name you; echo $?; acme --complete --shell=bash "acme gr"'
        Invoke-Bash "export PSModulePath='$Checkout/out'; $lines" |
            Should -Be '[a b]', '[-x:y]', 'Hello, you', 3, "closed`tgreet`t"
    }
}

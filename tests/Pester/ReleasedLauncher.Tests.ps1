# Support/launcher-0.1.0.sh is what that release wrote, but for its paths.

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

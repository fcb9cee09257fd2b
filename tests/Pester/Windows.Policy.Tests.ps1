BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $leaveMark = 'Set-Content "$env:MARK" ran'
    $null = New-Tree @{
        'plain.ps1'    = $leaveMark
        'Get-Mark.ps1' = "function Get-Mark { $leaveMark }"
        'tab.ps1'      = "param([ArgumentCompleter({ $leaveMark })] `$Value)"
    }
}

AfterAll { Unregister-CliTree * }

Describe 'An unsigned script' -Tag Windows {
    It 'runs for <_> under Bypass, and not under AllSigned' -ForEach @(
        'Invoke-CliTreeCommand acme plain'
        'Invoke-CliTreeCommand acme Get-Mark'
        'Get-CliTreeCompletion "acme tab -Value "'
    ) {
        $line = [scriptblock]::Create("try { `$null = $_ 2>&1 } catch { }")
        $ran = foreach ($policy in 'Bypass', 'AllSigned') {
            $mark = Join-Path (New-Folder) mark
            Use-Environment @{ MARK = $mark; PSExecutionPolicyPreference = $policy } $line
            Test-Path $mark
        }

        $ran | Should -Be $true, $false
    }
}

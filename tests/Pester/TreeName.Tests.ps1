BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $tools = New-Tree @{ 'deploy' = "#!/bin/sh`n# OPTION: -f, --force`necho deployed `$@"; 'x' = $Echo }
}

AfterAll { Unregister-CliTree * }

Describe 'A tree''s name' -Tag Posix {
    It 'is known in ForEach-Object -Parallel and in a job, after one line' {
        $acme = (Get-CliTree acme).Definition
        1, 2 | ForEach-Object -Parallel { Invoke-Expression $using:acme; acme x $_ } | Sort-Object |
            Should -Be '[1]', '[2]'
        Start-Job { Invoke-Expression $using:acme; acme x job } | Receive-Job -Wait -AutoRemoveJob | Should -Be '[job]'
    }

    It 'has help that shows the way to the tree''s own, and still passes -? on' {
        (Get-Help acme).Synopsis | Should -BeLike "*Run 'acme --help'*"
        (Get-Help acme).Name | Should -Be acme
        acme x -? | Should -Be '[-?]'
    }

    It 'survives Import-Module -Force, and gets its Tab back from a module that replaces TabExpansion2' {
        Invoke-Fresh -NoImport @"
`$own = `$function:TabExpansion2
function Get-Offer(`$Line) { "`$((TabExpansion2 `$Line).CompletionMatches.CompletionText)" }
Import-Module '$Checkout/CliTree.psd1'
Register-CliTree acme '$tools'
Import-Module '$Checkout/CliTree.psd1' -Force
acme x kept
`$function:global:TabExpansion2 = `$own
Get-Offer 'acme dep'
Get-Offer 'acme deploy -f'
`$function:global:TabExpansion2 = `$own
`$null = acme x
Get-Offer 'acme deploy -f'
(Get-Help Register-CliTree).description.Count -gt 0
"@ | Should -Be '[kept]', deploy, '--force -f', '--force -f', True
    }
}

BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

AfterAll { Unregister-CliTree * }

Describe '-Confirm on a C# command' {
    BeforeEach {
        $notes = New-Folder @{ keg = 'title: Notes'; '1/README.md' = '# One'; '2/README.md' = '# Two' }
        Register-CliTree kn -Root (Get-CliTreeBranch keg)
    }

    It 'asks with PowerShell''s own dialog, once for each change' -Tag Posix {
        $script = "Import-Module '$ModulePath'; Register-CliTree kn -Root (Get-CliTreeBranch keg)
            kn remove 1 2 --keg '$notes' -Confirm"
        $program, $arguments = $Pwsh + '-NoProfile', '-Command', $script
        "$('n', 'y' | & $program @arguments)" | Should -BeLike "*Remove the note 'One'*Yes to All*'Two'*"
        (kn list --keg $notes).Id | Should -Be 1
    }

    It 'changes nothing where there is nobody to ask' {
        $failure = Get-Failure { kn remove 1 --keg $notes -Confirm }
        $failure.FullyQualifiedErrorId | Should -BeLike 'ConfirmationUnavailable,*'
        (kn list --keg $notes).Id | Should -Be 1, 2
    }

    It 'is a common parameter of an exported function' {
        $null = Export-CliTree kn Module $TestDrive/Kn
        Import-Module $TestDrive/Kn
        try { Remove-Kn 1 -Keg $notes -Confirm 2>&1 | Select-Object -First 1 | Should -BeLike '*needs a terminal*' }
        finally { Remove-Module Kn }
        (kn list --keg $notes).Id | Should -Be 1, 2
    }

    It 'overrules $ConfirmPreference when it is false, but not $WhatIfPreference' {
        $ConfirmPreference = 'Low'
        kn remove 1 --keg $notes -Confirm:$false
        & { $WhatIfPreference = $true; kn remove 2 --keg $notes -Confirm:$false }
        (kn list --keg $notes).Id | Should -Be 2
    }
}

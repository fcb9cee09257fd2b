BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

AfterAll { Unregister-CliTree * }

Describe 'The cmdlets for trust' -Tag Posix {
    BeforeEach {
        $null = New-Tree @{ hello = $Echo }
        $project = New-Folder @{ '.acme/config.yaml' = 'a: 1'; 'src/main.c' = '' }
        Push-Location $project/src
    }

    AfterEach {
        Pop-Location
        Get-CliTreeProject acme | Revoke-CliTreeProject
    }

    It 'trust the nearest project, list it, and revoke it' {
        (Get-CliTreeProject acme $project).Trusted | Should -BeFalse
        (Approve-CliTreeProject acme -PassThru).Trusted | Should -BeTrue
        Get-CliTreeProject acme | Out-String -Width 300 | Should -Match "True .*$(Split-Path $project -Leaf)"
        Revoke-CliTreeProject acme
        Get-CliTreeProject acme | Should -BeNullOrEmpty
    }

    It 'change nothing under -WhatIf' {
        Approve-CliTreeProject acme -WhatIf
        Get-CliTreeProject acme | Should -BeNullOrEmpty
        Approve-CliTreeProject acme
        Revoke-CliTreeProject acme -WhatIf
        Get-CliTreeProject acme | Should -HaveCount 1
    }

    It 'refuse a folder that is no project, and do not trust the one above it' {
        Get-Failure { Approve-CliTreeProject acme . } | Should -BeLike "There is no folder .acme in '*src'."
        Get-CliTreeProject acme | Should -BeNullOrEmpty
    }
}

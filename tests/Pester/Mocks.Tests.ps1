BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $files = @{ 'wipe.ps1' = '"real $args"' }
    $folder = New-Tree $files
    Register-CliTree other $folder
}

AfterAll { Unregister-CliTree acme, other }

Describe 'A mocked tree' {
    It 'runs the mock, which is counted' {
        Mock acme { 'fake' }

        acme wipe --all | Should -Be fake
        other wipe | Should -Be 'real '
        Should -Invoke acme -Times 1 -Exactly -ParameterFilter { "$args" -eq 'wipe --all' }
    }

    It 'is real again in the next test' {
        acme wipe | Should -Be 'real '
    }

    It 'chooses a mock by its filter' {
        Mock acme { 'any' }
        Mock acme { 'wiped' } -ParameterFilter { $args[0] -eq 'wipe' }

        (acme wipe), (acme list) | Should -Be wiped, any
    }

    It 'is mocked when it is called <_>' -ForEach @(
        '& ''acme'' wipe', '& (Get-Command acme) wipe', 'Set-Alias a acme; a wipe', '1 | acme wipe', '. acme wipe'
    ) {
        Mock acme { 'fake' }

        & ([scriptblock]::Create($_)) | Should -Be fake
    }

    It 'does not run when only an alias of it is mocked' {
        Set-Alias short acme
        Mock short { 'fake' }

        { short wipe } | Should -Throw '*Mock its own name*'
    }

    It 'is named when a call is missed' {
        Mock acme { }

        { Should -Invoke acme } | Should -Throw 'Expected acme to be called*'
    }

    It 'is mocked in a module' {
        New-Module Deploying { function Clear-All { acme wipe } } | Import-Module
        Mock acme { 'fake' } -ModuleName Deploying

        Clear-All | Should -Be fake
        Should -Invoke acme -ModuleName Deploying -Times 1 -Exactly
        Remove-Module Deploying
    }

    It 'stays mocked when it is registered anew' {
        Mock acme { 'fake' }
        Unregister-CliTree acme
        Register-CliTree acme $folder -Force
        Register-CliTree acme $folder 2>&1 | Should -BeNullOrEmpty

        acme wipe | Should -Be fake
    }

    Context 'for a whole block' {
        BeforeAll { Mock acme { 'outer' } }

        It 'gives way to the mock of one test' {
            Mock acme { 'inner' }
            acme wipe | Should -Be inner
        }

        It 'holds again after it' { acme wipe | Should -Be outer }
    }
}

Describe 'Remove-Module' {
    It 'leaves <Left> trees after <Line>' -ForEach @(
        @{ Line = 'Remove-Module Other'; Left = 1 }
        @{ Line = 'Get-Module Oth* | Remove-Module -Force'; Left = 1 }
        @{ Line = 'Remove-Module -FullyQualifiedName Other'; Left = 1 }
        @{ Line = 'Remove-Module Other, Cli*'; Left = 0 }
        @{ Line = 'Get-Module CliTree | Remove-Module'; Left = 0 }
    ) {
        $other = New-Folder @{ 'Other.psm1' = "Import-Module '$ModulePath'" }

        $said = Invoke-Fresh @"
Register-CliTree acme '$folder'
Import-Module '$other/Other.psm1'
$Line
@(Get-Alias acm[e]).Count
if (Get-Alias acm[e]) { acme wipe it; (TabExpansion2 'acme wi').CompletionMatches.CompletionText }
"@

        $said | Should -Be ($Left ? (1, 'real it', 'wipe') : 0)
    }
}

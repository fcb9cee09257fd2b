BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
}

Describe 'The help of a .ps1' {
    It 'is read <Case>' -ForEach @(
        @{ Case = 'above a helper function'; Ahead = ''; Keyword = '.NOTES'; Code = "function Say { }`nSay" }
        @{ Case = 'under #Requires'; Ahead = "#Requires -Version 7`n"; Keyword = '.NOTES'; Code = 'param($Name)' }
        @{ Case = 'with a mistyped keyword'; Ahead = ''; Keyword = '.NOTE'; Code = 'param($Name)' }
    ) {
        $block = '<#', '.SYNOPSIS', 'Greet someone', '.EXAMPLE', './greet.ps1 Bob', $Keyword, 'Be kind.', '#>'
        $null = New-Tree @{ 'greet.ps1' = $Ahead + ($block -join "`n") + "`n$Code" }

        $page = Get-CliTreeHelp acme greet

        (acme) -match '^  greet +Greet someone$' | Should -HaveCount 1
        $page.Examples | Should -Be 'acme greet Bob'
        $page.OwnSections.Text | Should -Be 'Be kind.'
    }

    It 'explains parameters although Get-Help cannot see it' {
        $text = '<#', '.SYNOPSIS', 'Greet', '.PARAMETER Name', 'Who it is', '.AUTHOR', 'Us', '#>', 'param($Name)'
        $null = New-Tree @{ 'greet.ps1' = $text -join "`n" }

        (Get-CliTreeHelp acme greet).Options.Summary | Should -Be 'Who it is'
    }

    It 'is its first comment when it has no help block' {
        $null = New-Tree @{ 'greet.ps1' = "# Greet someone. Politely.`nparam(`$Name)`n`"Hello, `$Name`"" }

        (TabExpansion2 'acme gr' 7).CompletionMatches.ToolTip | Should -BeLike '*Greet someone.'
        (Get-CliTreeHelp acme greet).Description | Should -Be 'Politely.'
        Get-Tab 'acme greet -N' | Should -Be '-Name'
        acme greet Bob | Should -Be 'Hello, Bob'
    }

    It 'gives the first sentence of a long synopsis, and keeps the rest' {
        $text = '<#', '.SYNOPSIS', 'Greet someone', 'Requires a name.', '.DESCRIPTION', 'Be kind.', '#>', 'param()'
        $null = New-Tree @{ 'greet.ps1' = $text -join "`n" }

        (Get-CliTreeCommand acme greet).Summary | Should -Be 'Greet someone'
        (Get-CliTreeHelp acme greet).Description | Should -Be "Requires a name.`n`nBe kind."
    }

    It 'passes over a date that opens the synopsis, and keeps it' {
        $text = '<#', '.SYNOPSIS', 'Created on: 1 May', '', 'Greet someone.', '#>', 'param()'
        $null = New-Tree @{ 'greet.ps1' = $text -join "`n" }

        (Get-CliTreeCommand acme greet).Summary | Should -Be 'Greet someone.'
        (Get-CliTreeHelp acme greet).Description | Should -Be 'Created on: 1 May'
    }

    It 'comes ahead of a plain comment' {
        $null = New-Tree @{ 'greet.ps1' = "# Made for the kiosk.`n`n<#`n.SYNOPSIS`nGreet someone`n#>`nparam()" }

        (Get-CliTreeCommand acme greet).Summary | Should -Be 'Greet someone'
    }

    It 'shows the examples of its only function as calls through the tree' {
        $text = 'function Get-Greeting {', '<#', '.SYNOPSIS', 'Greet', '.EXAMPLE', '$a = Get-Greeting Bob', '#>', '}'
        $null = New-Tree @{ 'greet.ps1' = $text -join "`n" }

        (Get-CliTreeHelp acme greet).Examples | Should -Be '$a = acme greet Bob'
    }
}

Describe 'A plain comment' -Tag Posix {
    It 'gives way to the answer of a script that handles --summary' {
        $null = New-Tree @{ 'a' = "#!/bin/sh`n# Remove old logs.`ncase `$1 in --summary) echo Mine;; esac" }

        (Get-CliTreeCommand acme a).Summary | Should -Be 'Mine'
    }

    It 'gives way to a manifest, and still supplies the help' {
        $null = New-Tree @{
            'a'            = "#!/bin/sh`n# Remove old logs.`n#`n# They are large."
            'clitree.yaml' = 'commands: { a: { summary: Tidy } }'
        }

        $page = Get-CliTreeHelp acme a

        $page.Summary, $page.Description | Should -Be 'Tidy', 'They are large.'
    }
}

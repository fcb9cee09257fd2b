BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $files = @{
        'deploy'          = "#!/bin/sh`n# SUMMARY: Deploy it`n# HELP: Takes a while.`n#`n#   Indented.`n" +
        "echo `"ran `$*`""
        'plain'           = $Echo
        'own'             = "#!/bin/sh`n# SUMMARY: Has its own help`n[ `"`$1`" = --help ] && echo 'own help'"
        'hostly'          = "#!/bin/sh`n# SUMMARY: Takes a host`n# OPTION: -h, --host <name>`n" +
        "echo `"host `$CLITREE_OPT_HOST`""
        'report.ps1'      = "<#`n.SYNOPSIS`nWrite a report`n.DESCRIPTION`nAt length.`n" +
        ".PARAMETER Title`nWhat to call it`n#>`n" +
        "param([Parameter(Mandatory)] [string] `$Title, [int] `$Pages = 3) 'ran'"
        'db/migrate'      = "#!/bin/sh`n# SUMMARY: Migrate it"
        'db/.exoskeleton' = '# SUMMARY: Database chores'
        'evil'            = "#!/bin/sh`n# SUMMARY: a`e]0;title`a`e[2Jb"
    }
    $tools = New-Tree $files @{ Summary = 'Our tools'; Version = '1.2' }
}

AfterAll { Unregister-CliTree * }

Describe 'Menus' {
    It 'show a group''s commands with their summaries, as plain lines' {
        $menu = acme
        $LASTEXITCODE | Should -Be 0
        $menu[0] | Should -Be 'Our tools'
        $menu -match '^  (db +Database chores|deploy +Deploy it|plain|report +Write a report)$' | Should -HaveCount 4
        $menu -match "migrate|`e|`a" | Should -BeNullOrEmpty
        (acme db) -match 'migrate +Migrate it' | Should -HaveCount 1
        acme --help | Should -Be $menu
    }

    It 'go all the way down with help --all' {
        (acme help --all) -match '^  db migrate +Migrate it$' | Should -HaveCount 1
    }
}

Describe 'Help' {
    It 'comes from comments or from comment-based help' {
        (acme help deploy) -join "`n" | Should -Match '(?s)Deploy it.*Takes a while\.\s+Indented\.'
        $parts = 'Write a report', 'At length\.', '-Title <string> +What to call it', '-Pages <int> +\[default: 3\]'
        (acme help report) -join "`n" | Should -Match "(?s)$($parts -join '.*')"
        (Get-CliTreeHelp acme report | Out-String) | Should -Match 'What to call it'
    }

    It 'answers --help and -h straight after a command that it knows about' -Tag Posix {
        acme deploy --help | Should -Be (acme help deploy)
        acme report -h | Should -Be (acme help report)
        acme deploy x --help | Should -Be 'ran x --help'
    }

    It 'leaves them to a command that it knows nothing of, or that takes them itself' -Tag Posix {
        (acme plain --help), (acme own --help), (acme hostly -h there) | Should -Be '[--help]', 'own help', 'host there'
        acme help own | Should -Contain 'own help'
    }
}

Describe 'A mistyped command' {
    It '<Typed> exits 81 and suggests <Meant>' -ForEach @(
        @{ Typed = 'deplyo'; Meant = 'acme deploy' }
        @{ Typed = 'rep'; Meant = 'acme report' }
        @{ Typed = 'migrate'; Meant = 'acme db migrate' }
        @{ Typed = 'db migrat'; Meant = 'acme db migrate' }
        @{ Typed = 'db deploy'; Meant = 'acme deploy' }
        @{ Typed = 'help deplyo'; Meant = 'acme deploy' }
    ) {
        $failure = Get-Failure { acme @($Typed -split ' ') }
        $LASTEXITCODE | Should -Be 81
        $failure.FullyQualifiedErrorId | Should -BeLike 'UnknownCommand,*'
        $failure.InvocationInfo.MyCommand.Name | Should -Be acme
        "$failure" | Should -BeLike "*Did you mean*'$Meant'*"
    }

    It 'stops a chain, and throws under Stop' {
        $(acme nothing 2>$null && 'next') | Should -BeNullOrEmpty
        { $ErrorActionPreference = 'Stop'; acme nothing } | Should -Throw '*not a command*'
    }

    It 'is a usage error when it is a flag' {
        "$(Get-Failure { acme --nothing })" | Should -BeLike '*Unknown flag --nothing*Usage: acme*'
        $LASTEXITCODE | Should -Be 80
    }
}

Describe 'Built-in commands' -Tag Posix {
    It 'show a file and the version' {
        (acme which db migrate), (acme which db), (acme version), (acme --version) |
            Should -Be $tools/db/migrate, $tools/db, 'acme 1.2', 'acme 1.2'
    }

    It 'give way to the user''s own, and can be switched off' {
        $null = New-Tree @{ help = "#!/bin/sh`necho mine" } @{ DisableBuiltIn = 'which' }
        acme help | Should -Be mine
        (Get-Failure { acme which help }).FullyQualifiedErrorId | Should -BeLike 'UnknownCommand,*'
    }
}

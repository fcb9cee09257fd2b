BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    Push-Location (New-Folder @{ 'a.yaml' = ''; 'a.txt' = ''; 'apps/one/x' = '' })
}

AfterAll { Pop-Location; Unregister-CliTree * }

Describe 'A Cobra directive' -Tag Posix {
    It '<Meaning>' -ForEach @(
        @{ Meaning = 'error offers nothing'; Reply = 'ab\n:1'; Offered = $null }
        @{ Meaning = 'default sorts the words'; Reply = 'ac\nab\nzz\n_activeHelp_ a hint\n:0'; Offered = 'ab', 'ac' }
        @{ Meaning = 'default falls back to files'; Reply = ':0'; Offered = 'a.txt', 'a.yaml', 'apps/' }
        @{ Meaning = 'no space adds none'; Reply = 'a=\n:2'; Offered = 'a=' }
        @{ Meaning = 'no files offers none'; Reply = ':4'; Offered = $null }
        @{ Meaning = 'filters extensions'; Reply = 'yaml\nyml\n:8'; Offered = 'a.yaml', 'apps/' }
        @{ Meaning = 'offers folders only'; Reply = ':16'; Offered = 'apps/' }
        @{ Meaning = 'offers the folders in another'; Reply = 'apps\n:16'; Word = 'o'; Offered = 'one/' }
        @{ Meaning = 'keeps the order'; Reply = 'ac\nab\n:36'; Offered = 'ac', 'ab' }
        @{ Meaning = 'has the flag put back once'; Reply = 'staging\n:4'; Word = '--env=s'; Offered = '--env=staging' }
        @{ Meaning = 'has the flag left once'; Reply = '--env=staging\n:4'; Word = '--env='; Offered = '--env=staging' }
    ) {
        $null = New-Tree @{ '_c' = "#!/bin/sh`n[ `"`$1 `$2`" = '__complete fixed' ] && printf -- '$Reply\n'"; 'clitree.yaml' = 'commands: { c: { exec: [./_c, fixed], complete: cobra } }' }
        Get-Tab "acme c $($Word ?? 'a')" | Should -BeExactly $Offered
    }
}

Describe 'A COMP_LINE program' {
    It 'gets the line and the words as bash gives them, and nothing is evaluated' -Tag Posix {
        $tools = New-Tree @{ b = "#!/bin/sh`n# COMPLETE: comp-line`nprintf '%s\n' `"`$COMP_LINE`" `"`$COMP_POINT`" `"`$@`" > `"`$0.got`"; echo 'next '" }
        Get-Tab "acme b '`$(touch x)' n" | Should -Be next
        Get-Content $tools/b.got | Should -Be "b '`$(touch x)' n", 16, b, n, '$(touch x)'
        'x' | Should -Not -Exist
    }

    It 'that is real completes: Debian''s aws_completer' {
        Assert-Program aws_completer
        $null = New-Tree @{ 'clitree.yaml' = 'commands: { aws: { exec: aws, completer: aws_completer } }' } @{ Limit = @{ ProbeTime = 60; TabTime = 60 } }
        Get-Tab 'acme aws s3 s' | Should -Be sync
    }
}

Describe 'Debian''s gh' {
    It 'completes <_> exactly as gh __complete does' -ForEach 'pr ch', 'pr ', 'issue list --', 'pr list --state ', 'auth l' {
        Assert-Program gh
        $null = New-Tree @{ 'clitree.yaml' = 'commands: { gh: { exec: gh, complete: cobra } }' } @{ Limit = @{ ProbeTime = 60; TabTime = 60 } }
        $expected = gh __complete @($_ -split ' ') 2>$null | Select-Object -SkipLast 1 | Sort-Object
        $expected | Should -Not -BeNullOrEmpty
        Get-CliTreeCompletion "acme gh $_" | ForEach-Object { $_.ToolTip -eq $_.CompletionText ? $_.CompletionText : "$($_.CompletionText)`t$($_.ToolTip)" } | Sort-Object | Should -BeExactly $expected
    }
}

BeforeAll {
    . "$PSScriptRoot/Support/Trees.ps1"
    . "$PSScriptRoot/Support/Launchers.ps1"

    $Patient = @{ Limit = @{ ProbeTime = 60; TabTime = 60 } }
    $Table = 'NAME   LOAD  LAST SEEN', 'web 1   0.4  a day ago', 'db     12.5'
}

Describe 'ConvertFrom-CliTreeText' {
    It 'reads a table from lines, from one text, and from -InputObject' {
        foreach ($rows in ($Table | ConvertFrom-CliTreeText), ($Table -join "`r`n" | ConvertFrom-CliTreeText),
            (ConvertFrom-CliTreeText -InputObject $Table)) {
            $rows.NAME | Should -Be 'web 1', db
            $rows[1].LOAD | Should -BeOfType double
            $rows.'LAST SEEN' | Should -Be 'a day ago', $null
        }
    }

    It 'takes a format, a pattern or a header' {
        ('a=1' | ConvertFrom-CliTreeText -Pattern '(?<Key>\w)=(?<Value>\d)').Value | Should -Be 1
        ('4 my file' | ConvertFrom-CliTreeText -Header Size, Path).Path | Should -Be 'my file'
        ("1`tx" | ConvertFrom-CliTreeText -As Tsv -Header N, Text).Text | Should -Be x
        ('{', '"a": 2}' | ConvertFrom-CliTreeText -As Json).a | Should -Be 2
    }

    It 'streams, and warns of a line that fits no row' {
        $first = & { 'ID  NAME'; while ($true) { '12  host' } } | ConvertFrom-CliTreeText | Select-Object -First 1
        $first.NAME | Should -Be host
        $null = $Table + '' + 'All done.' | ConvertFrom-CliTreeText -WarningVariable said -WarningAction SilentlyContinue
        "$said" | Should -BeLike 'Line 5 of the input*All done.'
    }

    It 'refuses <Why>' -ForEach @(
        @{ With = @{ As = 'Regex' }; Why = 'needs a pattern' }
        @{ With = @{ Pattern = '(\d)' }; Why = 'named groups' }
        @{ With = @{ Pattern = '(?<a>' }; Why = 'Not enough' }
        @{ With = @{ As = 'Json'; Header = 'a' }; Why = 'A header is for' }
    ) {
        { 'x' | ConvertFrom-CliTreeText @With } | Should -Throw "*$Why*"
    }
}

Describe 'Tab further down a pipeline' {
    BeforeAll {
        $null = New-Tree -With $Patient @{
            'clitree.yaml' = @'
commands:
  cols: { exec: nothing, output: json, columns: [Alpha, Beta] }
  log: { exec: nothing, output: tsv, header: [Hash, "It's long"] }
  pairs: { exec: nothing, pattern: '(?<Key>\w+)=(?<Value>.*)' }
  plain: { exec: nothing }
  notes: { branch: keg }
'@
            'files.ps1'    = '[OutputType([IO.FileInfo])] param() New-Item $PSScriptRoot/ran'
            'own.ps1'      = '[OutputType([Server])] param() class Server { $Address; hidden $Secret }'
        }
    }

    It 'offers on <Line> the properties' -ForEach @(
        @{ Line = 'acme cols | Where-Object '; Has = 'Alpha' }
        @{ Line = 'acme cols -x 1 | Sort-Object Alpha | Select-Object B'; Has = 'Beta' }
        @{ Line = '1 | acme log | ForEach-Object { $_.H'; Has = 'Hash' }
        @{ Line = 'acme log | Where-Object '; Has = "'It''s long'" }
        @{ Line = 'acme pairs | Format-Table K'; Has = 'Key' }
        @{ Line = 'acme files | Where-Object Len'; Has = 'Length' }
        @{ Line = 'acme own | Where-Object '; Has = 'Address' }
        @{ Line = 'acme notes list | Where-Object Ti'; Has = 'Title' }
    ) {
        # PowerShell would complete the members of Pester's own $_.
        Set-Variable _ $null
        $answer = TabExpansion2 $Line $Line.Length
        $answer.CompletionMatches.CompletionText | Should -Contain $Has
        $answer.ReplacementIndex + $answer.ReplacementLength | Should -Be $Line.Length
        Get-ChildItem $TestDrive -Recurse -Filter ran | Should -BeNullOrEmpty
    }

    It 'leaves the rest of the line to PowerShell' {
        Get-Tab 'acme cols | Sort-Object -Desc' | Should -Be '-Descending'
        Get-Tab 'acme cols | Sort-Object ' | Should -Be Alpha, Beta
        Get-Tab 'acme plain | Sort-Object -Desc' | Should -Be '-Descending'
        Get-Tab 'acme cols | Sort-Object; Get-Date | Where-Object ' | Should -Not -Contain Alpha
    }
}

Describe 'A wrapped program' -Tag Posix {
    BeforeAll {
        Assert-Program git
        $repository = New-Folder
        'first', 'second' | ForEach-Object { git -C $repository -c user.name=t -c user.email=t@example.com init -q; git -C $repository -c user.name=t -c user.email=t@example.com commit -q --allow-empty -m $_ }
        git -C $repository tag release
        $null = New-Tree -With $Patient @{
            'clitree.yaml' = @"
directory: '$repository'
commands:
  show: { exec: [git, show, -s, --format=%s], arguments: ['[<rev>]  [input]'] }
  log:
    exec: [git, log, '--format=%h%x09%s']
    options: ['-n, --count <int>  How many [default: 1]']
    arguments: ['[<revs>...]  From where [input] [complete: git for-each-ref --format=%(refname:short)]']
    pass: ['--max-count={count}', '{revs}']
    output: tsv
    header: [Hash, Subject]
  blank: { exec: [git, log, '--format=%h%x09%s'], output: tsv, columns: [Hash, Subject] }
  count: { exec: [sh, -c, 'wc -l < /dev/stdin', sh], arguments: ['<x>  [input]'], pass: ['{x}'] }
  gh: { exec: gh, complete: cobra }
"@
            hosts          = "#!/bin/sh`n# OUTPUT: table`nprintf '%s\n' Hosts: '$($Table -join "' '")'"
            pairs          = "#!/bin/sh`n# PATTERN: (?<Key>\w)=(?<Value>\d)`n# OUTPUT: regex`necho a=1"
            sizes          = "#!/bin/sh`n# HEADER: Size, Full path`n# OUTPUT: table`necho 4 my file"
            remark         = "#!/bin/sh`n# Output: table`necho 'A  B'"
            unfinished     = "#!/bin/sh`n# OUTPUT: regex`necho ran"
        }
    }

    It 'gets a piped value through pass, and a warning without it' {
        ('HEAD~1' | acme log).Subject | Should -Be first
        (acme log -n 2).Subject | Should -Be second, first
        $shown = 'HEAD~1' | acme show 3>&1
        $shown[0].Message | Should -BeLike "*Add '{rev}' to 'pass'*"
        Get-Failure { '--output=x' | acme log } | Should -BeLike '*would take it for a flag*'
    }

    It 'completes a value from a program, in the folder of the command' {
        Get-Tab 'acme log rel' | Should -Be release
    }

    It 'warns of output that has no header line' {
        @(acme blank 3>&1)[0].Message | Should -BeLike "*'header'*"
    }

    It 'declares a table or a pattern in a header, with New-CliTreeCommand, or with -As' {
        $warning, $rows = acme hosts 3>&1
        $warning.Message | Should -BeLike '*Hosts:'
        $rows.LOAD | Should -Be 0.4, 12.5
        (acme pairs).Value | Should -Be 1
        (acme sizes).'Full path' | Should -Be 'my file'
        acme remark | Should -Be 'A  B'
        Get-Failure { acme unfinished } | Should -BeLike '*unfinished:2: The format regex needs a pattern*'

        Register-CliTree made -Command @(
            New-CliTreeCommand pair -Exec echo, a=1 -Pattern '(?<Key>\w)='
            New-CliTreeCommand two -Exec printf, 'A  B\n1  2\n'
        )
        (made pair).Key | Should -Be a
        (Invoke-CliTreeCommand made two -As Table).B | Should -Be 2
    }

    It 'shows the help of its own subcommand' {
        Assert-Program gh
        (acme help gh pr list) -join "`n" | Should -Match 'gh pr list \[flags\]'
    }

    It 'does the same through a launcher' {
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme $bin
        (Invoke-Bash 'echo HEAD~1 | acme --json log' | ConvertFrom-Json).Subject | Should -Be first
        (Invoke-Bash 'acme --json hosts 2> /dev/null' | ConvertFrom-Json).NAME | Should -Be 'web 1', db
        Invoke-Bash 'echo HEAD~1 | acme show' | Select-Object -First 1 | Should -BeLike "*Add '{rev}' to 'pass'*"
        Invoke-Bash 'seq 3 | acme count typed' | Should -Match 3
    }
}

Describe 'A note in an untrusted project' -Tag Posix {
    It 'never runs' {
        $project = New-Folder @{
            '.acme/commands/clitree.yaml' = "commands: { a: { exec: touch, complete: help }, b: { exec: echo, arguments: ['<x>  [complete: touch ran]'] } }"
            '.acme/commands/c'            = "#!/bin/sh`n# SUMMARY: C`n# ARGUMENT: <x>  [complete: touch ran]"
        }
        Register-CliTree acme -ProjectCommands @Patient
        Push-Location $project
        try {
            Get-Tab 'acme ' | Should -Contain c
            'acme a --', 'acme b ', 'acme c ' | ForEach-Object { Get-Tab $_ } | Should -Not -Contain '--no-create'
            'ran' | Should -Not -Exist
        }
        finally { Pop-Location }
    }
}

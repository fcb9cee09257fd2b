BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
    $tools = New-Tree @{
        'clitree.yaml' = @'
summary: Tools of {{team}}
release: 1.10
legal: Copyright Acme
prolog: Above.
epilog: Below.
placeholders: { team: '*Platform*' }
sections: { Support: Ask **early**. }
links: { Issues: https://example.com/issues }
settings:
  db.host: { type: string, default: localhost, summary: Database host }
  token: { type: string, default: hunter2, secret: true }
variables:
  last: { summary: The last deploy }
'@
        'deploy'       = @'
#!/bin/sh
# SUMMARY: Deploy it
# ALIASES: ship
# OPTION: -e, --env <dev|prod>  Where [default: dev]
# OPTION: --force  Even on Fridays
# ARGUMENT: <service>  What
# ARGUMENT: [<files>...]
# HELP: Run `{{ command }}` for {{team}}; it reads {{config-folder}}, not {{.Other}}.
# SECTION: Exit codes
# - 3 when a rollback was needed
# LINK: Runbook  https://example.com/run
# EPILOG: The end.
'@
        'report.ps1'   = "<#`n.SYNOPSIS`nList each rollback`n.NOTES`nSlow.`n.LINK`nhttps://example.com/r`n#>`nparam()"
        'db/rollback'  = "#!/bin/sh`n# SUMMARY: Undo it in {{tree}}"
        'db/wipe'      = "#!/bin/sh`ntouch `"`$0.ran`""
        'secret'       = "#!/bin/sh`n# SUMMARY: A hidden rollback`n# HIDDEN"
        'evil'         = "#!/bin/sh`n# SUMMARY: a`e[2Jb`n# HELP: c`e]0;t`a &#27;[2J`n# SECTION: d`e[2J`n# e`e[2J`n# LINK: f`e[2J"
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A page' {
    It 'has every part that a manifest declares, in order' {
        $page = (acme) -join "`n"
        $page | Should -Match ('(?s)\AAbove\.\s+Tools of \*Platform\*\s+USAGE.*COMMANDS.*CONFIGURATION\s+db.host <string> +Database host \[default: localhost\] \[env: ACME_DB_HOST\].*' +
            'VARIABLES\s+last +The last deploy\s+SUPPORT\s+Ask early\.\s+LINKS\s+Issues: https://example.com/issues\s+VERSION\s+1\.10\s+Copyright Acme\s+Below\.\z')
        $page | Should -Not -Match hunter2
    }

    It 'takes sections and links from comments and from comment-based help' {
        (acme help deploy) -join "`n" | Should -Match '(?s)EXIT CODES\s+- 3 when.*LINKS\s+Runbook: https://example.com/run\s+The end\.\z'
        (acme help report) -join "`n" | Should -Match '(?s)NOTES\s+Slow\.\s+LINKS\s+https://example.com/r\z'
        (Get-CliTreeHelp acme deploy).Links[0].Title | Should -Be Runbook
    }

    It 'fills known placeholders with plain text, and keeps the others' -Tag Posix {
        acme help deploy | Should -Contain "Run ``acme deploy`` for *Platform*; it reads $env:XDG_CONFIG_HOME/acme, not {{.Other}}."
        (Get-CliTreeCompletion 'acme db r').ToolTip | Should -Be 'Undo it in acme'
    }

    It 'lets no control character through' {
        (acme help evil) + (acme help --tree) + (acme help --search 2J) -match '[\x00-\x08\x0B-\x1F]' | Should -BeNullOrEmpty
    }

    It 'shows usage as a regular expression on request' {
        (Get-CliTreeHelp acme deploy -UsageStyle Regex).Usage | Should -Be 'acme deploy ((-e|--env) (dev|prod))? (--force)? SERVICE FILES*'
        acme help --regex | Should -Contain '  acme (db|(ship|deploy)|evil|report)'
    }

    It 'of an embedded command takes the same parts, and a layout of the tree''s own' {
        $command = New-CliTreeCommand go { } -Description '{{who}}' -Placeholder @{ who = { $_.FullName.ToUpper() } } -Section @{ More = 'Text' } -Link 'Home https://example.com' -Prolog P -Epilog E
        Register-CliTree other -Command $command -UsageStyle Regex -HelpRenderer { "$($_.Prolog) $($_.Description) $($_.OwnSections[0].Title) $($_.Links[0].Url) $($_.Epilog)"; $_.Usage }
        other help go | Should -Be 'P GO More https://example.com E', 'other go'
        Get-CliTreeHelp other go | Out-String | Should -Match 'P GO More'
    }

    It 'keeps every word of rbenv''s own help' -Tag Posix {
        Assert-Program rbenv
        $scripts = Split-Path (Get-ChildItem /usr/lib/rbenv, /usr/libexec -Recurse -Filter rbenv-global -ErrorAction Ignore)[0].FullName
        Register-CliTree rb $scripts -Prefix rbenv- -Probe Never
        $pages = Get-CliTreeHelp rb * | Where-Object Description
        $pages.Count | Should -BeGreaterOrEqual 10
        $pages.Name | Should -Contain 'rb global'
        foreach ($page in $pages) { $page.Render(50, $false) -replace '\s' | Should -Match ([regex]::Escape($page.Description -replace '\s')) }
    }
}

Describe 'help' {
    It '--search ranks names, then summaries, then text, and runs nothing' {
        $found = acme help --search ROLLBACK
        $found -replace '  .*' | Should -Be 'db rollback', 'report', 'deploy'
        $found[2] | Should -BeLike '*Deploy it (*when a rollback was needed)'
        (acme help -s 'fridays deploy').Count, (acme help -s rollback db).Count | Should -Be 1, 1
        "$tools/db/wipe.ran" | Should -Not -Exist
    }

    It '--search fails when nothing matches' {
        (Get-Failure { acme help --search zebra }).FullyQualifiedErrorId | Should -BeLike 'NoMatch,*'
        $LASTEXITCODE | Should -Be 1
    }

    It '--tree draws the listed commands' {
        (acme help --tree) -replace '(?<=\w)  .*' | Should -Be 'acme', '├── db', '│   ├── rollback', '│   └── wipe', '├── deploy', '├── evil', '└── report'
    }

    It '--web writes the manual, and hands its address to the browser' -Tag Posix {
        $browser = Join-Path (New-Folder @{ browser = "#!/bin/sh`necho `"`$1`" > `"`$0.got`"" }) browser
        $saved, $env:BROWSER = $env:BROWSER, $browser
        try { $file = acme help --web db rollback } finally { $env:BROWSER = $saved }
        Get-Content "$browser.got" | Should -Be "file://$file#acme.db.rollback"
        Get-Content $file -Raw | Should -Match 'id="acme.db.rollback"'
    }
}

Describe 'A plain menu' -Tag Posix {
    It 'loads neither Markdig nor Wcwidth' {
        $plain = New-Folder @{ a = "#!/bin/sh`n# SUMMARY: Plain"; 'clitree.yaml' = "description: |`n  Two plain`n  lines." }
        Invoke-Fresh "Register-CliTree acme '$plain'; (acme).Count -gt 5; [AppDomain]::CurrentDomain.GetAssemblies().FullName -match '^(Markdig|Wcwidth),'" | Should -Be 'True'
    }
}

Describe 'In a terminal' -Tag Posix {
    BeforeAll {
        $long = New-Folder @{
            'wide'   = "#!/bin/sh`n# SUMMARY: Wide`n# HELP: **Bold** $('word ' * 40)"
            'long'   = "#!/bin/sh`n# SUMMARY: Long`n# HELP: Items:`n$((1..80 | ForEach-Object { "# - item $_" }) -join "`n")"
            '.pager' = "#!/bin/sh`necho `"paged `$(grep -c item) `$1`""
        }
        Start-PwshTerminal "Register-CliTree acme '$long'; `$env:PAGER = '$long/.pager lines'"
    }

    AfterAll { Stop-Terminal }

    It 'a page has emphasis, and is wrapped to the window' {
        Send-Line 'acme help wide'
        Wait-Screen '(?m)^Bold( word){21} *\n(word ){18}word *$'
        Get-Screen -WithColor | Should -Match "`e\[1mBold"
    }

    It 'a long page goes to PAGER, but not when it is captured' {
        Send-Line 'acme help long; "captured " + @((acme help long) -match "item ").Count'
        Wait-Screen 'paged 80 lines\s+captured 80'
    }

    It 'a long page is still shown when PAGER is missing' {
        Send-Line '$env:PAGER = "no-such-pager"; acme help long'
        Wait-Screen '- item 80'
    }

    It 'less is the pager by default' {
        Assert-Program less
        Send-Line 'Clear-Host; $env:PAGER = $null; acme help long; "left" + 1'
        Wait-Screen '(?s)- item 1\s.*\n:'
        Send-Key q
        Wait-Screen left1
    }
}

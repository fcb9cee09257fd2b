BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $hostile = '</script><img src=x onerror=alert(1)> ''$(exit 9)’’ "#> \fB café'
    $tools = New-Tree @{
        'clitree.yaml' = "summary: Our tools`nrelease: '2.0'`ndescription: Reads {{config-folder}}."
        'deploy'       = @"
#!/bin/sh
# SUMMARY: Deploy it
# ALIASES: ship
# OPTION: -e, --env <dev|prod>  Where to go [default: dev]
# OPTION: -n, --replicas <int>  How many [min: 1] [max: 9]
# OPTION: -t, --tag <string>...
# OPTION: --dry-run
# OPTION: --verbose
# OPTION: --host <name>
# ARGUMENT: <service>  What
# ARGUMENT: [<files>...]
# HELP: Takes **long**.
#
# - on Fridays
printf '[%s]' "`$@"; echo
"@
        'odd'          = "#!/bin/sh`n# SUMMARY: $hostile`n# HELP: .so /nonexistent`n#`n# .EXAMPLE`n#`n" +
        "# SIG # Begin signature block`n#`n# [click](javascript:alert(1))`ncat; exit 3"
        'db/list.ps1'  = '[CmdletBinding(SupportsShouldProcess)]
            param([Parameter(Mandatory, ValueFromPipelineByPropertyName)] [string] $Name, [int] $Top)
            process { if ($PSCmdlet.ShouldProcess($Name)) { [pscustomobject]@{ Name = $Name; Top = $Top } } }'
        'db/get'       = $Echo
        'db/wipe'      = "#!/bin/sh`ntouch `"`$0.ran`""
        'secret'       = "#!/bin/sh`n# SUMMARY: Unlisted`n# HIDDEN"
    }
    $out = New-Folder
}

AfterAll { Unregister-CliTree * }

Describe 'Export-CliTree' {
    It 'names the file after the format, and runs no command' {
        'Markdown', 'Man', 'Html', 'OpenCli', 'Bash', 'Zsh', 'Fish' |
            ForEach-Object { (Export-CliTree acme $_ $out).Name } |
            Should -Be acme.md, acme.1, acme.html, acme.opencli.json, acme.bash, _acme, acme.fish
        "$tools/db/wipe.ran" | Should -Not -Exist
    }

    It 'replaces its own file, and another only with -Force' -Tag Posix {
        $file = "$(New-Folder @{ 'notes.md' = 'mine' })/notes.md"
        (Get-Failure { Export-CliTree acme -Path $file }).FullyQualifiedErrorId | Should -BeLike 'FileExists,*'
        Export-CliTree acme -Path $file -Force -WhatIf
        Get-Content $file | Should -Be mine
        (Export-CliTree acme -Path $file -Force), (Get-CliTree acme | Export-CliTree -Path $file) |
            ForEach-Object FullName | Should -Be $file, $file
    }

    It 'writes Markdown with links between the pages, and none of this machine''s folders' -Tag Posix {
        $html = (Export-CliTree acme -Format Markdown | ConvertFrom-Markdown).Html
        $parts = 'Reads ~/.config/acme\.', 'href="#acme-deploy"', '<h2 id="acme-deploy">', '<strong>long</strong>'
        $html | Should -Match "(?s)$($parts -join '.*')"
        $html | Should -Not -Match '<img|href="javascript|Unlisted'
    }

    It 'writes a page that man shows with no warning' -Tag Posix {
        Assert-Program man
        $file = Export-CliTree acme Man $out
        $page = (env LC_ALL=C.UTF-8 MANWIDTH=200 man --warnings=w -l $file 2>$out/warnings) -join "`n"
        Get-Content $out/warnings | Should -BeNullOrEmpty
        $parts = 'NAME\s+acme - Our tools\s+SYNOPSIS', 'ACME DEPLOY', '• +on Fridays',
        '-e, --env <dev\|prod>\s+Where to go', '\.so /nonexistent'
        $page | Should -Match "(?s)$($parts -join '.*')"
        $page.Contains($hostile) | Should -BeTrue
    }

    It 'writes a web page that Chromium can search' -Tag Posix {
        Assert-Program chromium
        $flags = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
        '--disable-component-update', '--disable-sync', "--user-data-dir=$(New-Folder)"
        if ((id -u) -eq 0) { $flags += '--no-sandbox' }
        $address = "file://$(Export-CliTree acme Html $out)?q=FRIDAYS"
        $page = (env "HOME=$TestDrive" chromium @flags --dump-dom $address 2>$null) -join "`n"
        [regex]::Matches($page, '<section id="([^"]+)">').ForEach{ $_.Groups[1].Value } | Should -Be acme.deploy
        $page | Should -Match '(?s)1 of 7 pages.*&lt;/script&gt;&lt;img'
        $page | Should -Not -Match '<img|href="javascript'
    }

    It 'writes OpenCLI that a tree reads back' -Tag Posix {
        $file = Export-CliTree acme OpenCli $out
        (Get-Content $file | ConvertFrom-Json).info.version | Should -Be '2.0'
        Register-CliTree again (New-Folder @{ tool = "#!/bin/sh`n[ `"`$1`" = --help-opencli ] && cat '$file'" })
        (Get-CliTreeCommand again tool -Recurse).FullName | Should -Contain 'tool db wipe'
        (Get-CliTreeCommand again tool odd).Summary | Should -Be $hostile
        Get-Tab 'again tool ship --env ' | Should -Be dev, prod
        Get-Tab 'again tool sec' | Should -BeNullOrEmpty
    }
}

Describe 'An exported module' {
    BeforeAll {
        $null = Export-CliTree acme Module $out/Acme
        Import-Module $out/Acme -WarningAction Stop
    }

    AfterAll { Remove-Module Acme }

    It 'has a function of its own for each listed command' {
        (Get-Command -Module Acme).Name |
            Should -Be Deploy-Acme, Get-AcmeDb, Invoke-AcmeDbList, Invoke-AcmeDbWipe, Invoke-AcmeOdd
    }

    It 'has typed parameters, which become the command''s words' -Tag Posix {
        (Get-Command Deploy-Acme).Parameters['Replicas', 'Tag', 'DryRun'].ParameterType |
            Should -Be ([int]), ([string[]]), ([switch])
        Deploy-Acme web 'a b' '*' -Env prod -Replicas 2 -Tag x, -y -DryRun -HostValue h -Verbose 4>$null |
            Should -Be '[--verbose][--env][prod][--replicas][2][--tag][x][--tag][-y][--dry-run][--host][h][web][a b][*]'
        { Deploy-Acme web -Replicas 10 } | Should -Throw '*maximum*'
        Get-AcmeDb one 'two words' | Should -Be '[one]', '[two words]'
    }

    It 'streams input, passes -WhatIf on, and fails when the command does' -Tag Posix {
        $piped = 'a', 'b' | ForEach-Object { [pscustomobject]@{ Name = $_ } }
        ($piped | Invoke-AcmeDbList -Top 3).ForEach{ "$($_.Name)$($_.Top)" } | Should -Be a3, b3
        Invoke-AcmeDbList x | Invoke-AcmeDbList -WhatIf -ErrorAction Stop | Should -BeNullOrEmpty
        (Invoke-AcmeDbList -Name '-Top').Name | Should -Be '-Top'
        'piped' | Invoke-AcmeOdd -ErrorVariable failed 2>$null | Should -Be piped
        $failed[-1].FullyQualifiedErrorId, $LASTEXITCODE | Should -Be 'CommandFailed,Invoke-AcmeOdd', 3
    }

    It 'has help in which text stays text' {
        (Get-Help Deploy-Acme -Parameter Env).description.Text | Should -Be 'Where to go [default: dev]'
        ((Get-Help Invoke-AcmeOdd).Synopsis -replace "`u{200B}"), (Get-Help Invoke-AcmeOdd).examples |
            Should -Be $hostile, $null
    }

    It 'registers its tree in a new session' -Tag Posix {
        Invoke-Fresh -NoImport "Import-Module '$out/Acme'; Deploy-Acme web; acme ship api" | Should -Be '[web]', '[api]'
    }
}

Describe 'New-CliTree' -Tag Posix {
    It 'makes a tree whose printed line works, and whose tests pass' {
        $folder = Join-Path $TestDrive "o'dd tools"
        $line = New-CliTree $folder -Name my-team
        $pester = (Get-Module Pester).Path -replace 'psm1$', 'psd1'
        Invoke-Fresh -NoImport @"
`$env:MY_TEAM_GREET_STYLE = 'spoilt'; Import-Module '$pester'
(Invoke-Pester '$($folder.Replace("'", "''"))' -PassThru -Output None).PassedCount
`$env:MY_TEAM_GREET_STYLE; `$env:MY_TEAM_GREET_STYLE = `$null
$line
my-team greet; (my-team hello).Greeting; @(Test-CliTree my-team).Count
"@ | Should -Be 4, spoilt, 'Hi, world!', 'Hello, world!', 0
    }

    It 'overwrites nothing, and writes nothing under -WhatIf or with a bad name' {
        $folder = New-Folder @{ 'hello.ps1' = 'mine' }
        $null = New-CliTree $folder acme -WhatIf 3>$null
        (Get-Failure { New-CliTree $folder 'a;b' }).FullyQualifiedErrorId | Should -BeLike 'InvalidName,*'
        Get-ChildItem $folder | Should -HaveCount 1
        $null = New-CliTree $folder acme -WarningVariable warned 3>$null
        (Get-Content $folder/hello.ps1), (Get-ChildItem $folder).Count, $warned.Count | Should -Be mine, 4, 1
    }
}

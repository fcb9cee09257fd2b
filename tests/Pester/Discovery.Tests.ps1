BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    function Get-Name { (Get-CliTreeCommand acme -Recurse @args | Where-Object { $_.Kind -ne 'BuiltIn' -and $_.FullName -notmatch '^(config|var) ' }).FullName }
    function Say($Text) { "#!/bin/sh`necho $Text" }
}

AfterAll { Unregister-CliTree * }

Describe 'A folder' -Tag Posix {
    It 'lists scripts and groups, but not backups, dot files, data or empty folders' {
        $null = New-Tree @{
            'a.sh' = Say a; 'b.ps1' = '1'; 'db/deep/c.py' = '#!/usr/bin/env python3'; 'a.sh~' = Say old; '.a.sh.swp' = Say old; 'x.swp' = Say old; '.hidden' = Say no
            'README.md' = 'Words'; 'data/rows.csv' = 'a,b'; '_lib/shared.sh' = Say no; '.git/hook' = Say no; 'b.Tests.ps1' = '1'
        }
        Get-Name | Should -Be a, b, db, 'db deep', 'db deep c'
        (Get-CliTreeCommand acme a).Kind, (Get-CliTreeCommand acme b).Kind, (Get-CliTreeCommand acme db).Kind | Should -Be Script, PowerShell, Group
    }

    It 'resolves a whole file name, any letter case with the exact one first, and colons' {
        $null = New-Tree @{ 'deploy.sh' = Say deployed; 'db/migrate' = Say migrated; 'Case' = Say upper }
        (acme deploy.sh), (acme DEPLOY), (acme db:migrate), (acme Db:Migrate) | Should -Be deployed, deployed, migrated, migrated
        if ($IsLinux) {
            Set-File "$((Get-CliTree acme).Path)/case" (Say lower)
            (acme Case), (acme case) | Should -Be upper, lower
        }
    }

    It 'is searched in order: the first name wins, and groups merge' {
        Register-CliTree acme (New-Folder @{ x = Say first; 'db/a' = Say a1; 'y/notes.txt' = '' }), (New-Folder @{ x = Say second; 'db/a' = Say a2; 'db/b' = Say b2; 'db/.exoskeleton' = '# SUMMARY: Data'; y = Say y })
        (acme x), (acme db a), (acme db b), (acme y) | Should -Be first, a1, b2, y
        (Get-CliTreeCommand acme db).Summary | Should -Be Data
        @(Test-CliTree acme | Where-Object Id -EQ ShadowedName).Count | Should -Be 3
    }

    It 'obeys -Prefix, -MaxDepth and -GroupMarker' {
        $null = New-Tree @{ 'tool-a' = Say a; 'other' = Say no; 'tool-db/b' = Say b } @{ Prefix = 'tool-' }
        Get-Name | Should -Be a, db, 'db b'
        $files = @{ a = Say a; 'one/b' = Say b; 'one/two/c' = Say c; 'one/.group' = '# SUMMARY: Marked' }
        $null = New-Tree $files @{ MaxDepth = 0 }
        Get-Name | Should -Be a
        $null = New-Tree $files @{ MaxDepth = 1 }
        Get-Name | Should -Be a, one, 'one b'
        $null = New-Tree $files @{ GroupMarker = '.group' }
        Get-Name | Should -Be a, one, 'one b'
        (Get-CliTreeCommand acme one).Summary | Should -Be Marked
    }

    It 'follows links, and skips dangling and circular ones with the reason' {
        $outside = New-Folder @{ 'real.sh' = Say linked; 'group/g' = Say grouped }
        $tools = New-Tree @{ 'db/ok' = Say ok }
        ln -s $outside/real.sh $tools/link; ln -s $outside/group $tools/shared; ln -s nowhere $tools/dangling; ln -s .. $tools/db/up; ln -s self $tools/self
        mkfifo $tools/pipe
        Get-Name | Should -Be db, 'db ok', link, shared, 'shared g'
        (acme link), (acme shared g), (acme which link), (acme which link --follow-symlinks) | Should -Be linked, grouped, $tools/link, $outside/real.sh
        "$(Get-Failure { acme dangling })" | Should -BeLike "*$tools/dangling*broken link*nowhere*"
        (Test-CliTree acme | Where-Object Severity -EQ Error | Sort-Object Source).Id | Should -Be BrokenLink, CircularLink, BrokenLink
    }

    It 'that cannot be read is named, and the rest works' -Tag Linux {
        $tools = New-Folder @{ ok = Say ok; 'locked/x' = Say x }
        chmod 000 $tools/locked
        $asUser = @(if ((id -u) -eq '0') { Assert-Program setpriv; 'setpriv', '--bounding-set=-dac_override,-dac_read_search' })
        try { $shown = Invoke-Fresh "Register-CliTree acme '$tools'; acme; acme ok; acme locked x" -Wrapper $asUser } finally { chmod 700 $tools/locked }
        $shown | Should -Contain ok
        $shown -like "WARNING: *$tools/locked*cannot be read*" | Should -Not -BeNullOrEmpty
    }

    It 'works from a path with spaces, brackets, quotes and other scripts' {
        $odd = Join-Path (New-Folder) "it's [a] `$b `"c`" 日本"
        Set-File $odd/s (Say sh); Set-File $odd/p.ps1 '"ps"'
        Register-CliTree acme $odd
        (acme s), (acme p) | Should -Be sh, ps
    }
}

Describe 'Changes show without registering again, among <_> other files' -Tag Posix -ForEach 0, 200 {
    BeforeAll {
        $files = @{ 'db/a' = Say a; 'old' = "#!/bin/sh`n# SUMMARY: Before" }
        for ($i = 0; $i -lt $_; $i++) { $files["filler$i"] = Say filler }
        $tools = New-Tree $files
        $outside = New-Folder @{ target = Say t }
        ln -s $outside/target $tools/link
        Start-Sleep -Milliseconds 60
        $null = Get-Tab 'acme o'
    }

    It 'an added, edited and removed file' {
        1..20 | ForEach-Object {
            Set-File $tools/new "#!/bin/sh`n# SUMMARY: Take $($_ % 10)`necho new"
            (Get-CliTreeCompletion 'acme ne').ToolTip | Should -Be "Take $($_ % 10)"
            acme new | Should -Be new
            if ($_ % 2) { Remove-Item $tools/new; Get-Tab 'acme ne' | Should -BeNullOrEmpty }
        }
    }

    It 'an alias written into a file, a link''s target or a group''s manifest' {
        Get-Tab 'acme z' | Should -BeNullOrEmpty
        Set-File $tools/old "#!/bin/sh`n# ALIASES: z1`necho aliased"
        Set-File $outside/target "#!/bin/sh`n# ALIASES: z2"
        Set-File $tools/db/clitree.yaml 'aliases: [z3]'
        Get-Tab 'acme z' | Should -Be z1, z2, z3
        (acme z1), (acme z3 a) | Should -Be aliased, a
    }

    It 'the whole folder swapped for another' {
        Move-Item $tools "$tools.old"
        Copy-Item "$tools.old" $tools -Recurse
        Set-File $tools/old "#!/bin/sh`n# ALIASES: y1"
        Get-Tab 'acme y' | Should -Be y1
    }
}

Describe 'Looking never runs a script' -Tag Posix {
    It 'that did not ask for it' {
        $wipe = "#!/bin/sh`ntouch `"`$0.ran`" # --summary-file --completed"
        $tools = New-Tree @{ wipe = $wipe; 'db/wipe' = $wipe; 'p.ps1' = 'using module ./_m.psm1; param($A = (New-Item "$PSCommandPath.ran")) New-Item "$PSCommandPath.ran"'; '_m.psm1' = 'New-Item "$PSCommandPath.ran"'; 'bare' = 'touch "$0.ran"' }
        chmod +x $tools/bare
        $null = acme; acme help --all | Out-Null; Test-CliTree acme | Out-Null
        'wipe', 'db wipe', 'p', 'bare' | ForEach-Object { $null = (acme help $_), (Get-CliTreeHelp acme $_), (Get-Tab "acme $_ "), (Get-Tab "acme $_ -"), (Get-Failure { acme "x$_" }) }
        Get-ChildItem $tools -Recurse -Filter *.ran | Should -BeNullOrEmpty
    }
}

Describe 'Contracts' -Tag Posix {
    It 'can be added with a script block, dropped and reordered' {
        $text = { if ($_.Extension -eq '.txt') { New-CliTreeCommand $_.Stem -Exec cat, $_.Path -Summary 'A note' } elseif ($_.Name -eq 'skip') { $false } }
        $files = @{ 'note.txt' = 'noted'; skip = Say no; 's' = Say s; 'p.ps1' = '1' }
        $null = New-Tree $files @{ Contract = $text, 'default' }
        Get-Name | Should -Be note, p, s
        acme note | Should -Be noted
        $null = New-Tree $files @{ Contract = 'script', $text }
        Get-Name | Should -Be note, s, skip
        (Get-CliTree acme).Contracts | Should -Be script, 'script block'
    }

    It 'that throw cost only their file' {
        $null = New-Tree @{ bad = Say no; good = Say yes } @{ Contract = { if ($_.Name -eq 'bad') { throw 'no good' } }, 'default' }
        acme good | Should -Be yes
        "$(Get-Failure { acme bad })" | Should -BeLike '*bad*no good*'
    }
}

Describe 'Debian''s rbenv' {
    It 'lists, explains, completes and runs as it does itself' {
        Assert-Program rbenv
        $libexec = Split-Path (readlink -f (Get-Command rbenv).Source)
        $saved = $env:PATH
        $env:PATH, $env:RBENV_ROOT = "${libexec}:$saved", (New-Folder @{ 'versions/3.3.0/bin/ruby' = '' })
        try {
            Register-CliTree rb $libexec -Prefix rbenv-
            (Get-CliTreeCommand rb local).Summary | Should -Be 'Set or show the local application-specific Ruby version'
            (rb) -match '^\s+versions\s+List installed Ruby versions' | Should -HaveCount 1
            $help = Get-CliTreeHelp rb local
            $help.Usage | Should -Be 'rb local <version>', 'rb local --unset'
            "$help" | Should -Match 'Sets the local application-specific Ruby version'
            Get-Tab 'rb local ' | Should -Be (rbenv completions local | Where-Object { $_ -ne '--help' } | Sort-Object { $_ -notlike '-*' }, { $_ })
            rb versions --bare | Should -Be 3.3.0
            rb commands | Should -Be (& $libexec/rbenv-commands)
            rb --version | Should -Be (rbenv --version)
            rb help local | Should -Be (& $libexec/rbenv-help local)
        }
        finally { $env:PATH, $env:RBENV_ROOT = $saved, $null }
    }
}

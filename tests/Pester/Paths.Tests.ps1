BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $drive = New-Folder @{ 'a.txt' = 'a' }
    $null = New-PSDrive Work FileSystem $drive -Scope Global
    $null = New-Tree @{
        'clitree.yaml' = 'settings: { out: { type: folder } }'
        'show.sh' = @'
#!/bin/sh
# OPTION: --into <file>  Where [default: -]
# OPTION: --note <text>  Why
# ARGUMENT: <source:file>  What
echo "$CLITREE_ARG_SOURCE|$CLITREE_OPT_INTO|$*"
'@
        'keep.ps1' = '$CliTree.Settings.Set("kept", $PWD); $CliTree.Variables.kept = $PWD'
    } @{ Command = New-CliTreeCommand where { param($Place) $Place } -Argument '<place:path>' }
    Register-CliTree kn -Root (Get-CliTreeBranch keg)
}

AfterAll {
    Remove-PSDrive Work
    Remove-CliTreeConfig acme out, dir, kept -WarningAction Ignore
    Remove-CliTreeVariable acme dir, keep.kept
    Remove-CliTreeVariable kn current
    Unregister-CliTree acme, kn
}

Describe 'A path' {
    BeforeEach { Push-Location (New-Folder) }
    AfterEach { Pop-Location }

    It 'is the drive''s for <_>' -ForEach @(
        'Work:/a.txt', 'work:\a.txt', '(Get-Item Work:/a.txt).PSPath', '(Resolve-Path Work:/a.txt)', 'Work:/x/../a.txt'
    ) {
        & ([scriptblock]::Create("acme where $_")) | Should -Be (Join-Path $drive a.txt)
    }

    It 'is the drive''s on Temp: and TestDrive:' {
        acme where Temp:/x | Should -Be (Join-Path ([IO.Path]::GetTempPath()) x)
        acme where TestDrive:/x | Should -Be (Join-Path $TestDrive x)
    }

    It 'keeps a colon that names no drive of files, or a file that is there' -Tag Posix {
        $null = [IO.Directory]::CreateDirectory("$PWD/Work:/here")
        'notes:1', 'Env:/x', 'Work:/here' | ForEach-Object { acme where $_ | Should -Be "$PWD/$_" }
    }

    It 'names one file in a program''s word and its variable' -Tag Posix {
        acme show Work:/a.txt --into=Work:/b --note Work:/a.txt |
            Should -Be "$drive/a.txt|$drive/b|$drive/a.txt --into=$drive/b --note Work:/a.txt"
    }

    It 'stays a dash, typed or as a default' -Tag Posix {
        acme show - | Should -Be '-|-|-'
        acme where ./- | Should -Be "$PWD/-"
    }

    It 'climbs from where a link leads in <Word>' -Tag Posix -ForEach @(
        @{ Word = 'current/../notes'; File = 'releases/notes' }
        @{ Word = 'current/..'; File = 'releases' }
        @{ Word = './current/../1/../../notes'; File = 'notes' }
        @{ Word = 'releases/../current/a..b'; File = 'current/a..b' }
        @{ Word = 'missing/../notes'; File = 'notes' }
    ) {
        $null = New-Item releases/1 -ItemType Directory
        ln -s releases/1 current

        acme show $Word | Should -Be "$PWD/$File|-|$Word"
    }

    It 'climbs as a program does in a folder that is a link' -Tag Posix {
        $top = "$PWD"
        $null = New-Item releases/1 -ItemType Directory
        ln -s releases/1 current
        Set-Location current

        acme where ../notes | Should -Be "$top/releases/notes"
    }

    It 'is saved as text by <_>' -ForEach @(
        'Set-CliTreeConfig acme dir $PWD; Get-CliTreeConfig acme dir -ValueOnly'
        'Set-CliTreeConfig acme dir @{ in = @($PWD) }; Get-CliTreeConfig acme dir.in -ValueOnly'
        'Set-CliTreeConfig acme dir @{ in = Get-Item . }; Get-CliTreeConfig acme dir.in -ValueOnly'
        'acme config set dir $PWD; Get-CliTreeConfig acme dir -ValueOnly'
        'Set-CliTreeVariable acme dir $PWD; Get-CliTreeVariable acme dir -ValueOnly'
        'acme var set dir $PWD; Get-CliTreeVariable acme dir -ValueOnly'
        'acme keep; Get-CliTreeConfig acme kept -ValueOnly'
        'acme keep; Get-CliTreeVariable acme keep.kept -ValueOnly'
    ) {
        Set-Location Work:/
        Remove-CliTreeConfig acme dir -WarningAction Ignore

        [IO.Path]::TrimEndingDirectorySeparator((& ([scriptblock]::Create($_)))) | Should -Be $drive
    }

    It 'is saved without its drive in a setting that is a path' {
        acme config set out Work:/built

        Get-Content "$env:XDG_CONFIG_HOME/acme/config.yaml" -Raw | Should -Not -BeLike '*Work:*'
        Get-CliTreeConfig acme out -ValueOnly | Should -Be (Join-Path $drive built)
    }
}

Describe 'keg' {
    BeforeAll {
        $null = kn init Work:/notes
        $null = kn current Work:/notes
    }

    It 'is made and chosen on a drive' {
        Get-CliTreeVariable kn current -ValueOnly | Should -Be (Join-Path $drive notes)
        kn dir --keg Work:/notes | Should -Be (Join-Path $drive notes)
    }

    It 'saves the text of <_>' -ForEach 'Format-Table', 'Format-List', 'Format-Wide' {
        $note = [pscustomobject]@{ Host = 'web1' } | & $_ | kn create X

        $text = kn cat $note.Id | Out-String
        $text | Should -BeLike '*web1*'
        $text | Should -Not -Match "Format|`e"
    }

    It 'refuses an object that has no text' {
        "$(Get-Failure { @{ a = 1 } | kn create X })" | Should -BeLike '*cannot be objects*'
    }

    It 'has times that compare with Get-Date in <_>' -Tag Posix -ForEach 'Asia/Tokyo', 'America/Lima' {
        $said = Invoke-Fresh -Wrapper env, "TZ=$_" @'
Register-CliTree kn -Root (Get-CliTreeBranch keg)
$note = kn create New
$note.Updated, ($note | kn stats).Updated, (kn info).Updated | ForEach-Object { [int] ((Get-Date) - $_).TotalHours }
kn last --format %d
'@

        $said[0..2] | Should -Be 0, 0, 0
        $said[3] | Should -BeLike '*Z'
    }
}

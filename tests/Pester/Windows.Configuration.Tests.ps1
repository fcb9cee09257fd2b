BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $null = New-Tree @{
        'clitree.yaml' = 'settings: { db.host: { default: localhost }, folder: { type: string } }'
        'show.cmd'     = Get-Batch 'rem CONFIG: db', 'echo %ACME_DB_HOST%'
    }
}

AfterAll { Unregister-CliTree * }

Describe 'Configuration' -Tag Windows {
    BeforeEach {
        $user = New-Folder
        $folders = @{
            XDG_CONFIG_HOME = $null
            XDG_STATE_HOME  = $null
            USERPROFILE     = $user
            APPDATA         = "$user\Roaming"
            LOCALAPPDATA    = "$user\Local"
        }
        $file = "$user\Roaming\acme\config.yaml"
        Push-Location $TestDrive
    }

    AfterEach { Pop-Location }

    It 'is kept in APPDATA, and variables in LOCALAPPDATA' {
        Use-Environment $folders {
            Set-CliTreeConfig acme db.host db1
            Set-CliTreeVariable acme last web
            (Get-CliTreeConfig acme db.host).Origin | Should -BeLike "${file}:*"
            Get-ChildItem "$user\Local\acme" -Recurse -File | Get-Content -Raw | Should -BeLike '*last*web*'
        }
    }

    It 'reaches a batch file' {
        Set-File $file 'db: { host: db2 }'
        Use-Environment $folders { acme show } | Should -Be db2
    }

    It 'takes an override whose name is in any case' {
        Use-Environment ($folders + @{ Acme_Db_Host = 'db3' }) { Get-CliTreeConfig acme db.host -ValueOnly } |
            Should -Be db3
    }

    It 'finds a project''s file from a folder below it' {
        $project = New-Folder @{ '.acme/config.yaml' = 'db: { host: db4 }'; 'a/b/c.txt' = '' }
        Set-Location "$project\a\b"
        $entry = Use-Environment $folders { Get-CliTreeConfig acme db.host }
        $entry.Value, $entry.Origin | Should -Be db4, "$project\.acme\config.yaml:1"
    }

    It 'keeps the path <_> as it is' -ForEach 'C:\new\table', '\\server\share\', 'D:' {
        $path = $_
        Use-Environment $folders {
            Set-CliTreeConfig acme folder $path
            Get-CliTreeConfig acme folder -ValueOnly | Should -BeExactly $path
        }
    }

    It 'leaves no lock or draft beside the file that it replaces' {
        Use-Environment $folders { 1..3 | ForEach-Object { Set-CliTreeConfig acme db.host "db$_" } }
        (Get-ChildItem (Split-Path $file) -Force).Name | Should -Be config.yaml
    }

    It 'says so when the file is read-only, and leaves it' {
        Set-File $file 'db: { host: kept }'
        (Get-Item $file).IsReadOnly = $true
        "$(Use-Environment $folders { Get-Failure { Set-CliTreeConfig acme db.host new } })" | Should -BeLike "*$file*"
        Get-Content $file | Should -Be 'db: { host: kept }'
    }

    It 'is edited by an EDITOR that is <Kind>' -ForEach @(
        @{ Kind = 'a path with a space'; Form = '{0}' }
        @{ Kind = 'a quoted path and a flag'; Form = '"{0}" --wait' }
    ) {
        $editor = Get-Batch 'if "%~1" == "--wait" shift', '> %1 echo db: { host: edited }'
        $program = Join-Path (New-Folder @{ 'my editor/edit.cmd' = $editor }) 'my editor\edit.cmd'
        Use-Environment ($folders + @{ VISUAL = $null; EDITOR = $Form -f $program }) {
            Edit-CliTreeConfig acme
            Get-CliTreeConfig acme db.host -ValueOnly | Should -Be edited
        }
    }
}

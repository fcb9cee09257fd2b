BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $report = 'env | grep -E "^(usage_|STAGE|MISE_(TASK_(NAME|DIR|FILE)|PROJECT_ROOT|ORIGINAL_CWD))" | sort; pwd -P'
    $project = New-Folder @{
        'mise-tasks/flags' = @"
#!/bin/sh
#MISE env={STAGE = "{{config_root}}/a"}
#USAGE flag "-f --force"
#USAGE flag "-v --verbose" count=#true
#USAGE flag "--dry-run" default=#false
#USAGE flag "--color" negate="--no-color" default=#true
#USAGE flag "-u --userName <user>" env="WHO"
#USAGE flag "--tag <tag>" var=#true
#USAGE flag "--pick <item>..."
#USAGE flag "--env <env>" default="dev" { choices "dev" "prod" }
#USAGE arg "<first-one>"
#USAGE arg "[rest]" var=#true
$report
"@
        'mise-tasks/nested' = @"
#!/bin/sh
#MISE dir="{{cwd}}"
#USAGE flag "-q --quiet" global=#true
#USAGE cmd "add" { arg "<name>"; alias "new" }
#USAGE cmd "list" { flag "--all" }
$report
"@
        'mise-tasks/plain' = "#!/bin/sh`n$report"
        'mise-tasks/test/_default' = "#!/bin/sh`n#MISE description=`"Test all`"`necho `"`$@`"`n$report"
        'mise-tasks/test/unit' = "#!/bin/sh`n$report"
        'mise-tasks/db/reset/_default.sh' = "#!/bin/sh`n#USAGE flag `"-f`"`n$report"
        'mise-tasks/rest' = "#!/bin/sh`n#USAGE arg `"[one]`"`n#USAGE arg `"[-- rest]...`"`n$report"
        'mise-tasks/needs' = "#!/bin/sh`n#USAGE arg `"[files]...`"`n#USAGE arg `"<-- a.b>`"`n$report"
        'mise-tasks/allows' = "#!/bin/sh`n#USAGE arg `"[--] [FILE_NAME2x]...`"`n$report"
        'mise-tasks/says' = "#!/bin/sh`n#USAGE arg `"[rest]...`" double_dash=`"required`"`n$report"
        'below/.keep' = ''
    }

    # mise keeps to the project's own folder, and stays off the network.
    function Invoke-Mise($Words) {
        $isolated = "HOME=$project/.home", "MISE_TRUSTED_CONFIG_PATHS=$project", 'MISE_OFFLINE=1', "PATH=$env:PATH"
        env -i @isolated "WHO=$env:WHO" mise run --quiet @Words 2>$null
    }
}

Describe 'A file task of mise' -Tag Posix {
    BeforeEach {
        Assert-Program mise -AtLeast 2026.9
        Register-CliTree acme "$project/mise-tasks" -Probe Never
        Push-Location "$project/below"
        $env:WHO = 'me'
    }

    AfterEach {
        Pop-Location
        $env:WHO = $null
    }

    It 'gets what mise gives it for <_>' -ForEach @(
        'flags a'
        'flags -fvv --no-color -u=x --env prod a'
        "flags --tag a --tag=b'c a b=c ~d é #e"
        'flags a --pick b c --dry-run -ux'
        'flags a --unknown -5 -fz'
        'nested'
        'nested -q new a'
        'nested list --all -q'
        'plain a --b'
        'test'
        'test a --b'
        'test:unit'
        'db:reset -f'
        'rest a -- b -c'
        'rest -- b'
        'needs a b -- c'
        'allows a b'
        'says -- a b'
    ) {
        $words = $_ -split ' '
        $expected = Invoke-Mise $words
        $LASTEXITCODE | Should -Be 0

        acme @words | Should -BeExactly $expected
    }

    It 'gives its folder a summary when it is _default, and leaves a menu when it is gone' {
        $tasks = New-Folder @{
            'mise-tasks/test/_default' = "#!/bin/sh`n#MISE description=`"Test all`"`nexit 3"
            'mise-tasks/test/unit' = '#!/bin/sh'
        }
        Register-CliTree acme "$tasks/mise-tasks"
        (Get-CliTreeCommand acme test).Summary | Should -Be 'Test all'
        acme test
        $LASTEXITCODE | Should -Be 3

        Remove-Item "$tasks/mise-tasks/test/_default"
        "$(acme test)" | Should -BeLike '*unit*'
    }

    It 'is refused <_>, as by mise' -ForEach @(
        'flags', 'flags a --env test', 'flags a -u', 'nested add', 'nested list a', 'rest a b', 'needs a', 'says a'
    ) {
        $words = $_ -split ' '
        $null = Invoke-Mise $words
        $LASTEXITCODE | Should -Not -Be 0

        acme @words 2>$null | Should -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 80
    }
}

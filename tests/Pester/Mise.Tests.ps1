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
        Assert-Program mise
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
    ) {
        $words = $_ -split ' '
        $expected = Invoke-Mise $words
        $LASTEXITCODE | Should -Be 0

        acme @words | Should -BeExactly $expected
    }

    It 'is refused <_>, as by mise' -ForEach @(
        'flags', 'flags a --env test', 'flags a -u', 'nested add', 'nested list a'
    ) {
        $words = $_ -split ' '
        $null = Invoke-Mise $words
        $LASTEXITCODE | Should -Not -Be 0

        acme @words 2>$null | Should -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 80
    }
}

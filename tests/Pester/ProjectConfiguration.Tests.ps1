BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $homes = $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME

    # The results of a line and its warnings, apart.
    function Get-Outcome([scriptblock] $Line) {
        $warnings, $results = @(& $Line 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }, 'Split')
        [pscustomobject]@{ Results = @($results); Warnings = @($warnings | ForEach-Object Message) }
    }
}

AfterAll {
    Unregister-CliTree *
    $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME = $homes
}

Describe 'A project that is not trusted' {
    BeforeEach {
        $env:XDG_CONFIG_HOME = $env:XDG_STATE_HOME = New-Folder
        $project = New-Folder @{ '.acme/config.yaml' = 'purge: {path: ./data, force: true}' }
        Push-Location $project
    }

    AfterEach { Pop-Location }

    It 'skips no question of <Kind>, and one warning names the file and the values' -Tag Posix -ForEach @(
        @{ Kind = 'a .ps1'; Files = @{ 'purge.ps1' = 'param($Path, [switch] $Force) "$Path $Force"' } }
        @{ Kind = 'a script'; Files = @{
                purge = "#!/bin/sh`n# OPTION: --path <string>`n# OPTION: --force`n" +
                'echo $CLITREE_OPT_PATH $CLITREE_OPT_FORCE'
            }
        }
        @{ Kind = 'an embedded command'; Files = @{}; Action = { param($Path, [switch] $Force) "$Path $Force" } }
    ) {
        $with = if ($Action) { @{ Command = New-CliTreeCommand purge $Action } } else { @{} }
        $null = New-Tree $Files $with

        $run = Get-Outcome { acme purge }

        $run.Results | Should -Be './data false'
        $run.Warnings | Should -HaveCount 1
        $run.Warnings | Should -BeLike "*config.yaml' is not trusted*path to './data'*purge.force*"
        $run.Warnings | Should -BeLike '*run: Approve-CliTreeProject acme'
        acme help purge | Out-String -Width 500 | Should -Match 'now:\s+\./data\s+from'

        $null = Approve-CliTreeProject acme -Confirm:$false
        $run = Get-Outcome { acme purge }
        $run.Results + $run.Warnings | Should -Be './data true'
    }

    It 'gives one warning for an inherited option and a parameter together' {
        $null = New-Tree @{ 'clitree.yaml' = "options: ['--region <string>']"; 'purge.ps1' = 'param($Path) $Path' }
        Set-File "$project/.acme/config.yaml" 'purge: {path: a, region: b}'
        (Get-Outcome { acme purge }).Warnings | Should -BeLike "*It sets --region to 'b', -Path to 'a'.*"
    }
}

Describe 'Values in PowerShell' {
    BeforeEach {
        $env:XDG_CONFIG_HOME = $env:XDG_STATE_HOME = New-Folder
        $file = Join-Path $env:XDG_CONFIG_HOME 'acme/config.yaml'
    }

    It 'keep their digits in a script, and through a pipe into another file' {
        $null = New-Tree @{ 'show.ps1' = '$c = $CliTree.Config; "$($c.zip) $($c.ver) $($c.sha) $($c.ver -gt 1.05)"' }
        Set-File $file "zip: 08989`nver: 1.10`nsha: 1234e56"
        Register-CliTree other (New-Folder)

        Get-CliTreeConfig acme | Set-CliTreeConfig other

        acme show | Should -BeExactly '08989 1.10 1234e56 True'
        "$(Get-CliTreeConfig other zip, ver, sha -ValueOnly)" | Should -BeExactly '08989 1.10 1234e56'
    }

    It 'leave out a tagged key with a warning, and keep the others' {
        $null = New-Tree @{ 'show.ps1' = '$CliTree.Config.name' }
        Set-File $file "name: fine`nhost: !env DB_HOST"

        $run = Get-Outcome { acme show }

        $run.Results | Should -Be 'fine'
        $run.Warnings | Should -BeLike '*:2: host has the YAML tag !env*'
    }

    It 'mask a secret that <_> refuses' -ForEach @(
        '[ValidateScript({ $false })] [string]', '[ValidateLength(1, 2)] [string]', '[guid]', '[int]'
    ) {
        $null = New-Tree @{
            'clitree.yaml' = 'settings: {login.token: {secret: true}}'
            'login.ps1'    = "param($_ `$Token) 'ran'"
        }
        Set-File $file 'login: {token: hunter2}'

        $failure = Get-Failure { acme login }

        "$failure" | Should -Match 'token'
        "$failure $($failure.Exception)" | Should -Not -Match 'hunter2'
    }

    It 'mask a secret in a resolved line' {
        $null = New-Tree @{
            'clitree.yaml' = 'settings: {login.token: {secret: true}}'
            'login.ps1'    = 'param($Token) $Token'
        }
        Set-File $file 'login: {token: hunter2}'
        (Resolve-CliTreeCommand acme login).Options.token, (acme login) | Should -Be '********', 'hunter2'
    }
}

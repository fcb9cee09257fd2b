# A team's tool as a module: exported, published to a folder, and installed by somebody with an empty home.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1

    function Get-User($Folder) {
        # Without this folder, NuGet would write its settings into the current one.
        $null = [IO.Directory]::CreateDirectory("$Folder/.config")
        $unset = 'PSModulePath', 'XDG_DATA_HOME', 'XDG_STATE_HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME'
        @('env'; $unset | ForEach-Object { '-u', $_ }; "HOME=$Folder")
    }

    function Export-Module($With = @{}) {
        $module = Join-Path (New-Folder) Acme
        $null = Export-CliTree acme Module $module @With -WarningVariable script:warnings 3>$null
        $module
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A module that was published with its files' -Tag Posix {
    BeforeAll {
        $tools = New-Folder @{
            'clitree.yaml'    = "summary: The team's tools`nrelease: 1.4.0"
            'deploy'          = "#!/bin/sh`n# SUMMARY: Ship it`n`"`${0%/*}/.lib/say 100%`" `"`$@`""
            '.lib/say 100%'   = "#!/bin/sh`necho `"shipped `$1`""
            'db/migrate.ps1'  = 'param([switch] $DryRun) "dry: $DryRun"'
            '.env'            = 'TOKEN=hunter2'
        }
        $null = New-Item $tools/ship -ItemType SymbolicLink -Target deploy
        $repository, $author, $colleague = 1..3 | ForEach-Object { New-Folder }

        # The native parts would only make the packages slow to write.
        $modules = [IO.Directory]::CreateDirectory("$author/.local/share/powershell/Modules/CliTree").FullName
        Get-ChildItem (Split-Path $ModulePath) -Exclude native | Copy-Item -Destination $modules -Recurse
        $published = Invoke-Fresh -NoImport -Wrapper (Get-User $author) "
            Register-PSResourceRepository Team '$repository' -Trusted
            Publish-PSResource '$modules' -Repository Team
            Register-CliTree acme '$tools'
            `$null = Export-CliTree acme -Format Module -Path ~/Acme -IncludeFiles
            Publish-PSResource '$author/Acme' -Repository Team"
        Remove-Item $tools, $author -Recurse -Force
        $asColleague = Get-User $colleague
        $installed = Invoke-Fresh -NoImport -Wrapper $asColleague "
            Register-PSResourceRepository Team '$repository' -Trusted
            Install-PSResource Acme -Repository Team -Quiet"
    }

    AfterAll { Stop-Terminal }

    It 'has the version of the tree, leaves a secret behind, and brings CliTree with it' {
        $published | Should -BeLike "WARNING: '*/.env' is not carried*"
        $installed | Should -BeNullOrEmpty
        "$repository/Acme.1.4.0.nupkg" | Should -Exist
        "$colleague/.local/share/powershell/Modules/CliTree" | Should -Exist
    }

    It 'answers the first Tab at a real prompt, and runs' {
        $prompt = "Set-PSReadLineOption -PredictionSource None; function prompt { 'READY> ' }"
        Start-Terminal ($asColleague + $Pwsh + '-NoLogo', '-NoExit', '-Command', $prompt)
        Wait-Screen '(?m)^READY>'
        Send-Text 'acme de'; Send-Key Tab
        Wait-Screen 'acme deploy'
        Send-Line ' web'
        Wait-Screen 'shipped web'
    }

    It 'loads nothing until it is named, and the first Tab may be on a flag' {
        Invoke-Fresh -NoImport -Wrapper $asColleague '
            @(Get-Module Acme, CliTree).Count
            (TabExpansion2 "acme db migrate -Dr").CompletionMatches.CompletionText
            (TabExpansion2 "Get-ChildIte").CompletionMatches.CompletionText
            acme db migrate -DryRun
            acme ship api' | Should -Be 0, '-DryRun', Get-ChildItem, 'dry: True', 'shipped api'
    }

    It 'runs as the first word of a session, where another tree has wrapped Tab' {
        Invoke-Fresh -NoImport -Wrapper $asColleague 'acme deploy first' | Should -Be 'shipped first'
        Invoke-Fresh -NoImport -Wrapper $asColleague "Register-CliTree other '$(New-Folder)'
            (TabExpansion2 'acme d').CompletionMatches.CompletionText" | Should -Be db, deploy
    }
}

Describe 'The manifest of a module' {
    It 'has the version <Version> for the release <Release>' -ForEach @(
        @{ Release = '2'; Version = '2.0.0'; Label = '' }
        @{ Release = 'v1.2.3-rc.1+abc'; Version = '1.2.3'; Label = 'rc1' }
        @{ Release = "it's new"; Version = '0.1.0'; Label = '' }
    ) {
        $null = New-Tree @{ 'hello.ps1' = '1' } @{ Version = $Release; Summary = "It's `$(not) code" }
        $manifest = Import-PowerShellDataFile "$(Export-Module @{ IncludeFiles = $true })/Acme.psd1"
        $manifest.ModuleVersion, $manifest.PrivateData.PSData.Prerelease | Should -Be $Version, $Label
        $manifest.Description, $manifest.RequiredModules.ModuleName | Should -Be "It's `$(not) code", CliTree
        [bool] $warnings | Should -Be ($Version -eq '0.1.0')
    }

    It 'is kept when it is the author''s own' {
        $null = New-Tree @{ 'hello.ps1' = '1' }
        $module = New-Folder @{ 'Mine.psd1' = '@{ Mine = 1 }' }
        $null = Export-CliTree acme Module $module/Mine.psm1 -WarningVariable warnings 3>$null
        $warnings -match 'Mine.psd1. is kept' | Should -HaveCount 1
        Get-Content $module/Mine.psd1 | Should -Be '@{ Mine = 1 }'
    }
}

Describe '-IncludeFiles' {
    It 'keeps a -Script and its folders in their places, and the module out of itself' {
        $team = New-Folder @{
            'team.ps1'            = 'Register-CliTree acme $PSScriptRoot/bin/tools'
            'bin/tools/hello.ps1' = '"carried"'
            'private.txt'         = 'stays'
        }
        . $team/team.ps1
        1, 2 | ForEach-Object { $null = Export-CliTree acme Module $team/bin/tools/Acme -IncludeFiles -Script $team/team.ps1 }
        $moved = New-Folder
        Move-Item $team/bin/tools/Acme $moved
        Remove-Item $team -Recurse
        Invoke-Fresh "Import-Module '$moved/Acme'; acme hello" | Should -Be carried
        Expand-Archive $moved/Acme/Acme.zip $moved/seen
        (Get-ChildItem $moved/seen -Recurse -Filter *.*).Name -match '\.' | Sort-Object | Should -Be hello.ps1, team.ps1
    }

    It 'names a file that stays behind' {
        $outside = New-Folder @{ 'acme.yaml' = 'a: 1' }
        $null = New-Tree @{ 'hello.ps1' = '1' } @{ ConfigFile = "$outside/acme.yaml" }
        $null = Export-Module @{ IncludeFiles = $true }
        $warnings | Should -BeLike '*acme.yaml*not carried*'
    }

    It 'writes nothing under -WhatIf, over another archive, into the tree itself, or for another format' {
        $tools = New-Tree @{ 'hello.ps1' = '1' }
        $module = New-Folder @{ 'Taken.zip' = 'mine' }
        Export-CliTree acme Module $module/Acme -IncludeFiles -WhatIf
        Get-Failure { Export-CliTree acme Module $module/Taken.psm1 -IncludeFiles } | Should -BeLike '*did not write it*'
        Get-Failure { Export-CliTree acme Module $tools -IncludeFiles } | Should -BeLike '*folder of its own*'
        Get-Failure { Export-CliTree acme Html $module -IncludeFiles } | Should -BeLike '*needs -Format Module*'
        (Get-ChildItem $module, $tools).Name | Should -Be Taken.zip, hello.ps1
    }
}

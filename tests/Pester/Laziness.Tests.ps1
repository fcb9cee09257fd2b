# What the module puts off to start quickly must be there all the same when it is wanted.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1
}

AfterAll { Unregister-CliTree * }

Describe 'The views' {
    BeforeAll {
        $tools = New-Folder @{ 'hello.ps1' = '"hello"'; 'clitree.yaml' = 'settings: { size: { default: 3 } }' }
        $countViews = '@([runspace]::DefaultRunspace.InitialSessionState.Formats.FileName -like "*CliTree*").Count'
    }

    It 'are there for the first object of <Line>' -ForEach @(
        @{ Line = 'Get-CliTreeCommand acme hello'; Heading = 'FullName *Kind *Summary' }
        @{ Line = 'Register-CliTree acme $tools -PassThru'; Heading = 'Name *Path *Summary' }
        @{ Line = 'acme config list'; Heading = 'Key *Value *Layer *Origin' }
    ) {
        $shown = Invoke-Fresh "`$tools = '$tools'; Register-CliTree acme `$tools; 'earlier output'; $Line"
        $shown -like $Heading | Should -HaveCount 1
    }

    It 'are not read for registering, leave with the module, and come back with it' {
        Invoke-Fresh "Register-CliTree acme '$tools'; $countViews
            `$null = Get-CliTree; $countViews
            Remove-Module CliTree; $countViews; [bool] (Get-FormatData CliTree.Problem)
            Import-Module '$ModulePath'; `$null = Get-CliTree; [bool] (Get-FormatData CliTree.Problem)" |
            Should -Be 0, 1, 0, False, True
    }

    It 'are done without when their file has gone' {
        $module = Join-Path (New-Folder) CliTree
        Copy-Item (Split-Path $ModulePath) $module -Recurse
        Invoke-Fresh -NoImport "Import-Module '$module'; Register-CliTree acme '$tools'
            Remove-Item '$module/CliTree.Format.ps1xml'
            (Get-CliTreeCommand acme hello).Name" | Should -Be hello
    }

    It 'are in each runspace of a pool' {
        $state = [initialsessionstate]::CreateDefault2()
        $state.ImportPSModule($ModulePath)
        $pool = [runspacefactory]::CreateRunspacePool(2, 2, $state, $Host)
        $pool.Open()
        $meeting = [Threading.Barrier]::new(2)
        $line = "`$null = `$args[0].SignalAndWait(60000); Register-CliTree acme '$tools' -PassThru | Out-String"
        try {
            $shells = 1, 2 | ForEach-Object { [powershell]::Create().AddScript($line).AddArgument($meeting) }
            $started = $shells | ForEach-Object { $_.RunspacePool = $pool; $_.BeginInvoke() }
            0, 1 | ForEach-Object { $shells[$_].EndInvoke($started[$_]) | Should -Match 'Name.*Path.*Summary' }
        }
        finally { $pool.Dispose() }
    }
}

Describe 'Registering' {
    It 'refuses to shadow a .ps1 in <Entry> on PATH' -ForEach @{ Entry = 'FOLDER' }, @{ Entry = '.' } {
        $folder = New-Folder @{ 'taken.ps1' = '' }
        $usual = $env:PATH
        Push-Location $folder
        try {
            $env:PATH += [IO.Path]::PathSeparator + $Entry.Replace('FOLDER', $folder)
            (Get-Failure { Register-CliTree taken $folder }).FullyQualifiedErrorId | Should -BeLike 'NameInUse,*'
        }
        finally {
            $env:PATH = $usual
            Pop-Location
        }
    }
}

Describe 'A .ps1 behind the <Kind> launcher' -Skip:(-not $IsLinux) -ForEach @{ Kind = 'script' }, @{ Kind = 'native' } {
    BeforeAll {
        $tools = New-Tree @{
            'clitree.yaml'    = 'settings: { size: { default: 3 } }'
            'clitree/own.ps1' = @'
@(Get-Variable CliTr??[A-Z]*).Count
$ExecutionContext.InvokeCommand.GetCmdlets('Get-Cli*Config').Count
'@
            'requires.ps1'    = "#Requires -Modules CliTree`n'required'"
            'indirect.ps1'    = '$VerbosePreference = "Continue"; . "$PSScriptRoot/_lib/$args.ps1"'
            'nested.ps1'      = '(-split (acme config list | Out-String))[0..1] -join " "; acme requires'
            '_lib/cmdlet.ps1' = 'function Get-Size { Get-CliTreeConfig acme size -ValueOnly }; Get-Size; Get-Size'
            '_lib/long.ps1'   = 'CliTree\Get-CliTreeConfig acme size -ValueOnly'
            '_lib/module.ps1' = '(Get-Module CliTree).Name'
        }
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme -Destination $bin -Portable:($Kind -eq 'script') -WarningAction Ignore
    }

    It 'has neither the launcher''s variables nor the module, when it uses none' {
        Invoke-Bash 'acme clitree own' | Should -Be 0, 0
    }

    It 'finds the module: <Line>' -ForEach @(
        @{ Line = 'requires'; Output = 'required' }
        @{ Line = 'indirect cmdlet'; Output = 3, 3 }
        @{ Line = 'indirect long'; Output = 3 }
        @{ Line = 'indirect module'; Output = 'CliTree' }
        @{ Line = 'nested'; Output = 'Key Value', 'required' }
    ) {
        Invoke-Bash "acme $Line" | Should -Be $Output
    }
}

Describe 'A script that has locked itself' -Skip:(-not $IsLinux) {
    It 'is still listed and runs, as its own lock decides' {
        Assert-Program flock
        $tools = New-Tree @{ once = "#!/bin/sh`n# Sync the mirror.`nexec 9< `"`$0`"; flock -n 9 || echo busy" }
        $lock = [IO.File]::Open("$tools/once", 'Open', 'Read', 'None')
        try {
            (Get-CliTreeCommand acme once).Summary | Should -Be 'Sync the mirror.'
            acme once | Should -Be busy
        }
        finally { $lock.Dispose() }
    }
}

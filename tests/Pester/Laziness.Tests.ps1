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
}

# The runspaces of a pool share one list of format entries.
Describe 'The views in a pool' -Tag Posix {
    BeforeAll {
        $commands = 1..12 | ForEach-Object {
            "p$_`: { exec: [echo, '{`"a`":1,`"z`":2}'], output: json, columns: [a, b, c, d, e$_] }"
        }
        $tools = New-Folder @{ 'clitree.yaml' = "commands: { $($commands -join ', ') }" }

        # Runs the script in each runspace, with its number and a barrier. Returns the output, and throws any error.
        function Invoke-InPool([int] $Size, [string] $Script) {
            $state = [initialsessionstate]::CreateDefault2()
            $state.ImportPSModule($ModulePath)
            $pool = [runspacefactory]::CreateRunspacePool($Size, $Size, $state, $Host)
            $pool.Open()
            $meeting = [Threading.Barrier]::new($Size)
            $start = @'
param($Number, $Meeting, $Tools)
function Wait-Others { $null = $Meeting.SignalAndWait(60000) }
function Get-Heading { (-split ($input | Out-String).Trim().Split("`n")[0]) -join ' ' }
Register-CliTree acme $Tools
Wait-Others

'@
            try {
                $calls = foreach ($number in 1..$Size) {
                    $shell = [powershell]::Create().AddScript($start + $Script).AddParameters(@($number, $meeting, $tools))
                    $shell.RunspacePool = $pool
                    @{ Shell = $shell; Started = $shell.BeginInvoke() }
                }
                $calls | ForEach-Object { $_.Shell.EndInvoke($_.Started) }
                $calls | ForEach-Object { $_.Shell.Streams.Error } | ForEach-Object { throw $_ }
            }
            finally { $pool.Dispose() }
        }
    }

    It 'are in each runspace' {
        Invoke-InPool 2 'Get-CliTree | Get-Heading' | Should -Be 'Name Path Summary', 'Name Path Summary'
    }

    It 'include a table of columns that another runspace showed first' {
        $inTurn = 'foreach ($turn in 1, 2) { if ($turn -eq $Number) { acme p1 | Get-Heading }; Wait-Others }'
        Invoke-InPool 2 $inTurn | Should -Be 'a b c d e1', 'a b c d e1'
    }

    It 'stay when another runspace removes the module' {
        Invoke-InPool 2 '$null = Get-CliTree; Wait-Others
            if ($Number -eq 1) { Remove-Module CliTree }
            Wait-Others
            if ($Number -eq 2) { $null = acme p1; Get-CliTree | Get-Heading }' | Should -Be 'Name Path Summary'
    }

    It 'can be added by all runspaces at once' {
        $eachAnother = 'foreach ($step in 0..11) { acme "p$(($step + 3 * $Number) % 12 + 1)" | Get-Heading }'
        1..5 | ForEach-Object { (Invoke-InPool 4 $eachAnother) -like 'a b c d e*' | Should -HaveCount 48 }
    }
}

Describe 'Registering' -Tag NotWine {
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

Describe 'A .ps1 behind the <Kind> launcher' -Tag Linux -ForEach @{ Kind = 'script' }, @{ Kind = 'native' } {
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

Describe 'A script that has locked itself' -Tag Linux {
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

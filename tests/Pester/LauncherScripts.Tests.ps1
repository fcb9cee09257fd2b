BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $show = '"$($PSBoundParameters.Keys | Sort-Object | ForEach-Object { "$_=$($PSBoundParameters[$_] -join "+")" })"'
    $tools = New-Tree @{
        'dynamic.ps1' = @"
using namespace System.Management.Automation
[CmdletBinding()] param()
dynamicparam {
    `$all = [RuntimeDefinedParameterDictionary]::new()
    foreach (`$name in 'Extra', 'FarAway') {
        `$all.Add(`$name, [RuntimeDefinedParameter]::new(`$name, [string], [Attribute[]] [Parameter]::new()))
    }
    `$all
}
end { $show }
"@
        'typed.ps1'   = "[CmdletBinding()] param([bool] `$First, [string[]] `$Tag, [bool] `$Flag, [int] `$Count) $show"
        'rest.ps1'    = '$args -join "|"'
        'ask.ps1'     = '"hello $(Read-Host Name)"'
        'fails.ps1'   = "'start'`nWrite-Error soft`nthrow 'hard'"
        'global.ps1'  = @'
[CmdletBinding()] param()
function Get-Word { 'seen' }
if ($MyInvocation.InvocationName -ne '.') { & { Get-Word }.GetNewClosure() }
$PSCmdlet.WriteError([Management.Automation.ErrorRecord]::new([Exception] 'own', 'Own', 'NotSpecified', $null))
Remove-Variable * -ErrorAction Ignore
'@
        'calls'       = "#!/bin/sh`n`"`$CLITREE_SELF`" db leaf 'a b'"
        'db/leaf'     = "#!/bin/sh`necho `"`$CLITREE_NAME `$CLITREE_COMMAND [`$1]`""
    }
    $bin = New-Folder
    $null = Install-CliTreeLauncher acme -Destination $bin

    function Invoke-Bash($Line) { env "PATH=${bin}:$env:PATH" bash -c "exec < /dev/null 2>&1; $Line" }
}

AfterAll { Unregister-CliTree * }

Describe 'A .ps1 behind the launcher' -Tag Linux {
    It 'does as under pwsh -File: <Line>' -ForEach @(
        @{ Line = 'CALL dynamic -Extra x -FarAway:y -ea Stop'; Output = 'ErrorAction=Stop Extra=x FarAway=y' }
        @{ Line = 'CALL rest a -- b -c --d=e -5'; Output = 'a|--|b|-c|--d=e|-5' }
        @{ Line = 'echo me | CALL ask'; Output = 'Name: me', 'hello me' }
        @{ Line = 'CALL global 2> /dev/null; echo $?'; Output = 'seen', '0' }
    ) {
        Invoke-Bash $Line.Replace('CALL', 'acme') | Should -BeExactly $Output
        Invoke-Bash ($Line -replace 'CALL (\w+)', "$Pwsh -NoProfile -File $tools/`$1.ps1") | Should -BeExactly $Output
    }

    It 'binds what pwsh -File refuses' {
        Invoke-Bash 'acme typed false --tag a -Flag true -Tag b,c --tag=d -Count -5; acme dynamic --far-away=y' |
            Should -BeExactly 'Count=-5 First=False Flag=True Tag=a+b,c+d', 'FarAway=y'
    }

    It 'names the file and the line of each error' {
        Invoke-Bash 'acme fails' | Should -Be start, "acme: $tools/fails.ps1:2: soft", "acme: $tools/fails.ps1:3: hard"
    }
}

Describe 'CliTree''s own spelling of a parameter' -Tag Posix {
    It 'repeats, and takes lists and Booleans, in PowerShell too' {
        acme typed --tag a --tag=b,c --flag false --tag d, e | Should -BeExactly 'Flag=False Tag=a+b+c+d+e'
    }
}

Describe 'A script that calls $CLITREE_SELF' -Tag Linux {
    It 'reaches its own tree through a launcher that is not on PATH, and through a link' {
        $null = New-Item $TestDrive/calls -ItemType SymbolicLink -Target $bin/acme
        & $TestDrive/calls | Should -Be 'acme db leaf [a b]'
    }

    It 'reaches it from pwsh with nothing installed, while other scripts cost no file' {
        $launchers = Join-Path $env:XDG_CACHE_HOME clitree/launchers
        Remove-Item $launchers -Recurse -ErrorAction Ignore
        Register-CliTree fresh $tools
        fresh db leaf | Should -Be 'fresh db leaf []'
        $launchers | Should -Not -Exist
        fresh calls | Should -Be 'fresh db leaf [a b]'
    }

    It 'gets the variable as soon as an edit names it' {
        $folder = New-Folder @{ late = "#!/bin/sh`necho none" }
        Register-CliTree edited $folder
        edited late | Should -Be none
        Set-File $folder/late "#!/bin/sh`necho `"`${CLITREE_SELF##*/}`""
        edited late | Should -Be edited
    }

    It 'is told why, when the tree lives only in this session' {
        Register-CliTree closed $tools -Command (New-CliTreeCommand x { 1 }.GetNewClosure())
        "$(closed calls 2>&1)" | Should -Match 'cannot be made again'
        $LASTEXITCODE | Should -Be 1
    }
}

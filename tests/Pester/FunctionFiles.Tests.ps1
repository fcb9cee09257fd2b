BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $thing = @'
Set-StrictMode -Version Latest
$calls = 0
function Format-Thing($Text) { "<$Text>" }

function Get-Thing {
    <#
    .SYNOPSIS
    Fetch a thing
    .PARAMETER Size
    How big
    #>
    [CmdletBinding(SupportsShouldProcess)]
    param([Parameter(ValueFromPipeline)] $Name = 'plain', [ValidateSet('small', 'large')] $Size, [switch] $DryRun)
    process {
        $script:calls++
        if ($PSCmdlet.ShouldProcess($Name)) { "$(Format-Thing $Name)$Size$(if ($DryRun) { ' dry' }) $calls" }
    }
}
'@
    $tools = New-Tree @{
        'Get-Thing.ps1' = $thing
        'only.ps1' = 'function Invoke-Other($Word) { "only $Word in $PSScriptRoot" }'
        'SendMail.ps1' = 'function Send-Mail { "sent" }; function Get-Address {}'
        'double.ps1' = 'filter double { $_ * 2 }'
        'each.ps1' = 'function each { "[$input]" }'
        'quit.ps1' = 'function quit { "going"; exit 3 }'
        'fail.ps1' = 'function fail { [CmdletBinding()] param() $PSCmdlet.WriteError((Write-Error no 2>&1)); "after" }'
        'endless.ps1' = 'function endless { try { while ($true) { "more" } } finally { $global:Ended = $true } }'
        'needy.ps1' = "#Requires -Modules NoSuchModule`nfunction needy { 'from the file' }"
        'shared.ps1' = "# SUMMARY: Shared code`nfunction One { 1 }`nfunction Two { 2 }"
        'types.ps1' = 'class Shape { [int] $Sides }'
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A .ps1 that only defines functions' {
    It 'runs the function with its name, or its only one' {
        acme Get-Thing box -Size large --dry-run | Should -Be '<box>large dry 1'
        acme only word | Should -Be "only word in $tools"
        acme SendMail | Should -Be sent
    }

    It 'leaves nothing in the session, and starts afresh each time' {
        (acme Get-Thing), (acme Get-Thing) | Should -Be '<plain> 1', '<plain> 1'
        Get-Command Get-Thing, Format-Thing -ErrorAction Ignore | Should -BeNullOrEmpty
        Get-Variable calls -ErrorAction Ignore | Should -BeNullOrEmpty
    }

    It 'has the function''s help and Tab' {
        (acme) -match 'Get-Thing +Fetch a thing' | Should -HaveCount 1
        (acme Get-Thing --help) -match '-Size.*How big' | Should -Not -BeNullOrEmpty
        Get-Tab 'acme Get-Thing -Si' | Should -Be '-Size'
        Get-Tab 'acme Get-Thing -Size l' | Should -Be large
    }

    It 'streams its input and its output' {
        'a', 'b' | acme Get-Thing | Should -Be '<a> 1', '<b> 2'
        $seen = [Collections.Generic.List[string]]::new()
        1, 2 | ForEach-Object { $seen.Add("in $_"); $_ } | acme double | ForEach-Object { $seen.Add("out $_") }
        $seen | Should -Be 'in 1', 'out 2', 'in 2', 'out 4'
        acme endless | Select-Object -First 2 | Should -Be more, more
        $global:Ended | Should -BeTrue
        Remove-Variable Ended -Scope Global
    }

    It 'sees the caller''s preferences, and fills the caller''s variables' {
        & { $WhatIfPreference = $true; acme Get-Thing } | Should -BeNullOrEmpty
        $null = acme Get-Thing -OutVariable kept
        $kept | Should -Be '<plain> 1'
    }

    It 'ends with the status of a direct call, and its exit ends only the command' {
        $ErrorActionPreference = 'Continue'
        $null = acme only; $? | Should -BeTrue
        $null = acme fail 2>$null; $? | Should -BeFalse
        acme quit | Should -Be going
        $LASTEXITCODE | Should -Be 3
    }

    It 'fails when the file cannot be loaded, whatever the session has of that name' {
        $ErrorActionPreference = 'Continue'
        function needy { 'from the session' }
        $shown = try { acme needy 2>&1 } catch { $_ }
        "$shown" | Should -Match NoSuchModule
        "$shown" | Should -Not -Match 'from the'
    }

    It 'is dot-sourced, and not called, by a dot' {
        & { . acme SendMail; 'loaded'; Send-Mail } | Should -Be loaded, sent
        & { . acme shared; Two } | Should -Be 2
    }

    It 'is a library when no function stands out' -Tag Posix {
        (acme) -match 'shared|types' | Should -BeNullOrEmpty
        Get-Tab 'acme sh' | Should -BeNullOrEmpty
        (Test-CliTree acme | Where-Object Id -EQ LeftOut).Source | Should -Be $tools/shared.ps1, $tools/types.ps1
        "$(acme shared 3>&1)" | Should -BeLike '*dot-source it: . acme shared'
    }

    It 'runs through a launcher, and as a function of an exported module' -Tag Posix {
        $out = New-Folder
        $null = Install-CliTreeLauncher acme -Destination $out
        'a', 'b' | & $out/acme each | Should -Be '[a b]'
        $null = Export-CliTree acme -Format Module -Path $out/Acme
        Invoke-Fresh "Import-Module '$out/Acme'; 'a' | Get-AcmeThing -Size small" | Should -Be '<a>small 1'
    }
}

Describe 'A .ps1 that does something itself' {
    It 'stays a script: <_>' -ForEach @(
        'function x { "called" }; "top"'
        'param($Name = "top") function x { "called" }; $Name'
        'function x { "called" }; $result = x; "top"'
        'function global:CliTreeTestX { "called" }'
        'function x { "called" }; $env:CLITREE_TEST_X = 1'
        'function x { "called" }; $null = Get-Date'
        'function x { "called" }; . $PSScriptRoot/_run.ps1'
    ) {
        $null = New-Tree @{ 'x.ps1' = $_; '_run.ps1' = '"top"' }
        acme x | Should -Not -Contain called
        Remove-Item Function:CliTreeTestX, Env:CLITREE_TEST_X -ErrorAction Ignore
    }

    It 'wins over a library of its name' -Tag Posix {
        $null = New-Tree @{ 'x.ps1' = 'function a {}; function b {}'; 'x.sh' = "#!/bin/sh`necho sh" }
        acme x | Should -Be sh
    }
}

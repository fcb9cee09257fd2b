#Requires -Version 7.4
<#
.SYNOPSIS
Builds, checks and tries CliTree.

.DESCRIPTION
With only the .NET SDK installed:  dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 demo

  build   Compile, and put the whole module in out/CliTree.
  test    Build, then run the unit tests and the Pester tests.
  lint    Check the formatting of the C# and the PowerShell.
  demo    Build, then mount examples/acme.
  bench   Build, then measure CliTree beside its baselines.
  accuracy Score the module as last built on public scripts: see bench/Accuracy.
  pack    Build, then write the module's package to out/packages, and CliTree.Core's to out/nuget.
  parts   Build the native parts of some systems into out/parts, and try each launcher.
  release Build, then join out/parts into out/release: one package, each system's clitree, and checksums.
  install Build, then install the module for the current user, or into -Destination.
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('build', 'test', 'lint', 'demo', 'bench', 'accuracy', 'pack', 'parts', 'release', 'install')]
    [string] $Task = 'build',

    # For test, the Pester files to run in place of every test; for bench, the rows to measure. Wildcards work.
    # For accuracy, flags or summaries. For parts and release, systems such as linux-arm64.
    [Parameter(Position = 1)]
    [string[]] $Only,

    # For test, runs the Pester tests on PowerShell 7.4, which it fetches.
    [switch] $Oldest,

    # For test, runs the Pester tests on the Windows build of PowerShell under Wine, and fetches all but Wine.
    [switch] $Windows,

    # For test, runs the unit tests under Wine. The names that follow the task are then those of classes.
    [switch] $WindowsUnit,

    # For release, the tag that the module's version must match.
    [string] $Tag,

    # For install, the modules folder.
    [string] $Destination,

    # For accuracy, the folder of checkouts.
    [string] $Checkouts,

    # For accuracy, the part of the key to score.
    [string] $Part = '*',

    # For accuracy, the module to score.
    [string] $Module = "$PSScriptRoot/out/CliTree/CliTree.psd1",

    # For accuracy, lists each miss.
    [switch] $Misses
)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
Set-StrictMode -Version Latest

. "$PSScriptRoot/build/Module.ps1"
. "$PSScriptRoot/build/Native.ps1"
. "$PSScriptRoot/build/Checks.ps1"
. "$PSScriptRoot/build/Shipping.ps1"
. "$PSScriptRoot/build/Release.ps1"
. "$PSScriptRoot/build/Wine.ps1"

# From another shell, a list is one word.
if ($Only) { $Only = $Only -split ',' }

switch ($Task) {
    'build' { Build-Module }
    { $_ -eq 'test' -and $WindowsUnit } { Build-Module -Portable -WithTests; Invoke-UnitTestInWine $Only; break }
    'test' { Build-Module -WithTests; Invoke-Test -Only $Only -Oldest:$Oldest -Windows:$Windows }
    'pack' { Build-Module; New-Package }
    'parts' { Build-Module -Portable; Build-Part $Only }
    'release' { Build-Module -Portable; New-Release $Only $Tag }
    'install' { Build-Module; Install-Build -Destination $Destination }
    'lint' { Invoke-Lint }
    'demo' { Build-Module; Start-Demo }
    'accuracy' {
        if (-not $Checkouts) { throw 'Name the folder of checkouts with -Checkouts: see bench/Accuracy/README.md.' }
        foreach ($measure in $Only ?? ('flags', 'summaries')) {
            $choices = "-Checkouts:$Checkouts", "-Part:$Part", "-Module:$Module", "-Misses:$Misses"
            Invoke-Pwsh -NoProfile -File "$PSScriptRoot/bench/Accuracy/Measure.ps1" $measure @choices
        }
    }
    'bench' {
        Build-Module
        Invoke-Pwsh -NoProfile -File "$PSScriptRoot/bench/Measure.ps1" "-Only:$(($Only ?? '*') -join ',')"
    }
}

# Scores a built module against a key of public scripts. Each measure is the script of its name in this folder.
param(
    [Parameter(Mandatory)] [ValidateSet('flags', 'summaries')] [string] $Measure,

    # Holds each repository of the key as OWNER+NAME.
    [Parameter(Mandatory)] [string] $Checkouts,

    [string] $Part = '*',
    [string] $Module = "$PSScriptRoot/../../out/CliTree/CliTree.psd1",

    # Lists each miss above the figures.
    [switch] $Misses
)

$ErrorActionPreference = 'Stop'
$Checkouts = Convert-Path -LiteralPath $Checkouts
$scratch = [IO.Directory]::CreateTempSubdirectory('clitree-accuracy-').FullName
'CONFIG', 'STATE', 'CACHE' | ForEach-Object { Set-Item "env:XDG_${_}_HOME" (Join-Path $scratch $_) }
Import-Module $Module

try {
    $script = Get-ChildItem -LiteralPath $PSScriptRoot | Where-Object Name -EQ "$Measure.ps1"
    & $script.FullName -Checkouts $Checkouts -Part $Part -Misses:$Misses | Format-Table -AutoSize | Out-String -Width 200
}
finally {
    [IO.Directory]::Delete($scratch, $true)
}

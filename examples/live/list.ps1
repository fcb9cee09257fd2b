<#
.SYNOPSIS
List the modes
#>
param(
    # Only names that match, such as playing.*
    [string] $Name = '*'
)
. $PSScriptRoot/_lib/Modes.ps1

Get-Modes | Where-Object Name -Like $Name

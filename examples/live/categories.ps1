<#
.SYNOPSIS
List the categories that your configuration names
#>
param()
. $PSScriptRoot/_lib/Modes.ps1

Get-Categories | Sort-Object Name

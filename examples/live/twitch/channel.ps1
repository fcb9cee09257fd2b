<#
.SYNOPSIS
Get what Twitch knows of the channel
#>
param()
. $PSScriptRoot/../_lib/Twitch.ps1

Get-Channel

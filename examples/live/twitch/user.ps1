<#
.SYNOPSIS
Get what Twitch knows of a user
#>
param(
    # The login; by default the setting twitch.name
    [ValidatePattern('^\w+$', ErrorMessage = 'A login has letters, digits and underscores.')]
    [string] $Name
)
. $PSScriptRoot/../_lib/Twitch.ps1

$login = $Name ? $Name : $CliTree.Settings.Get('twitch.name')
if (-not $login) { throw [CliTree.UsageException]'Give a login, or save yours as the setting twitch.name.' }
Get-TwitchRecord users "login=$login"

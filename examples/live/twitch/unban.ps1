<#
.SYNOPSIS
End a user's ban or time-out
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The user's login
    [Parameter(Mandatory, Position = 0)]
    [ValidatePattern('^\w+$', ErrorMessage = 'A login has letters, digits and underscores.')]
    [string] $Name
)
. $PSScriptRoot/../_lib/Twitch.ps1

if (-not $PSCmdlet.ShouldProcess($Name, 'Unban the user')) { return }
$query = Get-ModerationQuery
$user = Get-TwitchRecord users "login=$Name"
Invoke-Twitch delete moderation/bans ($query + "user_id=$($user.id)")

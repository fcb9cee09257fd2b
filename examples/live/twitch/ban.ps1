<#
.SYNOPSIS
Ban a user from the chat
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The user's login
    [Parameter(Mandatory, Position = 0)]
    [ValidatePattern('^\w+$', ErrorMessage = 'A login has letters, digits and underscores.')]
    [string] $Name,

    # Why, for the user and the other moderators
    [ValidateLength(0, 500)]
    [string] $Reason
)
. $PSScriptRoot/../_lib/Twitch.ps1

if ($PSCmdlet.ShouldProcess($Name, 'Ban the user')) { Block-TwitchUser $Name $Reason }

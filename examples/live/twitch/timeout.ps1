<#
.SYNOPSIS
Keep a user from the chat for a while

.EXAMPLE
live twitch timeout someone 60 -Reason 'No spoilers'
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The user's login
    [Parameter(Mandatory, Position = 0)]
    [ValidatePattern('^\w+$', ErrorMessage = 'A login has letters, digits and underscores.')]
    [string] $Name,

    # For how long: at most two weeks
    [Parameter(Position = 1)]
    [ValidateRange(1, 1209600)]
    [int] $Seconds = 600,

    # Why, for the user and the other moderators
    [ValidateLength(0, 500)]
    [string] $Reason
)
. $PSScriptRoot/../_lib/Twitch.ps1

if ($PSCmdlet.ShouldProcess($Name, "Time the user out for $Seconds seconds")) {
    Block-TwitchUser $Name $Reason $Seconds
}

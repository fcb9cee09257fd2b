<#
.SYNOPSIS
Get or change the category on Twitch
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # Twitch's number for the new category; SAME changes nothing
    [Parameter(Position = 0)]
    [ValidatePattern('^([0-9]+|SAME)$', ErrorMessage = "Give Twitch's number for the category.")]
    [string] $Id
)
. $PSScriptRoot/../_lib/Twitch.ps1

if (-not $Id) {
    $channel = Get-Channel
    [pscustomobject]@{ Id = $channel.game_id; Name = $channel.game_name }
}
elseif ($Id -ne 'SAME' -and $PSCmdlet.ShouldProcess('Twitch', 'Change the category')) {
    Set-Channel @{ game_id = $Id }
}

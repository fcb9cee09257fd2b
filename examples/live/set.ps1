<#
.SYNOPSIS
Change a mode

.DESCRIPTION
An empty value removes the property. Twitch hears of the change at the next switch.
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # By default the current mode
    [Parameter(Position = 0)]
    [ArgumentCompleter({ . $PSScriptRoot/_lib/Modes.ps1; Get-ModeCompletions })]
    [string] $Name,

    # What stands before the status in the title
    [string] $Emoji,

    # The status while no other is set
    [string] $DefaultStatus,

    # Twitch's number for the category, or SAME to leave the channel's alone
    [ArgumentCompleter({ . $PSScriptRoot/_lib/Modes.ps1; Get-CategoryCompletions })]
    [string] $Category,

    # At most ten, of letters and digits
    [string[]] $Tags,

    # What viewers can expect, for the About page
    [string] $Description
)
. $PSScriptRoot/_lib/Modes.ps1

$mode = Get-Mode $Name
if ($PSCmdlet.ShouldProcess($mode.Name, 'Change the mode')) {
    Set-Mode $mode.Name $PSBoundParameters
    Get-Mode $mode.Name
}

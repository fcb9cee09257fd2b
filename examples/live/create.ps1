<#
.SYNOPSIS
Make a mode

.EXAMPLE
live create coding.go -Emoji 💻 -DefaultStatus 'Writing Go' -Category 1469308723 -Tags go, programming
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # Its name; dots group modes, as in playing.chess
    [Parameter(Mandatory, Position = 0)]
    [ValidatePattern('^\w[\w.-]*$', ErrorMessage = 'A name has letters, digits, dots and dashes.')]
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

if (Get-Modes | Where-Object Name -EQ $Name) {
    throw (New-Failure ModeExists "The mode '$Name' exists. Change it with 'set'.")
}
$PSBoundParameters.DefaultStatus = $DefaultStatus ? $DefaultStatus : $Name
$entry = ConvertTo-ModeEntry $PSBoundParameters
if ($PSCmdlet.ShouldProcess($Name, 'Create the mode')) {
    $CliTree.Settings.Set((Get-ModeKey $Name), $entry)
    Get-Mode $Name
}

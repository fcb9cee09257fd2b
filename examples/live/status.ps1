<#
.SYNOPSIS
Print or change the status of the current mode

.DESCRIPTION
Twitch hears of the change at the next switch.
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The new status
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Text,

    # Go back to the default status
    [switch] $Clear
)
. $PSScriptRoot/_lib/Modes.ps1

$mode = Get-Mode
if ($Text -and $Clear) { throw [CliTree.UsageException]'Give a status or -Clear, not both.' }
if (($Text -or $Clear) -and $PSCmdlet.ShouldProcess($mode.Name, 'Change the status')) {
    Set-Mode $mode.Name @{ Status = $Text }
    $mode = Get-Mode
}
Get-Status $mode

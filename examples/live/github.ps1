<#
.SYNOPSIS
Set your GitHub status, through gh
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # By default the status and the emoji of the current mode
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Text,

    # Remove the status
    [switch] $Clear
)
. $PSScriptRoot/_lib/Announcements.ps1

if ($Text -and $Clear) { throw [CliTree.UsageException]'Give a status or -Clear, not both.' }
if (-not $PSCmdlet.ShouldProcess('GitHub', 'Change the status')) { return }
if ($Text -or $Clear) { return Set-GitHubStatus "$Text" }

$mode = Get-Mode
Set-GitHubStatus (Get-Status $mode) $mode.Emoji

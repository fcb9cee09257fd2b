<#
.SYNOPSIS
Post on X, through twurl
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # By default the title of the current mode
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Text
)
. $PSScriptRoot/_lib/Announcements.ps1

$message = $Text ? "$Text" : (Get-Mode).Title
if ($PSCmdlet.ShouldProcess('X', "Post '$message'")) { Send-Post $message }

<#
.SYNOPSIS
Send a message to the channel's chat
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # By default the title of the current mode
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Text
)
. $PSScriptRoot/../_lib/Twitch.ps1

$message = $Text ? "$Text" : (Get-Mode).Title
if ($PSCmdlet.ShouldProcess('Twitch', "Say '$message'")) { Send-ChatMessage $message }

<#
.SYNOPSIS
Print or change the title on Twitch
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The new title
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Text
)
. $PSScriptRoot/../_lib/Twitch.ps1

if (-not $Text) { [CliTree.Help.TerminalText]::Line((Get-Channel).title) }
elseif ($PSCmdlet.ShouldProcess('Twitch', 'Change the title')) { Set-Channel @{ title = "$Text" } }

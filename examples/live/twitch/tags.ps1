<#
.SYNOPSIS
Print or change the tags on Twitch
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The new tags
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Tags,

    # Remove them all
    [switch] $Clear
)
. $PSScriptRoot/../_lib/Twitch.ps1

if ($Tags -and $Clear) { throw [CliTree.UsageException]'Give tags or -Clear, not both.' }
if (-not $Tags -and -not $Clear) { return (Get-Channel).tags }
if ($PSCmdlet.ShouldProcess('Twitch', 'Change the tags')) { Set-Channel @{ tags = ConvertTo-TagList $Tags } }

<#
.SYNOPSIS
Mark this moment of the stream, for editing the video later
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # What happens here, in at most 140 characters
    [Parameter(Position = 0, ValueFromRemainingArguments)]
    [string[]] $Text
)
. $PSScriptRoot/../_lib/Twitch.ps1

if (-not $PSCmdlet.ShouldProcess('Twitch', 'Mark the stream')) { return }
$body = [ordered]@{ user_id = Get-ChannelId }
if ($Text) { $body.description = "$Text" }
$marker = Invoke-Twitch post streams/markers -Body $body
$position = [timespan]::FromSeconds([double]$marker.position_seconds)
[pscustomobject]@{ Id = $marker.id; Position = $position; Description = "$Text" }

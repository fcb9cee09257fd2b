<#
.SYNOPSIS
List the streams of a category that have the most viewers
#>
param(
    # Twitch's number for it; by default the channel's own category
    [ValidatePattern('^[0-9]+$', ErrorMessage = "Give Twitch's number for the category.")]
    [ArgumentCompleter({ . $PSScriptRoot/../_lib/Modes.ps1; Get-CategoryCompletions })]
    [string] $Category,

    # How many
    [ValidateRange(1, 100)]
    [int] $Count = 10
)
. $PSScriptRoot/../_lib/Twitch.ps1

if (-not $Category) { $Category = (Get-Channel).game_id }
if (-not $Category) { throw [CliTree.UsageException]'The channel has no category, so give one.' }
foreach ($stream in Invoke-Twitch get streams "game_id=$Category", "first=$Count") {
    [pscustomobject]@{
        Name    = $stream.user_login
        Viewers = $stream.viewer_count
        Title   = [CliTree.Help.TerminalText]::Line($stream.title)
    }
}

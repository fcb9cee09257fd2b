<#
.SYNOPSIS
Go on air with a mode, and send its title, category and tags to Twitch

.EXAMPLE
live switch coding.go Fixing the parser

.EXAMPLE
live switch coding.go -Announce chat, github
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # By default the current mode, which is sent again
    [Parameter(Position = 0)]
    [ArgumentCompleter({ . $PSScriptRoot/_lib/Modes.ps1; Get-ModeCompletions })]
    [string] $Name,

    # A new status for it
    [Parameter(Position = 1, ValueFromRemainingArguments)]
    [string[]] $Status,

    # Leave the channel on Twitch alone
    [switch] $Local,

    # Where else to tell of it: in the chat, as your GitHub status, or in a post
    [ValidateSet('chat', 'github', 'post')]
    [string[]] $Announce
)
. $PSScriptRoot/_lib/Twitch.ps1
. $PSScriptRoot/_lib/Announcements.ps1

function Send-Mode([object] $Mode) {
    $fault = Get-TwitchFault
    if ($fault) { return Write-Warning "Twitch was not told. $($fault.Message)" }

    $changes = [ordered]@{ title = $Mode.Title }
    $category = $Mode.Category ? $Mode.Category : $CliTree.Settings.Get('twitch.default-category')
    if ($category -and $category -ne 'SAME') { $changes.game_id = "$category" }
    $changes.tags = ConvertTo-TagList $Mode.Tags
    Set-Channel $changes
}

$mode = Get-Mode $Name
if (-not $PSCmdlet.ShouldProcess($mode.Name, 'Switch to the mode')) { return }
if ($Status) { Set-Mode $mode.Name @{ Status = $Status } }
$CliTree.Variables.current = $mode.Name
($mode = Get-Mode)

if (-not $Local) { Send-Mode $mode }

# A service that is down does not keep the news from the others.
$failures = foreach ($place in $Announce | Select-Object -Unique) {
    try {
        switch ($place) {
            'chat' { Send-ChatMessage $mode.Title }
            'github' { Set-GitHubStatus (Get-Status $mode) $mode.Emoji }
            'post' { $null = Send-Post $mode.Title }
        }
    }
    catch [CliTree.CliTreeException] { $_.Exception.Message }
}
if ($failures) { throw (New-Failure AnnouncementFailed "$failures") }

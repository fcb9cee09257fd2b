<#
.SYNOPSIS
Go on air with a mode, and send its title, category and tags to Twitch

.EXAMPLE
live switch coding.go Fixing the parser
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

    # Leave Twitch alone
    [switch] $Local
)
. $PSScriptRoot/_lib/Twitch.ps1

$mode = Get-Mode $Name
if (-not $PSCmdlet.ShouldProcess($mode.Name, 'Switch to the mode')) { return }
if ($Status) { Set-Mode $mode.Name @{ Status = $Status } }
$CliTree.Variables.current = $mode.Name
($mode = Get-Mode)

if ($Local) { return }
if ($fault = Get-TwitchFault) { return Write-Warning "Twitch was not told. $($fault.Message)" }
$changes = [ordered]@{ title = $mode.Title }
$category = $mode.Category ? $mode.Category : $CliTree.Settings.Get('twitch.default-category')
if ($category -and $category -ne 'SAME') { $changes.game_id = $category }
if ($mode.Tags) { $changes.tags = @((ConvertTo-ModeEntry @{ Tags = $mode.Tags }).tags) }
Set-Channel $changes

<#
.SYNOPSIS
Print every mode as Markdown, for the channel's About page
#>
param()
. $PSScriptRoot/_lib/Modes.ps1

foreach ($mode in Get-Modes) {
    $status = $mode.DefaultStatus -replace '[\\*_`<\[]', '\$0'
    "$($mode.Emoji) **$status**  $($mode.Description)".Trim()
}

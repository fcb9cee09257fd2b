<#
.SYNOPSIS
Print every mode as Markdown, for the channel's About page
#>
param()
. $PSScriptRoot/_lib/Modes.ps1

Get-Modes | ForEach-Object { "$($_.Emoji) **$($_.DefaultStatus -replace '[\\*_`<\[]', '\$0')**  $($_.Description)".Trim() }

<#
.SYNOPSIS
Print the title of a mode: its emoji and its status
#>
param(
    # By default the current mode
    [ArgumentCompleter({ . $PSScriptRoot/_lib/Modes.ps1; Get-ModeCompletions })]
    [string] $Name
)
. $PSScriptRoot/_lib/Modes.ps1

(Get-Mode $Name).Title

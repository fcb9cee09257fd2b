<#
.SYNOPSIS
Delete modes, named or piped in
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The mode
    [Parameter(Mandatory, Position = 0, ValueFromPipelineByPropertyName)]
    [ArgumentCompleter({ . $PSScriptRoot/_lib/Modes.ps1; Get-ModeCompletions })]
    [string] $Name
)
begin { . $PSScriptRoot/_lib/Modes.ps1 }
process {
    $mode = Get-Mode $Name
    if (-not $PSCmdlet.ShouldProcess($mode.Name, 'Delete the mode')) { return }
    if (-not $CliTree.Settings.Remove((Get-ModeKey $mode.Name))) { throw (New-Failure ModeNotFound "The mode '$Name' is not in your own configuration; 'config list' shows where it is.") }
    if ($mode.IsCurrent) { $CliTree.Variables.current = $null }
}

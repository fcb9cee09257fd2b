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
    if (-not $CliTree.Settings.Remove((Get-ModeKey $mode.Name))) {
        $message = "The mode '$Name' is not in your own configuration; 'config list' shows where it is."
        throw (New-Failure ModeNotFound $message)
    }
    if ($mode.IsCurrent) { $CliTree.Variables.current = $null }
}

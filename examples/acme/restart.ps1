<#
.SYNOPSIS
Restart servers, named or piped in

.DESCRIPTION
The servers of this example are made up, so nothing really restarts.

.EXAMPLE
acme hosts | Where-Object Load -gt 2 | acme restart -WhatIf
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The server to restart
    [Parameter(Mandatory, Position = 0, ValueFromPipelineByPropertyName)]
    [ArgumentCompletions('web-1', 'web-2', 'db-1')]
    [string] $Name,

    # How to treat open connections
    [ValidateSet('Graceful', 'Immediate')]
    [string] $Mode = 'Graceful'
)
process {
    if ($PSCmdlet.ShouldProcess($Name, "$Mode restart")) {
        [pscustomobject]@{ Name = $Name; Mode = $Mode; State = 'Restarted' }
    }
}

# Measures CliTree beside its baselines, interleaved in one run, and prints the ratios. Each file in Rows adds its own.
param([string] $Only = '*')

$ErrorActionPreference = 'Stop'
$Checkout = Split-Path $PSScriptRoot
$ModulePath = Join-Path $Checkout 'out/CliTree/CliTree.psd1'
$Scratch = [IO.Directory]::CreateTempSubdirectory('clitree-bench-').FullName
'CONFIG', 'STATE', 'CACHE' | ForEach-Object { Set-Item "env:XDG_${_}_HOME" (Join-Path $Scratch $_) }
$env:POWERSHELL_UPDATECHECK, $env:POWERSHELL_TELEMETRY_OPTOUT = 'Off', '1'

. "$Checkout/build/Module.ps1"
. "$Checkout/build/Native.ps1"
. "$PSScriptRoot/Timing.ps1"
Import-Module $ModulePath

$failures = 0
try {
    $system = [Runtime.InteropServices.RuntimeInformation]::OSDescription
    "PowerShell $($PSVersionTable.PSVersion) on $system, $([Environment]::ProcessorCount) cores"
    '{0,-54} {1,11} {2,11} {3,8}  {4}' -f 'Work', 'CliTree', 'Baseline', 'Ratio', 'Target'
    foreach ($pattern in $Only -split ',') {
        foreach ($rows in Get-ChildItem -LiteralPath "$PSScriptRoot/Rows" -Filter "$pattern.ps1") {
            # One file's failure should not cost the figures of the others.
            try { & $rows.FullName }
            catch {
                "FAILED in $($rows.Name): $_"
                $failures++
            }
        }
    }
}
finally {
    [IO.Directory]::Delete($Scratch, $true)
}

exit $failures

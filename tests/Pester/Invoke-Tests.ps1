# Runs the Pester tests in this process, with a temporary folder in place of the user's config, state and cache.
param([string] $Pester, [string] $Only = '*')

$ErrorActionPreference = 'Stop'
$sandbox = [IO.Directory]::CreateTempSubdirectory('clitree-pester-').FullName
'CONFIG', 'STATE', 'CACHE', 'DATA' | ForEach-Object { Set-Item "env:XDG_${_}_HOME" (Join-Path $sandbox $_.ToLowerInvariant()) }
$env:POWERSHELL_UPDATECHECK = 'Off'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'

Import-Module $Pester
$configuration = New-PesterConfiguration
$configuration.Run.Path = @($Only -split ',' | ForEach-Object { Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$_.Tests.ps1" -Recurse } | ForEach-Object FullName)
$configuration.Run.PassThru = $true
$configuration.Output.StackTraceVerbosity = 'FirstLine'
$ErrorActionPreference = 'Continue'
try { $result = Invoke-Pester -Configuration $configuration } finally { Remove-Item -LiteralPath $sandbox -Recurse -Force }

$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
"Pester: $($result.PassedCount) passed, $failed failed, $($result.SkippedCount) skipped"
exit [int]($failed -gt 0 -or -not $result.PassedCount)

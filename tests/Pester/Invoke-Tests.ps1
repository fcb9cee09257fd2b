# Runs the Pester tests in this process, with a temporary folder in place of the user's config, state and cache.
param([string] $Pester, [string] $Only = '*')

$ErrorActionPreference = 'Stop'
$all = Get-ChildItem -LiteralPath $PSScriptRoot -Recurse -File
$files = foreach ($pattern in $Only -split ',') { $all | Where-Object Name -Like "$pattern.Tests.ps1" }
if (-not $files) { throw "No test file matches '$Only'." }

$sandbox = [IO.Directory]::CreateTempSubdirectory('clitree-pester-').FullName
foreach ($kind in 'CONFIG', 'STATE', 'CACHE', 'DATA') {
    Set-Item "env:XDG_${kind}_HOME" (Join-Path $sandbox $kind.ToLowerInvariant())
}
$env:POWERSHELL_UPDATECHECK = 'Off'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'

# It is for the build, and some tests expect no variable of CliTree's.
Remove-Item env:CLITREE_SKIP_NATIVE -ErrorAction Ignore

Import-Module $Pester
. "$PSScriptRoot/Support/Platforms.ps1"

$configuration = New-PesterConfiguration
$configuration.Run.Path = @($files.FullName)
$configuration.Filter.ExcludeTag = @(Get-UnfitTag)
$configuration.Run.PassThru = $true
$configuration.Output.StackTraceVerbosity = 'FirstLine'
$ErrorActionPreference = 'Continue'
try { $result = Invoke-Pester -Configuration $configuration }
finally { Remove-Item -LiteralPath $sandbox -Recurse -Force }

$result.Skipped | Group-Object { $_.ErrorRecord.Exception.Message -replace '^is skipped,? (because )?' } | ForEach-Object {
    $places = $_.Group | ForEach-Object { $_.Block.BlockContainer.Item.Name -replace '\.Tests\.ps1$' }
    "Skipped $($_.Count), because $($_.Name): $(($places | Select-Object -Unique) -join ', ')"
}

$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
if ($failed -and -not $IsLinux) { 'A test that cannot hold on this system needs a tag: see CONTRIBUTING.md.' }
"Left out by the tags $((Get-UnfitTag) -join ', '): $($result.NotRunCount)"
"Pester: $($result.PassedCount) passed, $failed failed, $($result.SkippedCount) skipped"

# The tags must not come to skip nearly everything unnoticed.
$fewest = $Only -eq '*' ? 200 : 1
if ($result.PassedCount -lt $fewest) { "Too few tests ran: at least $fewest must pass." }
exit [int] ($failed -gt 0 -or $result.PassedCount -lt $fewest)

<#
.SYNOPSIS
Take over the modes and settings in a values file of the original live script

.DESCRIPTION
The file is left as it is. A mode or a setting that you already have is kept, unless you give -Force.
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # By default values in CONFIG_DIR, or in live under the configuration folder
    [Parameter(Position = 0)]
    [string] $Path,

    # Replace what you already have
    [switch] $Force
)
. $PSScriptRoot/_lib/ValuesFile.ps1

if (-not $Path) { $Path = Get-DefaultValuesPath }
$file = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Path)
$found = Read-ValuesFile $file
if (-not $PSCmdlet.ShouldProcess($file, "Import $($found.Modes.Count) modes")) { return }

# One faulty entry does not keep the others out.
function Import-Entry([string] $What, [scriptblock] $Save) {
    try { & $Save }
    catch { Write-LeftOut "${file}: $What is left out. $($_.Exception.Message)" }
}

foreach ($key in $found.Settings.Keys) {
    $own = $CliTree.Settings.Get($key)
    $isUnset = $null -eq $own -or ($key -eq 'maxstatus' -and $own -eq 80)
    if ($Force -or $isUnset) { Import-Entry $key { $CliTree.Settings.Set($key, $found.Settings[$key]) } }
}

$known = @(Get-Modes | ForEach-Object { $_.Name })
$imported = [Collections.Generic.List[string]]::new()
foreach ($name in $found.Modes.Keys) {
    $existing = @($known -eq $name)[0]
    if ($existing -and -not $Force) {
        Write-Warning "The mode '$existing' exists, and is kept."
        continue
    }

    $values = $found.Modes[$name]
    if ($values.Tags) { $values.Tags = @(ConvertFrom-OldTags $values.Tags $found.TagNames $file) }
    if (-not $values.DefaultStatus) { $values.DefaultStatus = $name }

    # The script saved a missing category as null.
    if ($values.Category -eq 'null') { $values.Remove('Category') }
    Import-Entry "the mode $name" {
        $CliTree.Settings.Set((Get-ModeKey ($existing ?? $name)), (ConvertTo-ModeEntry $values))
        $imported.Add($name)
    }
}

if ($found.Current -in $imported -and ($Force -or -not $CliTree.Variables.current)) {
    $CliTree.Variables.current = $found.Current
}
Get-Modes | Where-Object Name -In $imported

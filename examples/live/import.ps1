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
    [string] $Path = (Join-Path ($env:CONFIG_DIR ? $env:CONFIG_DIR : "$($env:XDG_CONFIG_HOME ? $env:XDG_CONFIG_HOME : "$HOME/.config")/live") values),

    # Replace what you already have
    [switch] $Force
)
. $PSScriptRoot/_lib/Modes.ps1

$file = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Path)
try { $lines = [CliTree.Storage.TextFile]::Read($file, 8MB).Text -split '\r\n|\r|\n' } catch { throw $_.Exception.InnerException }

$properties = @{ 'emoji' = 'Emoji'; 'status.default' = 'DefaultStatus'; 'status' = 'Status'; 'category' = 'Category'; 'tags' = 'Tags'; 'description' = 'Description'; 'name' = 'Name' }
$modes, $settings, $tagNames, $current, $number = [ordered]@{}, [ordered]@{}, @{}, $null, 0
foreach ($line in $lines) {
    $number++
    $key, $value = ($line -split '=', 2).Trim()
    if ($line -match '^\s*(#|$)' -or $value -eq '') { continue }
    switch -Regex ($null -eq $value ? '' : $key.ToLowerInvariant()) {
        '^mode\.(.+?)\.(status\.default|name|emoji|status|category|tags|description)$' { ($modes[$Matches[1]] ??= @{})[$properties[$Matches[2]]] = $value }
        '^tag\.(.+)' { $tagNames[$value] = $Matches[1] }
        '^cat\.([0-9]+)$' { $settings["categories.`"$($Matches[1])`""] = $value }
        '^(maxstatus|twitch\.id|twitch\.name|twitch\.default\.category)$' { $settings[$_.Replace('default.', 'default-')] = $value }
        '^current$' { $current = $value }
        default { Write-Warning ([CliTree.Help.TerminalText]::Line("${file}:${number}: '$key' is not a key=value line that live knows, and is left out.")) }
    }
}
if (-not $PSCmdlet.ShouldProcess($file, "Import $($modes.Count) modes")) { return }

# One faulty entry does not keep the others out.
function Import-Entry([string] $What, [scriptblock] $Save) {
    try { & $Save } catch { Write-Warning ([CliTree.Help.TerminalText]::Line("${file}: $What is left out. $($_.Exception.Message)")) }
}

foreach ($key in $settings.Keys | Where-Object { $Force -or $CliTree.Settings.Get($_) -in $null, ($_ -eq 'maxstatus' ? 80 : $null) }) {
    Import-Entry $key { $CliTree.Settings.Set($key, $settings[$key]) }
}
$known, $imported = @(Get-Modes | ForEach-Object { $_.Name }), [Collections.Generic.List[string]]::new()
foreach ($name in $modes.Keys) {
    if ($name -in $known -and -not $Force) { Write-Warning "The mode '$($known -eq $name)' exists, and is kept."; continue }

    # Twitch has retired the numbers of tags, and the script saved a missing category as null.
    $values = $modes[$name]
    $nameless, $tags = @(Split-Tags $values.Tags | ForEach-Object { $tagNames[$_] ?? $_ }).Where({ $_ -match '^[0-9a-f-]{36}$' }, 'Split')
    if ($nameless) { Write-Warning "${file}: the tag $nameless has no short name, and is left out." }
    if ($values.Tags) { $values.Tags = $tags }
    if ($values.Category -eq 'null') { $values.Remove('Category') }
    if (-not $values.DefaultStatus) { $values.DefaultStatus = $name }
    Import-Entry "the mode $name" { $CliTree.Settings.Set((Get-ModeKey (@($known -eq $name)[0] ?? $name)), (ConvertTo-ModeEntry $values)); $imported.Add($name) }
}
if ($current -in $imported -and ($Force -or -not $CliTree.Variables.current)) { $CliTree.Variables.current = $current }
Get-Modes | Where-Object Name -In $imported

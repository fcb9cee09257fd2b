# Modes live under `modes` in the configuration, where they can be edited by hand too.

$ErrorActionPreference = 'Stop'
Set-StrictMode -Off

# Where each property of a mode is saved.
$ModeKeys = [ordered]@{ Emoji = 'emoji'; DefaultStatus = 'default'; Status = 'status'; Category = 'category'; Tags = 'tags'; Description = 'description' }

# A failure of this type is shown as one plain line.
function New-Failure([string] $Id, [string] $Message) {
    [CliTree.CliTreeException]::new($Id, [CliTree.Help.TerminalText]::Line($Message))
}

function Get-ModeKey([string] $Name) { 'modes.' + (ConvertTo-Json $Name) }

function Get-Modes {
    $modes = $CliTree.Settings.Get('modes')
    if ($null -eq $modes) { return }
    if ($modes -isnot [Management.Automation.PSCustomObject]) { throw (New-Failure InvalidSetting 'The setting modes must be a map of names that differ in more than letter case.') }
    foreach ($entry in $modes.PSObject.Properties | Sort-Object Name) {
        $mode = [ordered]@{ Name = $entry.Name }
        foreach ($property in $ModeKeys.Keys) { $mode[$property] = [CliTree.Help.TerminalText]::Block("$($entry.Value.($ModeKeys[$property]))") }
        $mode.Tags = @(Split-Tags $mode.Tags)
        $mode.Title = "$($mode.Emoji) $($mode.Status ? $mode.Status : $mode.DefaultStatus)".Trim()
        $mode.IsCurrent = $entry.Name -eq $CliTree.Variables.current
        [pscustomobject]$mode | Add-Member MemberSet PSStandardMembers ([Management.Automation.PSMemberInfo[]]@(
                [Management.Automation.PSPropertySet]::new('DefaultDisplayPropertySet', [string[]]('Name', 'IsCurrent', 'Title', 'Tags')))) -PassThru
    }
}

# The mode of a name, or with none the current one.
function Get-Mode([string] $Name) {
    if (-not $Name) { $Name = $CliTree.Variables.current }
    if (-not $Name) { throw (New-Failure ModeNotFound "No mode is on air. Make one with 'create', and choose it with 'switch'.") }
    $modes = @(Get-Modes)
    ($modes | Where-Object Name -EQ $Name) ?? $(throw (New-Failure ModeNotFound "There is no mode '$Name'.$(if ($modes) { " The modes are: $($modes.Name -join ', ')." })"))
}

function Get-ModeCompletions {
    Get-Modes | ForEach-Object { [CliTree.Completion.Candidate]::new($_.Name, $_.Title, 'Value') }
}

function Split-Tags([string[]] $Text) { $Text -split '[\s,]+' -ne '' }

# The saved form of the properties among some values, once all have passed Twitch's limits.
function ConvertTo-ModeEntry([Collections.IDictionary] $Values) {
    $entry, $longest = [ordered]@{}, $CliTree.Settings.Get('maxstatus')
    foreach ($property in $ModeKeys.Keys | Where-Object { $_ -in $Values.Keys }) {
        $value = $property -eq 'Tags' ? @(Split-Tags $Values[$property]) : "$($Values[$property])"
        $fault = switch -Wildcard ($property) {
            '*Status' { if (@($value.EnumerateRunes()).Count -gt $longest) { "The status '$value' is longer than maxstatus, $longest characters." } }
            'Category' { if ($value -notmatch '^([0-9]*|SAME)$') { "'$value' is no category: give Twitch's number for it, or SAME." } }
            'Tags' { if ($value.Count -gt 10 -or ($value | Where-Object Length -GT 25)) { "Twitch takes at most ten tags of 25 characters each, not '$value'." } }
        }
        if ($fault) { throw (New-Failure InvalidMode $fault) }
        $entry[$ModeKeys[$property]] = $value
    }
    $entry
}

# Saves the given properties of a mode. An empty one is removed.
function Set-Mode([string] $Name, [Collections.IDictionary] $Values) {
    foreach ($change in (ConvertTo-ModeEntry $Values).GetEnumerator()) {
        $key = "$(Get-ModeKey $Name).$($change.Key)"
        if ($change.Value) { $CliTree.Settings.Set($key, $change.Value) } else { $null = $CliTree.Settings.Remove($key) }
    }
}

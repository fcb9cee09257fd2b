# Modes live under `modes` in the configuration, where they can be edited by hand too.

$ErrorActionPreference = 'Stop'
Set-StrictMode -Off

# Where each property of a mode is saved.
$ModeKeys = [ordered]@{
    Emoji         = 'emoji'
    DefaultStatus = 'default'
    Status        = 'status'
    Category      = 'category'
    Tags          = 'tags'
    Description   = 'description'
}

# Twitch refuses the whole update for a tag with a space or a special character.
$TagPattern = '^[\p{L}\p{M}\p{N}]+$'

# A failure of this type is shown as one plain line.
function New-Failure([string] $Id, [string] $Message) {
    [CliTree.CliTreeException]::new($Id, [CliTree.Help.TerminalText]::Line($Message))
}

function Get-ModeKey([string] $Name) { 'modes.' + (ConvertTo-Json $Name) }

function Split-Tags([string[]] $Text) { $Text -split '[\s,]+' -ne '' }

function Get-Status([object] $Mode) { $Mode.Status ? $Mode.Status : $Mode.DefaultStatus }

function ConvertTo-Mode([string] $Name, [object] $Saved) {
    $mode = [ordered]@{ Name = $Name }
    foreach ($property in $ModeKeys.Keys) {
        $value = $Saved.($ModeKeys[$property])
        $mode[$property] = [CliTree.Help.TerminalText]::Block("$value")
    }
    $mode.Tags = @(Split-Tags $mode.Tags)
    $mode.Title = "$($mode.Emoji) $(Get-Status $mode)".Trim()
    $mode.IsCurrent = $Name -eq $CliTree.Variables.current

    [string[]] $columns = 'Name', 'IsCurrent', 'Title', 'Tags'
    $table = [Management.Automation.PSPropertySet]::new('DefaultDisplayPropertySet', $columns)
    [pscustomobject]$mode |
        Add-Member MemberSet PSStandardMembers ([Management.Automation.PSMemberInfo[]]$table) -PassThru
}

function Get-Modes {
    $modes = $CliTree.Settings.Get('modes')
    if ($null -eq $modes) { return }
    if ($modes -isnot [Management.Automation.PSCustomObject]) {
        $message = 'The setting modes must be a map of names that differ in more than letter case.'
        throw (New-Failure InvalidSetting $message)
    }
    $modes.PSObject.Properties | Sort-Object Name | ForEach-Object { ConvertTo-Mode $_.Name $_.Value }
}

# The mode of a name, or with none the current one.
function Get-Mode([string] $Name) {
    if (-not $Name) { $Name = $CliTree.Variables.current }
    if (-not $Name) {
        throw (New-Failure ModeNotFound "No mode is on air. Make one with 'create', and choose it with 'switch'.")
    }
    $modes = @(Get-Modes)
    $mode = $modes | Where-Object Name -EQ $Name
    if ($mode) { return $mode }

    $message = "There is no mode '$Name'."
    if ($modes) { $message += " The modes are: $($modes.Name -join ', ')." }
    throw (New-Failure ModeNotFound $message)
}

function Get-ModeCompletions {
    Get-Modes | ForEach-Object { [CliTree.Completion.Candidate]::new($_.Name, $_.Title, 'Value') }
}

function Get-Categories {
    $CliTree.Settings.Get('categories').PSObject.Properties |
        ForEach-Object { [pscustomobject]@{ Id = $_.Name; Name = [CliTree.Help.TerminalText]::Line("$($_.Value)") } }
}

function Get-CategoryCompletions {
    Get-Categories | ForEach-Object { [CliTree.Completion.Candidate]::new($_.Id, $_.Name, 'Value') }
}

# Why Twitch would refuse a value for a property; nothing when it would not.
function Get-ModeFault([string] $Property, [object] $Value) {
    $longest = $CliTree.Settings.Get('maxstatus')
    if ($Property -like '*Status' -and @($Value.EnumerateRunes()).Count -gt $longest) {
        return "The status '$Value' is longer than maxstatus, $longest characters."
    }
    if ($Property -eq 'Category' -and $Value -notmatch '^([0-9]*|SAME)$') {
        return "'$Value' is no category: give Twitch's number for it, or SAME."
    }
    if ($Property -ne 'Tags') { return }
    if ($Value.Count -gt 10 -or ($Value | Where-Object Length -GT 25)) {
        return "Twitch takes at most ten tags of 25 characters each, not '$Value'."
    }
    $odd = $Value -notmatch $TagPattern
    if ($odd) { return "Twitch takes only letters and digits in a tag, not '$odd'." }
}

# The saved form of the properties among some values, once all have passed Twitch's limits.
function ConvertTo-ModeEntry([Collections.IDictionary] $Values) {
    $entry = [ordered]@{}
    foreach ($property in $ModeKeys.Keys | Where-Object { $_ -in $Values.Keys }) {
        $value = $property -eq 'Tags' ? @(Split-Tags $Values[$property]) : "$($Values[$property])"
        $fault = Get-ModeFault $property $value
        if ($fault) { throw (New-Failure InvalidMode $fault) }
        $entry[$ModeKeys[$property]] = $value
    }
    $entry
}

# Saves the given properties of a mode. An empty one is removed.
function Set-Mode([string] $Name, [Collections.IDictionary] $Values) {
    foreach ($change in (ConvertTo-ModeEntry $Values).GetEnumerator()) {
        $key = "$(Get-ModeKey $Name).$($change.Key)"
        if ($change.Value) { $CliTree.Settings.Set($key, $change.Value) }
        else { $null = $CliTree.Settings.Remove($key) }
    }
}

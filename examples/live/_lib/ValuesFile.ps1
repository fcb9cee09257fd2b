# Reads the key=value file of the original live script.

. $PSScriptRoot/Modes.ps1

$ValuesProperties = @{
    'name'           = 'Name'
    'emoji'          = 'Emoji'
    'status.default' = 'DefaultStatus'
    'status'         = 'Status'
    'category'       = 'Category'
    'tags'           = 'Tags'
    'description'    = 'Description'
}

function Write-LeftOut([string] $Message) { Write-Warning ([CliTree.Help.TerminalText]::Line($Message)) }

function Get-DefaultValuesPath {
    if ($env:CONFIG_DIR) { return Join-Path $env:CONFIG_DIR values }
    $configHome = $env:XDG_CONFIG_HOME ? $env:XDG_CONFIG_HOME : "$HOME/.config"
    Join-Path $configHome live values
}

# Its modes and settings, the short names of its tags, and its current mode.
function Read-ValuesFile([string] $File) {
    try { $lines = [CliTree.Storage.TextFile]::Read($File, 8MB).Text -split '\r\n|\r|\n' }
    catch { throw $_.Exception.InnerException }

    $found = @{ Modes = [ordered]@{}; Settings = [ordered]@{}; TagNames = @{}; Current = $null }
    $number = 0
    foreach ($line in $lines) {
        $number++
        $key, $value = ($line -split '=', 2).Trim()
        if ($line -match '^\s*(#|$)' -or $value -eq '') { continue }
        $knownKey = $null -eq $value ? '' : $key.ToLowerInvariant()
        switch -Regex ($knownKey) {
            '^mode\.(.+?)\.(status\.default|name|emoji|status|category|tags|description)$' {
                $found.Modes[$Matches[1]] ??= @{}
                $found.Modes[$Matches[1]][$ValuesProperties[$Matches[2]]] = $value
            }
            '^tag\.(.+)' { $found.TagNames[$value] = $Matches[1] }
            '^cat\.([0-9]+)$' { $found.Settings["categories.`"$($Matches[1])`""] = $value }
            '^(maxstatus|twitch\.id|twitch\.name)$' { $found.Settings[$_] = $value }
            '^twitch\.default\.category$' { $found.Settings['twitch.default-category'] = $value }
            '^current$' { $found.Current = $value }
            default {
                Write-LeftOut "${File}:${number}: '$key' is not a key=value line that live knows, and is left out."
            }
        }
    }
    $found
}

# Twitch has retired the numbers of tags, so they become their short names.
function ConvertFrom-OldTags([string] $Text, [hashtable] $Names, [string] $File) {
    foreach ($word in Split-Tags $Text) {
        $tag = $Names[$word] ?? $word
        if ($tag -match $TagPattern) {
            $tag
            continue
        }
        $fault = $tag -match '^[0-9a-f-]{36}$' ? 'no short name' : 'a character that Twitch refuses'
        Write-LeftOut "${File}: the tag $tag has $fault, and is left out."
    }
}

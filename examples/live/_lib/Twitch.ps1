# Reaches Twitch through its own `twitch` program, which holds the login.

. $PSScriptRoot/Modes.ps1

function Find-Twitch { Get-Command twitch -CommandType Application -ErrorAction Ignore | Select-Object -First 1 }

# Why the channel cannot be reached; nothing when it can.
function Get-TwitchFault([switch] $ForAnyChannel) {
    if (-not (Find-Twitch)) { New-Failure ProgramNotFound "The program 'twitch' was not found on PATH. Install the Twitch CLI, and run 'twitch configure'." }
    elseif (-not $ForAnyChannel -and -not $CliTree.Settings.Get('twitch.id')) { New-Failure SettingNotFound "The setting twitch.id is missing. 'twitch user NAME' shows your id, and 'config set' saves it." }
}

# The data of the answer. A refusal is JSON too, and may come with any exit code.
function Invoke-Twitch([string] $Method, [string] $Resource, [string] $Query, [Collections.IDictionary] $Body) {
    if ($fault = Get-TwitchFault -ForAnyChannel:($Resource -eq 'users')) { throw $fault }
    $PSNativeCommandUseErrorActionPreference, $PSNativeCommandArgumentPassing = $false, 'Standard'
    $words = @('api', $Method, $Resource, '-q', $Query) + @(if ($Body) { '-b', (ConvertTo-Json $Body -Compress -EscapeHandling EscapeNonAscii) })
    $text = (& (Find-Twitch) @words) -join "`n"
    $answer = if ($text -and (Test-Json $text -ErrorAction Ignore)) { ConvertFrom-Json $text }
    if ($LASTEXITCODE -or $answer.error -or $answer.status -ge 400 -or ($Method -eq 'get' -and -not $answer)) {
        throw (New-Failure TwitchFailed "twitch api $Method $Resource failed: $($answer.message ?? ($text ? $text : "exit code $LASTEXITCODE"))")
    }
    if ($Method -eq 'get') { $answer.data ? $answer.data[0] : $(throw (New-Failure TwitchFailed "Twitch has no $Resource with $Query.")) }
}

function Get-Channel { Invoke-Twitch get channels "broadcaster_id=$($CliTree.Settings.Get('twitch.id'))" }

function Set-Channel([Collections.IDictionary] $Changes) { Invoke-Twitch patch channels "broadcaster_id=$($CliTree.Settings.Get('twitch.id'))" $Changes }

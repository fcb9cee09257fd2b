# Reaches Twitch's Helix API through the `twitch` program.

. $PSScriptRoot/Programs.ps1

# What a user token needs in order to change each resource.
$TwitchScopes = @{
    'channels'        = 'channel:manage:broadcast'
    'streams/markers' = 'channel:manage:broadcast'
    'chat/messages'   = 'user:write:chat'
    'moderation/bans' = 'moderator:manage:banned_users'
}

# Why the channel cannot be reached; nothing when it can.
function Get-TwitchFault {
    if (-not (Find-Program twitch)) { return New-MissingProgramFailure twitch }
    if (-not $CliTree.Settings.Get('twitch.id')) {
        $message = "The setting twitch.id is missing. 'twitch user NAME' shows your id, and 'config set' saves it."
        New-Failure SettingNotFound $message
    }
}

function Get-ChannelId {
    $fault = Get-TwitchFault
    if ($fault) { throw $fault }
    "$($CliTree.Settings.Get('twitch.id'))"
}

# The records of the answer. A refusal is JSON too.
function Invoke-Twitch([string] $Method, [string] $Resource, [string[]] $Query, [Collections.IDictionary] $Body) {
    $words = @('api', $Method, $Resource)
    foreach ($pair in $Query) { $words += '-q', $pair }
    if ($Body) { $words += '-b', (ConvertTo-Body $Body) }
    $said = Invoke-Program twitch $words

    # A change that has nothing to report is answered with 204. Since 1.1.20 the program exits 1 on that.
    if ($said.Text -cmatch '(?m)^Endpoint responded with status 204\r?$') { return }

    $answer = $said.Answer
    if ($answer -and -not ($said.ExitCode -or $answer.error -or $answer.status -ge 400)) { return $answer.data }

    $message = "twitch api $Method $Resource failed: $($answer.message ?? $said.Text)"
    if ($answer.status -eq 401 -and $Method -ne 'get') {
        $scopes = $TwitchScopes.Values | Sort-Object -Unique
        $message += " It needs a user token with $($TwitchScopes[$Resource]). Run: twitch token -u -s '$scopes'"
    }
    throw (New-Failure TwitchFailed $message)
}

function Get-TwitchRecord([string] $Resource, [string] $Query) {
    $records = @(Invoke-Twitch get $Resource $Query)
    if (-not $records) { throw (New-Failure TwitchFailed "Twitch has no $Resource with $Query.") }
    $records[0]
}

function Get-Channel { Get-TwitchRecord channels "broadcaster_id=$(Get-ChannelId)" }

function Set-Channel([Collections.IDictionary] $Changes) {
    Invoke-Twitch patch channels "broadcaster_id=$(Get-ChannelId)" $Changes
}

# Tags as an update holds them. An update with no list keeps the old tags, and an empty list clears them.
function ConvertTo-TagList([string[]] $Tags) { , @((ConvertTo-ModeEntry @{ Tags = $Tags }).tags) }

function Send-ChatMessage([string] $Text) {
    $id = Get-ChannelId
    $body = [ordered]@{ broadcaster_id = $id; sender_id = $id; message = $Text }
    $sent = Invoke-Twitch post chat/messages -Body $body

    # A message that moderation drops is still answered with 200.
    if (-not $sent.is_sent) {
        throw (New-Failure TwitchFailed "Twitch dropped the message: $($sent.drop_reason.message)")
    }
}

# You moderate your own channel.
function Get-ModerationQuery {
    $id = Get-ChannelId
    "broadcaster_id=$id", "moderator_id=$id"
}

# With no seconds the ban has no end.
function Block-TwitchUser([string] $Login, [string] $Reason, [int] $Seconds) {
    $query = Get-ModerationQuery
    $ban = [ordered]@{ user_id = (Get-TwitchRecord users "login=$Login").id }
    if ($Seconds) { $ban.duration = $Seconds }
    if ($Reason) { $ban.reason = $Reason }
    $made = Invoke-Twitch post moderation/bans $query @{ data = $ban }
    [pscustomobject]@{ Name = $Login; Id = $made.user_id; Until = $made.end_time }
}

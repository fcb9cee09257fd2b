# Tells people outside Twitch what the stream is about.

. $PSScriptRoot/Programs.ps1

# With no message and no emoji, the status is cleared.
function Set-GitHubStatus([string] $Message, [string] $Emoji) {
    $query = 'mutation($message: String, $emoji: String) ' +
    '{ changeUserStatus(input: {message: $message, emoji: $emoji}) { status { message } } }'

    # A raw field is never read as a number, or as the name of a file.
    $words = 'api', 'graphql', '--raw-field', "query=$query"
    if ($Message) { $words += '--raw-field', "message=$Message" }
    if ($Emoji) { $words += '--raw-field', "emoji=$Emoji" }
    $said = Invoke-Program gh $words
    if ($said.ExitCode) {
        $cause = @($said.Answer.errors.message)[0] ?? $said.Answer.message ?? $said.Text
        throw (New-Failure GitHubFailed "The GitHub status was not changed: $cause")
    }
}

function Send-Post([string] $Text) {
    # Without this header twurl would read the body as a form.
    $words = '-X', 'POST', '-A', 'Content-Type: application/json', '-d', (ConvertTo-Body @{ text = $Text }), '/2/tweets'
    $said = Invoke-Program twurl $words

    # twurl exits 0 whatever the service answers.
    $answer = $said.Answer
    if (-not $answer.data.id) {
        $cause = $answer.detail ?? @($answer.errors.message)[0] ?? $said.Text
        throw (New-Failure PostFailed "The post was not made: $cause")
    }
    [pscustomobject]@{ Id = $answer.data.id; Text = $Text }
}

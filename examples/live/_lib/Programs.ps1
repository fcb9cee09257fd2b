# Each service is reached through its own program, which holds the login.

. $PSScriptRoot/Modes.ps1

$ProgramAdvice = @{
    twitch = "Install the Twitch CLI, and log in with 'twitch configure' and 'twitch token -u'."
    gh     = "Install the GitHub CLI, and log in with 'gh auth login --scopes user'."
    twurl  = "Install it, and log in with 'twurl authorize'."
}

function Find-Program([string] $Name) {
    Get-Command $Name -CommandType Application -ErrorAction Ignore | Select-Object -First 1
}

function New-MissingProgramFailure([string] $Name) {
    New-Failure ProgramNotFound "The program '$Name' was not found on PATH. $($ProgramAdvice[$Name])"
}

# ASCII survives whatever code page the arguments pass through.
function ConvertTo-Body([Collections.IDictionary] $Fields) {
    ConvertTo-Json $Fields -Compress -EscapeHandling EscapeNonAscii
}

# What a program said: its exit code, its text on both streams, and the JSON object in its output, if any.
function Invoke-Program([string] $Name, [string[]] $Words) {
    $program = Find-Program $Name
    if (-not $program) { throw (New-MissingProgramFailure $Name) }

    # On Windows a Ruby gem starts through a batch file, where cmd.exe would act on & and % in a message.
    if ($program.Extension -in '.bat', '.cmd' -and $Words -match '[&|<>^%!"]') {
        throw (New-Failure UnsafeArgument "'$($program.Source)' is a batch file, which cannot be given JSON safely.")
    }

    $PSNativeCommandUseErrorActionPreference = $false
    $PSNativeCommandArgumentPassing = 'Standard'
    $lines = @(& $program @Words 2>&1)
    $output = $lines.Where({ $_ -is [string] }) -join "`n"

    # twitch follows its answer with a notice when it has a new release.
    $json = [regex]::Match($output, '(?s)\{.*\}').Value
    $answer = if ($json -and (Test-Json $json -ErrorAction Ignore)) { ConvertFrom-Json $json }
    $text = ($lines -join "`n").Trim()
    [pscustomobject]@{ ExitCode = $LASTEXITCODE; Answer = $answer; Text = $text ? $text : "exit code $LASTEXITCODE" }

    # The caller judges the answer. twitch exits 1 after some successes, which must not become this command's code.
    $global:LASTEXITCODE = 0
}

# Drives a program in a pseudo-terminal, through a tmux server of the test's own.

function Start-Terminal($Command) {
    Assert-Program tmux
    $script:TerminalSocket = Join-Path ([IO.Path]::GetTempPath()) "clitree-$([IO.Path]::GetRandomFileName())"
    tmux -u -S $script:TerminalSocket -f /dev/null new-session -d -x 110 -y 50 @Command
}

# An interactive pwsh that has run a script, at the prompt READY>.
function Start-PwshTerminal($Script) {
    $file = Join-Path $TestDrive "$([IO.Path]::GetRandomFileName()).ps1"
    $setup = @(
        "Import-Module '$ModulePath'"
        'Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing'
        "function global:prompt { 'READY> ' }"
    )
    Set-File $file "$($setup -join '; ')`n$Script"
    Start-Terminal (@('env', '-u', 'NO_COLOR') + $Pwsh + '-NoProfile', '-NoLogo', '-NoExit', '-File', $file)
    Wait-Screen 'READY>'
}

function Stop-Terminal {
    if (-not $script:TerminalSocket) { return }
    $shell = tmux -S $script:TerminalSocket display-message -p '#{pane_pid}' 2>$null
    tmux -S $script:TerminalSocket kill-server 2>$null
    Remove-Item $script:TerminalSocket -ErrorAction Ignore
    $script:TerminalSocket = $null

    # A shell saves its history as it dies, into a folder that is about to be removed.
    if ($shell) { Wait-Until { -not (Test-Running $shell) } }
}

function Get-Screen([switch] $WithColor) {
    (tmux -S $script:TerminalSocket capture-pane -p -J @(if ($WithColor) { '-e' })) -join "`n"
}

function Send-Text($Text) { tmux -S $script:TerminalSocket send-keys -l -- "$Text" }

function Send-Key($Key) { tmux -S $script:TerminalSocket send-keys $Key }

function Send-Line($Text) { Send-Text $Text; Send-Key Enter }

function Wait-Screen($Pattern) {
    try { Wait-Until { (Get-Screen) -match $Pattern } }
    catch { throw "The screen never showed '$Pattern':`n$(Get-Screen)" }
}

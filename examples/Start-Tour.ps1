# Mounts the acme example. Interactively it shows the menu and some things to try; otherwise it tries them.
param([switch] $Interactive)

Import-Module "$PSScriptRoot/../CliTree.psd1" -Global
Register-CliTree acme "$PSScriptRoot/acme"

$steps = @(
    'acme'
    'acme help deploy'
    'acme deploy web --env staging'
    'acme db migrate --dry-run'
    'acme hosts | Where-Object Load -gt 2 | acme restart'
    "Get-CliTreeCompletion 'acme de' | Select-Object CompletionText, ToolTip"
)

if ($Interactive) {
    Set-PSReadLineKeyHandler -Key Tab -Function MenuComplete
    acme
    "`nTry these, pressing Tab as you type. Leave with exit.`n"
    $steps | Select-Object -Skip 1 -First 4 | ForEach-Object { "  $_" }
    return
}

foreach ($step in $steps) {
    "PS> $step"
    (& ([scriptblock]::Create($step)) | Out-String).TrimEnd() + "`n"
}

# How many of the scripts' flags and subcommands Tab offers, and how much of what it offers is invented.
# README.md in this folder describes the key and the counting.
param([string] $Checkouts, [string] $Part = '*', [switch] $Misses, [string] $Key = "$PSScriptRoot/flags.json")

. "$PSScriptRoot/Key.ps1"

$helpWords = '-h', '-?', '--help', 'help', '--version'

function Get-Offer([string] $Line) {
    Get-CliTreeCompletion $Line |
        Where-Object ResultType -NotIn ProviderItem, ProviderContainer |
        ForEach-Object { $_.CompletionText.Trim().Trim("'").TrimEnd('=') }
}

function Split-Label([string] $Text) {
    $Text.Split(' ', [StringSplitOptions]::RemoveEmptyEntries)
}

function New-Verdict([psobject] $Row, [string] $Level, [string] $Kind, [string] $Word, [bool] $Right) {
    [pscustomobject] @{ Row = $Row; Level = $Level; Kind = $Kind; Word = $Word; Right = $Right }
}

# Judges Tab after one subcommand, or after the script's name when the level is empty.
function Test-Level([psobject] $Row, [psobject] $Level) {
    $words = "$($Level.after)".Split('|')[0]
    $line = "$($Row.Tree) $($Row.Command.FullName) $words".Trim()
    $offered = @(if ($Row.Command) { '-', '--', '' | ForEach-Object { Get-Offer "$line $_" } | Select-Object -Unique })

    $labels = @{ flag = @(Split-Label $Level.flags); subcommand = @(Split-Label $Level.subcommands) }
    foreach ($kind in 'flag', 'subcommand') {
        foreach ($label in $labels[$kind]) {
            $found = $label.Split('|') | Where-Object { $_ -cin $offered }
            New-Verdict $Row $words $kind $label ([bool] $found)
        }
    }

    $expected = ($labels.flag + $labels.subcommand).ForEach({ $_.Split('|') })
    $inherited = if ($words) { (Split-Label $Row.expected[0].flags).ForEach({ $_.Split('|') }) }
    $negated = '--no-', '--no' | ForEach-Object { $expected -cmatch '^--' -replace '^--', $_ }
    $neutral = $helpWords + $inherited + $negated + (Split-Label $Row.neutral)
    foreach ($word in $offered) {
        if ($word -cin $expected) { New-Verdict $Row $words 'offer' $word $true }
        elseif ($word -cnotin $neutral) { New-Verdict $Row $words 'offer' $word $false }
    }
}

function Format-Share([psobject[]] $Verdicts, [string] $Kind, [bool] $Right) {
    $all = @($Verdicts | Where-Object Kind -EQ $Kind)
    $count = @($all | Where-Object Right -EQ $Right).Count
    $all ? [string]::Format([cultureinfo]::InvariantCulture, '{0}/{1} {2:0.0%}', $count, $all.Count, $count / $all.Count) : '-'
}

function New-Score([string] $Part, [string] $Language, [psobject[]] $Scripts) {
    $verdicts = @($Scripts | ForEach-Object Verdicts)
    [pscustomobject] @{
        Part        = $Part
        Language    = $Language
        Scripts     = $Scripts.Count
        Flags       = Format-Share $verdicts 'flag' $true
        Subcommands = Format-Share $verdicts 'subcommand' $true
        Invented    = Format-Share $verdicts 'offer' $false
    }
}

$rows = foreach ($row in Get-KeyRow $Key $Checkouts $Part) {
    if (-not $row.Command) { Write-Warning "$($row.repository) $($row.path) is no command, so all its flags are missed." }
    $verdicts = @($row.expected | ForEach-Object { Test-Level $row $_ })
    $row | Add-Member -PassThru Verdicts $verdicts
}

if ($Misses) {
    foreach ($miss in $rows | ForEach-Object Verdicts | Where-Object Right -EQ $false) {
        $fault = $miss.Kind -eq 'offer' ? 'invented' : "missed $($miss.Kind)"
        Write-Information -InformationAction Continue "$($miss.Row.repository) $($miss.Row.path): $fault $("$($miss.Level) $($miss.Word)".Trim())"
    }
}

foreach ($group in $rows | Group-Object part) {
    $group.Group | Group-Object { $_.language -in 'python', 'shell' ? $_.language : 'other' } |
        ForEach-Object { New-Score $group.Name $_.Name $_.Group }
    New-Score $group.Name 'all' $group.Group
}

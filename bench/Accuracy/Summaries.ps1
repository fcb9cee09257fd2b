# How often a script's summary starts on a line that the key says describes it.
param([string] $Checkouts, [string] $Part, [switch] $Misses)

. "$PSScriptRoot/Key.ps1"

# A batch file is a command only on Windows, so the dialects are asked about whatever did not become one.
function Get-Summary([psobject] $Row, [string] $File) {
    if ($Row.Command) { return $Row.Command.Summary }

    $script = [CliTree.Discovery.ScriptSource]::new($File, [IO.File]::ReadAllText($File))
    foreach ($dialect in [CliTree.Discovery.HeaderDialects]::Default) {
        $summary = $dialect.Describe($script, [CliTree.Command]::new('key')).Summary
        if ($summary) { return $summary }
    }
}

function Get-Letter([string] $Text) { ($Text -replace '\P{L}').ToLowerInvariant() }

# Only letters are compared, which leaves out marks, quotes and wrapping.
function Test-Start([string] $Summary, [int[]] $Numbers, [string[]] $Lines) {
    $start = (Get-Letter $Summary) -replace '(?<=^.{20}).+'
    foreach ($number in $Numbers) {
        $line = Get-Letter $Lines[$number - 1]
        $at = ($line + (Get-Letter $Lines[$number])).IndexOf($start, [StringComparison]::Ordinal)
        if ($at -ge 0 -and $at -lt $line.Length) { return $true }
    }
    $false
}

function Get-Verdict([psobject] $Row, [string] $Summary, [string[]] $Lines) {
    if (-not $Summary) { return $Row.lines ? 'Missed' : 'None' }
    if (Test-Start $Summary $Row.lines $Lines) { return 'Right' }
    if (Test-Start $Summary $Row.doubtful $Lines) { return $Row.lines ? 'Missed' : 'None' }
    $Row.lines ? 'Wrong' : 'Given'
}

$results = foreach ($row in Get-KeyRow "$PSScriptRoot/summaries.json" $Checkouts $Part) {
    $file = Join-Path $Checkouts $row.repository.Replace('/', '+') $row.path
    $summary = Get-Summary $row $file
    $verdict = Get-Verdict $row $summary ([IO.File]::ReadAllLines($file))
    if ($Misses -and $verdict -notin 'Right', 'None') {
        Write-Information "$verdict $($row.repository) $($row.path): $summary" -InformationAction Continue
    }
    [pscustomobject] @{ Part = $row.part; Repository = $row.repository; Verdict = $verdict }
}

foreach ($group in $results | Group-Object Part) {
    $count = @{ Right = 0; Wrong = 0; Missed = 0; Given = 0; None = 0 }
    $group.Group | ForEach-Object { $count[$_.Verdict]++ }
    $described = $count.Right + $count.Wrong + $count.Missed
    [pscustomobject] @{
        Part = $group.Name
        Repositories = @($group.Group.Repository | Select-Object -Unique).Count
        Described = $described
        Right = '{0} ({1:P1})' -f $count.Right, ($count.Right / [Math]::Max($described, 1))
        Wrong = $count.Wrong
        Undescribed = $count.Given + $count.None
        GivenOneAnyway = $count.Given
    }
}

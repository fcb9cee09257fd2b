# How rows are measured and printed.

$Sizes = 100, 1000, 10000

function Get-Median([double[]] $Values) {
    ($Values | Sort-Object)[[int][Math]::Floor($Values.Count / 2)]
}

# Prints a row. The target is -AtMost so many times the baseline, or -Faster so many times than it.
function Write-Row([string] $Work, [double] $Ours, [double] $Baseline, [double] $AtMost, [double] $Faster) {
    $ratio = $Ours / $Baseline
    $target = 'none'
    $isMissed = $false
    if ($Faster) {
        $ratio = 1 / $ratio
        $target = "at least ${Faster}x faster"
        $isMissed = $ratio -lt $Faster
    }
    elseif ($AtMost) {
        $target = "at most ${AtMost}x"
        $isMissed = $ratio -gt $AtMost
    }

    if ($isMissed) { $target += '  MISSED' }
    '{0,-54} {1,8:0.000} ms {2,8:0.000} ms {3,7:0.00}x  {4}' -f $Work, $Ours, $Baseline, $ratio, $target
}

# Times two blocks in turn, and prints the median time of one call of each. The first rounds only warm up.
function Compare-Work(
    [string] $Work, [scriptblock] $Ours, [scriptblock] $Baseline, [double] $AtMost, [double] $Faster,
    [int] $Rounds = 21, [int] $Calls = 1, [int] $WarmUps = 3
) {
    $blocks = $Ours, $Baseline
    $times = @(), @()
    foreach ($round in (1 - $WarmUps)..$Rounds) {
        $order = $round % 2 ? (0, 1) : (1, 0)
        foreach ($side in $order) {
            # Neither side should pay to collect what the other left.
            [GC]::Collect()
            $block = $blocks[$side]
            $watch = [Diagnostics.Stopwatch]::StartNew()
            for ($call = 0; $call -lt $Calls; $call++) { $null = & $block }
            if ($round -gt 0) { $times[$side] += $watch.Elapsed.TotalMilliseconds / $Calls }
        }
    }
    Write-Row $Work (Get-Median $times[0]) (Get-Median $times[1]) -AtMost $AtMost -Faster $Faster
}

# A row that timed the wrong thing would be worse than none.
function Assert-Result([string] $Work, [object] $Actual, [object] $Expected) {
    if ("$Actual" -cne "$Expected") { throw "$Work gave '$Actual', not '$Expected'." }
}

function Set-Script([string] $Path, [string] $Text) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $Path))
    [IO.File]::WriteAllText($Path, "$Text`n")
    [IO.File]::SetUnixFileMode($Path, 'UserRead, UserWrite, UserExecute')
}

# A folder of empty sh scripts with summaries, task00000 and up, made once for the run.
function Get-ScriptFolder([int] $Size) {
    $folder = Join-Path $Scratch "scripts$Size"
    if (-not (Test-Path -LiteralPath $folder)) {
        foreach ($number in 0..($Size - 1)) {
            Set-Script ("$folder/task{0:00000}" -f $number) "#!/bin/sh`n# SUMMARY: Do task number $number"
        }
    }
    $folder
}

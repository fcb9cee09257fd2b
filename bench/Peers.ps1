# The task runners that the native launcher is measured beside, and the timing of programs as a shell starts them.

$JustVersion = '1.48.1'
$MiseVersion = '2026.9.15'

# Each is fetched once into out/peers. These return the program's path, or nothing when that fails.
function Get-Just {
    $folder = "$Checkout/out/peers/just-$JustVersion"
    $program = "$folder/bin/just"
    if (-not (Test-Path -LiteralPath $program) -and (Get-Command micromamba -ErrorAction Ignore)) {
        $null = micromamba create --quiet --yes --prefix $folder --channel conda-forge "just=$JustVersion"
    }

    if (Test-Path -LiteralPath $program) { $program }
}

function Get-Mise {
    $system = (Get-NativeSystem).Replace('osx', 'darwin')
    $folder = [IO.Directory]::CreateDirectory("$Checkout/out/peers/mise-$MiseVersion").FullName
    $program = "$folder/package/bin/mise"
    if (-not (Test-Path -LiteralPath $program) -and (Get-Command npm -ErrorAction Ignore)) {
        $archive = npm pack "@jdxcode/mise-$system@$MiseVersion" --silent --pack-destination $Scratch
        if ($LASTEXITCODE -eq 0) { tar -xzf "$Scratch/$archive" -C $folder }
    }

    if (Test-Path -LiteralPath $program) { $program }
}

# A folder for all three tools, with so many tasks that each have a summary and start one empty sh.
function Get-TaskProject([int] $Size) {
    $project = Join-Path $Scratch "project$Size"
    $justfile = [Text.StringBuilder]::new()
    $toml = [Text.StringBuilder]::new()
    foreach ($number in 0..($Size - 1)) {
        $name = 'task{0:00000}' -f $number
        $null = $justfile.Append("# Do task number $number`n${name}:`n    @:`n`n")
        $null = $toml.Append("[tasks.$name]`ndescription = 'Do task number $number'`nrun = ':'`n`n")
    }

    $null = [IO.Directory]::CreateDirectory($project)
    cp -Rp (Get-ScriptFolder $Size) "$project/tools"
    Set-Content "$project/justfile" $justfile
    Set-Content "$project/mise.toml" $toml
    Set-Content "$project/tools/clitree.yaml" "summary: Many tasks`nrelease: 1.0.0`nshortcuts: { first: task00000 }"
    $project
}

# What a line of bash prints in a folder.
function Invoke-InBash([string] $Folder, [string] $Line) {
    bash -c "cd '$Folder' && $Line" 2>&1 | ForEach-Object { "$_" }
}

# The median time of each line of bash, taken in turn. bash starts them, as pwsh would add milliseconds to both sides.
function Measure-InBash([string] $Folder, [string[]] $Lines, [int] $Rounds = 101, [int] $WarmUps = 3) {
    $turns = $Lines | ForEach-Object {
        "from=`$EPOCHREALTIME; $_ < /dev/null &> /dev/null || exit; echo `$from `$EPOCHREALTIME"
    }
    $loop = "for ((round = -$WarmUps; round < $Rounds; round++)); do $($turns -join '; '); done"
    $moments = Invoke-InBash $Folder $loop
    Assert-Result "The runs of $Lines" $moments.Count (($Rounds + $WarmUps) * $Lines.Count)

    # The moments have six decimals, after whichever sign the locale uses.
    $times = foreach ($pair in $moments) {
        $from, $to = [long[]] (-split ($pair -replace '[.,]'))
        ($to - $from) / 1000
    }
    foreach ($side in 0..($Lines.Count - 1)) {
        Get-Median ($WarmUps..($WarmUps + $Rounds - 1) | ForEach-Object { $times[$_ * $Lines.Count + $side] })
    }
}

# What another shell pays for each call: the native launcher beside just and mise, and pwsh behind either launcher.

. "$PSScriptRoot/../Peers.ps1"

function Install-Launcher([string] $Name, [string] $Folder, [switch] $Portable) {
    Register-CliTree $Name $Folder
    (Install-CliTreeLauncher $Name "$Scratch/bin" -Portable:$Portable)[0].FullName
    Unregister-CliTree $Name
}

# Each side must first print so many lines that match. mise takes long, so it has rounds of its own.
function Compare-Peers(
    [string] $Work, [string] $Project, [string] $Ours, [string] $ByJust, [string] $ByMise,
    [string] $Pattern, [int] $Count, [double] $AtMost, [double] $Faster
) {
    foreach ($line in @($Ours, $ByJust) + @($mise -and $ByMise ? $ByMise : @())) {
        Assert-Result $line @(@(Invoke-InBash $Project $line) -match $Pattern).Count $Count
    }

    $times = Measure-InBash $Project $Ours, $ByJust -Rounds 61
    Write-Row "$Work, beside just" $times[0] $times[1] -AtMost $AtMost -Faster $Faster
    if ($mise -and $ByMise) {
        $times = Measure-InBash $Project $Ours, $ByMise -Rounds 9 -WarmUps 2
        Write-Row '  beside mise' $times[0] $times[1]
    }
}

$projects = @{}
$launchers = @{}
foreach ($size in $Sizes) {
    $projects[$size] = Get-TaskProject $size
    $launchers[$size] = Install-Launcher "acme$size" "$($projects[$size])/tools"
}

$tools = "$($projects[1000])/tools"
Set-Script "$tools/report.ps1" '[CmdletBinding()] param([string] $Title, [ValidateSet(1, 2)] $Theme, [switch] $Force)'
Set-Script "$tools/hello.ps1" 'param($Name) "Hello, $Name"'
$plain = "'$($Pwsh -join "' '")' -NoProfile -File '$tools/hello.ps1' -Name you"

# pwsh compiles ahead whatever its last start used, so each side keeps that record in a cache folder of its own.
function Compare-Pwsh([string] $Work, [string] $Ours, [double] $AtMost) {
    $lines = "XDG_CACHE_HOME='$Scratch/cache-ours' $Ours", "XDG_CACHE_HOME='$Scratch/cache-plain' $plain"
    $times = Measure-InBash $Scratch $lines -Rounds 31 -WarmUps 2
    Write-Row $Work $times[0] $times[1] -AtMost $AtMost
}

$portable = Install-Launcher portable $tools -Portable
Assert-Result 'The script launcher' (Invoke-InBash $Scratch "$portable hello -Name you") 'Hello, you'
Compare-Pwsh 'Script launcher: an sh script, beside pwsh -File' "$portable task00042"

if (-not (Test-Path -LiteralPath "$Scratch/bin/clitree")) {
    return 'Skipped the rows of the native launcher: the build left it out.'
}

Assert-Result 'A .ps1' (Invoke-InBash $Scratch "$($launchers[1000]) hello -Name you") 'Hello, you'
Compare-Pwsh 'Native: a .ps1, beside pwsh -File' "$($launchers[1000]) hello -Name you" -AtMost 1.2

$times = Measure-InBash $Scratch "$($launchers[10000]) task00042", "$($launchers[100]) task00042", "$tools/task00042"
Write-Row 'Native: a run among 10,000, beside one among 100' $times[0] $times[1] -AtMost 1.5
Write-Row 'Native: a run among 100, beside a direct call' $times[1] $times[2]

# The script is the same on both sides, and so is its caller: only what CLITREE_SELF names differs.
foreach ($calls in 1, 10) {
    $siblings = "$Scratch/siblings$calls"
    Set-Script "$siblings/leaf" "#!/bin/sh`necho done"
    Set-Script "$siblings/caller" ("#!/bin/sh" + "`n`"`$CLITREE_SELF`" leaf" * $calls)
    $launcher = Install-Launcher "kin$calls" $siblings
    Register-CliTree kin $siblings
    Assert-Result 'A sibling' (kin caller) (& $launcher caller)
    Compare-Work "Calling a sibling $calls times from pwsh, beside the launcher" -AtMost 1.2 `
        { kin caller } { & $launcher caller }
    Unregister-CliTree kin
}

$just = Get-Just
$mise = Get-Mise
if (-not $just) { return 'Skipped the rows beside just and mise: micromamba could not fetch just.' }
if (-not $mise) { 'Skipped the rows beside mise: npm could not fetch it.' }

# mise keeps to the scratch folder, trusts it, and asks for no newer version.
$miseSettings = "HOME='$Scratch' XDG_DATA_HOME='$Scratch/DATA' MISE_TRUSTED_CONFIG_PATHS='$Scratch' MISE_OFFLINE=1"

# Its Tab calls mise again, by name.
$miseLine = "$miseSettings PATH='$(Split-Path ($mise ?? $just))':`$PATH '$mise'"
$justTab = "JUST_COMPLETE=fish '$just' -- just task0004"
"  $(& $just --version), mise $MiseVersion"
if ($IsLinux -and ($floor = Publish-Native "$Checkout/bench/Floor" @() 'Skipped the floor.')) {
    $times = Measure-InBash $projects[100] "$floor/Floor tools/task00042", "'$just' task00042" -Rounds 61
    Write-Row 'Floor: an empty NativeAOT program, beside just' $times[0] $times[1]
}

foreach ($size in 100, 1000) {
    $acme = $launchers[$size]
    $target = $size -eq 100 ? @{ AtMost = 1 } : @{ Faster = 2 }
    Compare-Peers "Native: a run among $size" $projects[$size] -Pattern 'rror' -Count 0 @target `
        -Ours "$acme task00042" -ByJust "'$just' task00042" -ByMise "$miseLine run --quiet task00042"
    Compare-Peers "Native: Tab among $size" $projects[$size] -Pattern 'task0004\d' -Count 10 -AtMost 1 `
        -Ours "$acme --complete --shell=fish 'acme task0004'" -ByJust $justTab `
        -ByMise "$miseLine __complete_word__ --shell bash --line 'mise run task0004'"
}

$acme = $launchers[1000]
Compare-Peers 'Native: a menu of 1,000' $projects[1000] -Pattern 'Do task number' -Count 1000 -AtMost 1 `
    -Ours $acme -ByJust "'$just' --list" -ByMise "$miseLine tasks ls"

# just has no parameters to complete, so its side is the Tab on a name again.
$parameterTab = "$acme --complete --shell=fish 'acme report -T'"
Assert-Result 'Tab on a parameter' ((Invoke-InBash $Scratch $parameterTab) -replace '^\w+\t|\t.*') '-Title -Theme'
$times = Measure-InBash $projects[1000] $parameterTab, $justTab -Rounds 61
Write-Row 'Native: Tab on a .ps1 parameter, beside just' $times[0] $times[1] -AtMost 0.75

$filler = 1..1990 | ForEach-Object { "echo `"step $_ of `$target`" >> log" }
$loop = 'while [ $# -gt 0 ]; do case "$1" in', '--force) force=1;;', '--from) from=$2; shift;;', 'esac; shift; done'
Set-Script "$tools/long" (@('#!/bin/sh') + $loop + $filler -join "`n")
$flagTab = "$acme --complete --shell=fish 'acme long --f'"
Assert-Result 'Tab on a flag' ((Invoke-InBash $Scratch $flagTab) -replace '^\w+\t|\t.*' | Sort-Object) '--force --from'
$times = Measure-InBash $projects[1000] $flagTab, $justTab -Rounds 61
Write-Row 'Native: Tab on a flag from 2,000 lines, beside just' $times[0] $times[1] -AtMost 0.75

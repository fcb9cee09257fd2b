# The first moments of a new pwsh. Each process times only the work, not its own start.

# The median time of each side's Work, after its Setup. The sides take turns, and each must pass its Check.
function Measure-Fresh([Collections.Specialized.OrderedDictionary] $Sides, [int] $Rounds = 21) {
    $times = @{}
    foreach ($name in $Sides.Keys) {
        $times[$name] = @()
        Set-Content "$Scratch/$name.ps1" @(
            $Sides[$name].Setup
            '$watch = [Diagnostics.Stopwatch]::StartNew()'
            "`$result = `$($($Sides[$name].Work))"
            '$watch.Elapsed.TotalMilliseconds'
            $Sides[$name].Check
        )
    }

    $usual = $env:XDG_CACHE_HOME
    foreach ($round in 1..$Rounds) {
        foreach ($name in $Sides.Keys) {
            # pwsh compiles ahead whatever its last start used. A new cache folder keeps that from helping any side.
            $env:XDG_CACHE_HOME = Join-Path $Scratch "cache-$name-$round"
            $time, $isRight = Invoke-Pwsh -NoProfile -NonInteractive -File "$Scratch/$name.ps1"
            Assert-Result $name $isRight True
            $times[$name] += [double] $time
        }
    }

    $env:XDG_CACHE_HOME = $usual
    $medians = @{}
    $Sides.Keys | ForEach-Object { $medians[$_] = Get-Median $times[$_] }
    $medians
}

function Get-Registration([int] $Size) {
    "Import-Module '$ModulePath'; Register-CliTree acme '$(Get-ScriptFolder $Size)'"
}

Add-Type -OutputAssembly "$Scratch/Empty.dll" @'
[System.Management.Automation.Cmdlet("Get", "Empty")]
public class GetEmpty : System.Management.Automation.PSCmdlet { }
'@
$hollow = (Get-Content $ModulePath) -replace 'NestedModules.*', "NestedModules = 'Empty.dll'"
Set-Content "$Scratch/Hollow.psd1" $hollow

$times = Measure-Fresh ([ordered]@{
        empty  = @{ Work = "Import-Module '$Scratch/Empty.dll'"; Check = '[bool] (Get-Module Empty)' }
        hollow = @{ Work = "Import-Module '$Scratch/Hollow.psd1'"; Check = '[bool] (Get-Module Hollow)' }
        import = @{ Work = "Import-Module '$ModulePath'"; Check = '[bool] (Get-Module CliTree)' }
        few    = @{ Work = Get-Registration 100; Check = '[bool] ${alias:acme}' }
        many   = @{ Work = Get-Registration 10000; Check = '[bool] ${alias:acme}' }
    })
Write-Row 'Import and register in a new pwsh, 100 commands' $times.few $times.empty -AtMost 3
Write-Row 'Import and register in a new pwsh, 10000 commands' $times.many $times.empty -AtMost 3
Write-Row '  Floor: its manifest around that module' $times.hollow $times.empty
Write-Row '  Import alone' $times.import $times.empty

$isTen = '$result.CompletionMatches.Count -eq 10'
$constant = "Set-Alias floor '$(Get-ScriptFolder 100)/task00000'; " +
    'Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { foreach ($n in 0..9) { "task0001$n" } }'
$times = Measure-Fresh ([ordered]@{
        constant = @{ Setup = $constant; Work = "TabExpansion2 'floor task0001' 14"; Check = $isTen }
        tab100   = @{ Setup = Get-Registration 100; Work = "TabExpansion2 'acme task0001' 13"; Check = $isTen }
        tab1000  = @{ Setup = Get-Registration 1000; Work = "TabExpansion2 'acme task0001' 13"; Check = $isTen }
    })
Write-Row 'First Tab in a new pwsh, 100 commands' $times.tab100 $times.constant -AtMost 1
Write-Row 'First Tab in a new pwsh, 1,000 commands' $times.tab1000 $times.constant -AtMost 1

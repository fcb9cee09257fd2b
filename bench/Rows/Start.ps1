# The first moments of a new pwsh. Each process times only the work, not its own start.

function Compare-Fresh([string] $Work, [string[]] $Ours, [string[]] $Baseline, [double] $AtMost) {
    $files = $Ours, $Baseline | ForEach-Object {
        $file = Join-Path $Scratch "$([IO.Path]::GetRandomFileName()).ps1"
        Set-Content $file "$($_[0]); `$watch = [Diagnostics.Stopwatch]::StartNew(); `$result = $($_[1]); `$watch.Elapsed.TotalMilliseconds; $($_[2])"
        $file
    }
    $times = @(), @()
    foreach ($turn in 0..23) {
        # pwsh compiles ahead whatever its last start used. A new cache folder keeps one side from playing the other's record.
        $env:XDG_CACHE_HOME = Join-Path $Scratch "cache-$([IO.Path]::GetRandomFileName())"
        $time, $isRight = Invoke-Pwsh -NoProfile -NonInteractive -File $files[$turn % 2]
        Assert-Result $Work $isRight True
        if ($turn -gt 1) { $times[$turn % 2] += [double] $time }
    }
    Write-Row $Work (Get-Median $times[0]) (Get-Median $times[1]) -AtMost $AtMost
}

$empty = "$Scratch/Empty.dll"
Add-Type -OutputAssembly $empty '[System.Management.Automation.Cmdlet("Get", "Empty")] public class GetEmpty : System.Management.Automation.PSCmdlet { }'
$bare = @{ Baseline = '', "Import-Module '$empty'", '[bool] (Get-Module Empty)' }
foreach ($size in $Sizes) {
    Compare-Fresh "Import and register in a new pwsh, $size commands" -AtMost 3 `
        -Ours '', "`$(Import-Module '$ModulePath'; Register-CliTree acme '$(Get-ScriptFolder $size)')", '[bool] ${alias:acme}' @bare
}

Copy-Item (Join-Path (Split-Path $ModulePath) CliTree.Format.ps1xml) $Scratch
(Get-Content $ModulePath) -notmatch 'NestedModules' -replace 'CliTree.PowerShell.dll', 'Empty.dll' | Set-Content "$Scratch/Hollow.psd1"
Compare-Fresh '  Floor: its manifest and views around that module' -Ours '', "Import-Module '$Scratch/Hollow.psd1'", '[bool] (Get-Module Hollow)' @bare
Compare-Fresh '  Import alone' -Ours '', "Import-Module '$ModulePath'", '[bool] (Get-Module CliTree)' @bare

$isTen = '$result.CompletionMatches.Count -eq 10'
Compare-Fresh 'First Tab in a new pwsh, 1,000 commands' -AtMost 2 `
    -Ours "Import-Module '$ModulePath'; Register-CliTree acme '$(Get-ScriptFolder 1000)'", "TabExpansion2 'acme task0001' 13", $isTen `
    -Baseline ("Set-Alias floor '$(Get-ScriptFolder 100)/task00000'; " + 'Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { foreach ($n in 0..9) { "task0001$n" } }'), "TabExpansion2 'floor task0001' 14", $isTen

# Rewrites launcher.order with the methods that a run, a Tab and a menu execute. It needs Linux, valgrind and a build.
# A name that has gone out of date is ignored, and costs a page fault at most.
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$scratch = [IO.Directory]::CreateTempSubdirectory('clitree-order-').FullName
try {
    $settings = '-p:Native=true', '-p:StripSymbols=false', '-p:BuildProjectReferences=false', '-p:RunAnalyzers=false'
    dotnet publish "$PSScriptRoot/../src/CliTree.Launcher" --output $scratch --verbosity quiet --nologo @settings

    # Enough commands for the folder to get an index.
    $tools = [IO.Directory]::CreateDirectory("$scratch/tools").FullName
    Set-Content "$tools/clitree.yaml" "summary: Many tasks`nrelease: 1.0.0`nshortcuts: { first: task10 }"
    10..49 | ForEach-Object { Set-Content "$tools/task$_" "#!/bin/sh`n# SUMMARY: Do task number $_" }
    chmod +x (Get-ChildItem $tools -Filter task*).FullName
    $user = 'env', "XDG_CACHE_HOME=$scratch", "XDG_CONFIG_HOME=$scratch", "XDG_STATE_HOME=$scratch"
    $launcher = env @user "$scratch/clitree" install acme $tools --destination "$scratch/bin"

    $managed = '(<Boxed>|S_P_|System_|CliTree_|clitree_|Yaml|String_|Object_|__)'
    $methods = foreach ($words in @('task42'), @('--complete', '--shell=bash', 'acme task4'), @()) {
        $null = env @user $launcher @words
        $trace = '--quiet', '--tool=callgrind', '--dump-before=execve', "--callgrind-out-file=$scratch/calls"
        $null = env @user valgrind @trace "$scratch/clitree" --launcher $launcher @words
        (Get-Content "$scratch/calls*") -cmatch "^c?fn=\(\d+\) $managed" -replace "^\S+ |'\d+$"
        Remove-Item "$scratch/calls*"
    }

    $sorted = [Collections.Generic.SortedSet[string]]::new([string[]] $methods, [StringComparer]::Ordinal)
    [IO.File]::WriteAllLines("$PSScriptRoot/launcher.order", $sorted)
}
finally { [IO.Directory]::Delete($scratch, $true) }

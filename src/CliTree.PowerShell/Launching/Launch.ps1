# What a launcher runs. Like Entry.ps1 it has no param block and no try.
# It must not read the pipeline, or pwsh would take stdin.
end {
    $private:CliTreeLaunch = $null
    if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') {
        Write-Error -ErrorId ConstrainedLanguage -Category PermissionDenied -Message (
            "A launcher cannot run in $($ExecutionContext.SessionState.LanguageMode) mode. " +
            'Use Invoke-CliTreeCommand in PowerShell, or run the script itself.')
        exit 126
    }

    Import-Module "$PSScriptRoot/CliTree.psd1"
    $CliTreeLaunch = [CliTree.PowerShell.Launching.Launch]::new()
    $CliTreeLaunch.Report(@(. $CliTreeLaunch.Definition *>&1))
    & $CliTreeLaunch.Runner -Launch $CliTreeLaunch 2>&1 3>&1 4>&1 5>&1 |
        & $CliTreeLaunch.Printer -Launch $CliTreeLaunch
    exit $CliTreeLaunch.ExitCode
}
clean { if ($CliTreeLaunch) { $CliTreeLaunch.Dispose() } }

# What a launcher runs. Like Entry.ps1 it has no param block and no try, and it must not read the pipeline, or pwsh would take stdin.
end {
    Import-Module "$PSScriptRoot/CliTree.psd1"
    $private:CliTreeLaunch = [CliTree.PowerShell.Launching.Launch]::new()
    $CliTreeLaunch.Report(@(. $CliTreeLaunch.Definition 2>&1 3>&1))
    & $CliTreeLaunch.Runner -Launch $CliTreeLaunch 2>&1 3>&1 4>&1 5>&1 | & $CliTreeLaunch.Printer -Launch $CliTreeLaunch
    exit $CliTreeLaunch.ExitCode
}
clean { if ($CliTreeLaunch) { $CliTreeLaunch.Dispose() } }

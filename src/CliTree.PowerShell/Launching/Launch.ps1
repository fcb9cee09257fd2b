# What a launcher runs. Like Entry.ps1 it has no param block and no try.
# It must not read the pipeline, or pwsh would take stdin.
# A new pwsh takes long over each new kind of syntax, so LaunchScript.cs sets these variables and the exit code.
Import-Module $PSScriptRoot/CliTree.Loader.dll -ErrorAction Stop
Start-CliTreeLaunch
. $CliTreeDefinition *>&1 | & $CliTreeReporter
& $CliTreeRunner 2>&1 3>&1 4>&1 5>&1 | & $CliTreePrinter

# Packs and installs what Module.ps1 has built.

function New-Package([string] $Destination = (Join-Path $Checkout 'out')) {
    $packages, $nuget = 'packages', 'nuget' | ForEach-Object { [IO.Directory]::CreateDirectory((Join-Path $Destination $_)).FullName }
    Get-ChildItem -LiteralPath $packages, $nuget -Filter 'CliTree.*.nupkg' | Remove-Item
    Compress-PSResource -Path $ModuleFolder -DestinationPath $packages
    dotnet pack (Join-Path $Checkout 'build/CorePackage') --configuration Release --output $nuget --verbosity quiet --nologo | Out-Host
    (Get-ChildItem -LiteralPath $packages, $nuget -Filter 'CliTree.*.nupkg').FullName
}

function Install-Build([string] $Destination) {
    $modules = $Destination ? $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
        : $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules')
        : [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
    $target = Join-Path $modules 'CliTree' (Import-PowerShellDataFile -LiteralPath $ModuleFolder/CliTree.psd1).ModuleVersion
    if ($target.StartsWith($ModuleFolder + [IO.Path]::DirectorySeparatorChar)) { throw "'$modules' holds the build itself. Choose another -Destination." }

    # The copy is whole before the installed one goes, so a failure leaves that one working.
    $draft = [IO.Directory]::CreateDirectory("$target.$([IO.Path]::GetRandomFileName())").FullName
    Get-ChildItem -LiteralPath $ModuleFolder | Copy-Item -Destination $draft -Recurse
    if (Test-Path -LiteralPath $target) { Remove-Item -LiteralPath $target -Recurse -Force }
    [IO.Directory]::Move($draft, $target)
    "CliTree is installed in $target"
}

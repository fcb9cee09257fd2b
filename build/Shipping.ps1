# Packs and installs what Module.ps1 has built.

function New-Package([string] $Destination = (Join-Path $Checkout 'out')) {
    $packages = [IO.Directory]::CreateDirectory((Join-Path $Destination 'packages')).FullName
    $nuget = [IO.Directory]::CreateDirectory((Join-Path $Destination 'nuget')).FullName
    Get-ChildItem -LiteralPath $packages, $nuget -Filter 'CliTree.*.nupkg' | Remove-Item
    Compress-PSResource -Path $ModuleFolder -DestinationPath $packages
    $core = Join-Path $Checkout 'build/CorePackage'
    dotnet pack $core --configuration Release --output $nuget --verbosity quiet --nologo | Out-Host
    (Get-ChildItem -LiteralPath $packages, $nuget -Filter 'CliTree.*.nupkg').FullName
}

function Get-ModulesFolder([string] $Destination) {
    if ($Destination) { return $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination) }
    if ($IsWindows) { return Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

function Install-Build([string] $Destination) {
    $modules = Get-ModulesFolder $Destination
    $version = (Import-PowerShellDataFile -LiteralPath $ModuleFolder/CliTree.psd1).ModuleVersion
    $target = Join-Path $modules 'CliTree' $version
    if ($target.StartsWith($ModuleFolder + [IO.Path]::DirectorySeparatorChar)) {
        throw "'$modules' holds the build itself. Choose another -Destination."
    }

    # The copy is whole before the installed one goes, so a failure leaves that one working.
    $draft = [IO.Directory]::CreateDirectory("$target.$([IO.Path]::GetRandomFileName())").FullName
    Get-ChildItem -LiteralPath $ModuleFolder | Copy-Item -Destination $draft -Recurse
    if (Test-Path -LiteralPath $target) { Remove-Item -LiteralPath $target -Recurse -Force }
    [IO.Directory]::Move($draft, $target)
    "CliTree is installed in $target"
}

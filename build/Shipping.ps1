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

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath $ModuleFolder/CliTree.psd1).ModuleVersion
}

function Install-Build([string] $Destination) {
    $modules = Get-ModulesFolder $Destination
    $target = Join-Path $modules 'CliTree' (Get-ModuleVersion)
    if ($target.StartsWith($ModuleFolder + [IO.Path]::DirectorySeparatorChar)) {
        throw "'$modules' holds the build itself. Choose another -Destination."
    }

    # Only whole folders change places, so the installed module is the old one or the new one, never a part.
    $draft, $former = 1, 2 | ForEach-Object { "$target.spare-$([IO.Path]::GetRandomFileName())" }
    $null = [IO.Directory]::CreateDirectory((Split-Path $target))
    try {
        Copy-Item -LiteralPath $ModuleFolder -Destination $draft -Recurse -Force
        if (Test-Path -LiteralPath $target) { Move-Installed $target $former }
        [IO.Directory]::Move($draft, $target)
    }
    finally {
        if ((Test-Path -LiteralPath $former) -and -not (Test-Path -LiteralPath $target)) {
            [IO.Directory]::Move($former, $target)
        }

        # What a running pwsh holds on to goes at a later install.
        Get-ChildItem -LiteralPath (Split-Path $target) -Filter '*.spare-*' |
            Remove-Item -Recurse -Force -ErrorAction Ignore
    }

    "CliTree is installed in $target"
}

function Move-Installed([string] $Installed, [string] $Destination) {
    try { [IO.Directory]::Move($Installed, $Destination) }
    catch {
        throw "'$Installed' cannot be replaced, and is unchanged. Close every pwsh that has CliTree loaded. " +
        $_.Exception.InnerException.Message
    }
}

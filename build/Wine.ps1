# Runs the Windows build of PowerShell under Wine, in a prefix of its own.

$WinePrefix = Join-Path $Checkout 'out/wine'
$WineProgramFiles = Join-Path $WinePrefix 'drive_c/Program Files'

function Invoke-PesterInWine([string] $Only) {
    Invoke-InCheckout @(
        'C:\Program Files\PowerShell\7\pwsh.exe', '-NoProfile', '-NonInteractive'
        '-File', 'W:\tests\Pester\Invoke-Tests.ps1', '-Pester', 'Pester', "-Only:$Only"
    )
}

function Invoke-UnitTestInWine([string[]] $Only) {
    $settings = @(
        '--runtime', 'win-x64', '--no-self-contained', '--output', "$Checkout/out/windows-unit"
        '-p:UseAppHost=true', '-p:BuildProjectReferences=false', '-p:RunAnalyzers=false'
    )
    dotnet publish "$Checkout/tests/Unit" --verbosity quiet --nologo @settings | Out-Host
    Invoke-InCheckout @('W:\out\windows-unit\CliTree.Tests.exe'; '--run-tests'; $Only | Where-Object { $_ })
}

function Invoke-InCheckout([string[]] $Words) {
    Initialize-WinePrefix
    $quoted = $Words | ForEach-Object { "'" + $_.Replace("'", "'\''") + "'" }

    # W: is the checkout. The link is there only during a run, because it makes a loop for whatever walks out/.
    $drive = Join-Path $WinePrefix 'dosdevices/w:'
    [IO.File]::Delete($drive)
    $null = [IO.Directory]::CreateSymbolicLink($drive, $Checkout)
    try { Invoke-Wine "DOTNET_STARTUP_HOOKS='C:\WineHook.dll' wine $quoted" -Seconds 1500 }
    finally { [IO.File]::Delete($drive) }
}

function Invoke-Wine([string] $Line, [int] $Seconds) {
    Push-Location -LiteralPath $Checkout
    try { sh "$PSScriptRoot/run-in-wine.sh" $WinePrefix $Seconds $Line | Out-Host }
    finally { Pop-Location }
}

# Making the prefix takes half a minute, so it is kept until what goes into it changes.
function Initialize-WinePrefix {
    if (-not $IsLinux -or -not (Get-Command wine -CommandType Application -ErrorAction Ignore)) {
        throw '-Windows needs Wine on x64 Linux: apt-get install wine wine64. On Windows itself, leave -Windows out.'
    }

    $packages = Restore-WinePackage
    $stampFile = Join-Path $WinePrefix 'stamp'
    $hook = Join-Path $PSScriptRoot 'Wine/StartupHook.cs'
    $stamp = @(wine --version 2>$null; $packages.Values; (Get-FileHash -LiteralPath $hook).Hash) -join ' '
    if ($stamp -eq (Get-Content -LiteralPath $stampFile -ErrorAction Ignore)) { return }

    New-WinePrefix
    Install-WineDotnet $packages
    Copy-Content "$($packages.PowerShell)/tools/net10.0/any/win" "$WineProgramFiles/PowerShell/7"
    Copy-Content "$($packages.Pester)/tools" "$WineProgramFiles/PowerShell/Modules/Pester"
    Add-Type -LiteralPath $hook -OutputAssembly "$WinePrefix/drive_c/WineHook.dll"
    Set-Content -LiteralPath $stampFile $stamp
}

# The folder of each package, by its name.
function Restore-WinePackage {
    $project = Join-Path $PSScriptRoot 'Wine/Wine.csproj'
    dotnet restore $project --verbosity quiet | Out-Host
    $found = dotnet msbuild $project -getProperty:NuGetPackageRoot -getItem:PackageDownload | ConvertFrom-Json
    $folders = [ordered]@{}
    foreach ($package in $found.Items.PackageDownload) {
        $name = $package.Identity
        $version = $package.Version.Trim('[]')
        $folders[$name] = Join-Path $found.Properties.NuGetPackageRoot $name.ToLowerInvariant() $version
    }

    $folders
}

function New-WinePrefix {
    # A prefix holds links that lead out of it, and Directory.Delete follows none.
    if (Test-Path -LiteralPath $WinePrefix) { [IO.Directory]::Delete($WinePrefix, $true) }
    $null = [IO.Directory]::CreateDirectory($WinePrefix)

    # Without the override, Wine would offer to download Mono.
    Invoke-Wine "WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe=' wine winecfg /v win10" -Seconds 300

    # Z: is this system's root, where a test would find /bin/sh.
    [IO.File]::Delete("$WinePrefix/dosdevices/z:")

    # Documents and its kin lead back to the prefix, and PowerShell would search out/ for modules without end.
    foreach ($link in @(Get-ChildItem -LiteralPath "$WinePrefix/drive_c/users" -Recurse -Attributes ReparsePoint)) {
        [IO.File]::Delete($link.FullName)
        $null = [IO.Directory]::CreateDirectory($link.FullName)
    }
}

# Lays the runtime packs out as the installer of .NET does.
function Install-WineDotnet([Collections.IDictionary] $Packages) {
    foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
        $package = $Packages["$framework.Runtime.win-x64"]
        $version = Split-Path $package -Leaf
        $shared = "$WineProgramFiles/dotnet/shared/$framework/$version"
        Copy-Content "$package/runtimes/win-x64/lib/net10.0" $shared
        Copy-Content "$package/runtimes/win-x64/native" $shared
    }

    $resolvers = [IO.Directory]::CreateDirectory("$WineProgramFiles/dotnet/host/fxr/$version").FullName
    Move-Item -LiteralPath "$WineProgramFiles/dotnet/shared/Microsoft.NETCore.App/$version/hostfxr.dll" $resolvers
}

function Copy-Content([string] $Folder, [string] $Destination) {
    $null = [IO.Directory]::CreateDirectory($Destination)
    Get-ChildItem -LiteralPath $Folder | Copy-Item -Destination $Destination -Recurse
}

# Compiles what serves one system alone, into out/CliTree/native/SYSTEM. The module works without any of it.

# The same name as in NativeSystem.cs.
function Get-NativeSystem {
    $system = if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' }
    "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
}

# What gcc and qemu call the processor of another Linux. Nothing for any other system.
function Get-ForeignProcessor([string] $System) {
    if ($System -ne (Get-NativeSystem)) { @{ 'linux-arm64' = 'aarch64'; 'linux-x64' = 'x86_64' }[$System] }
}

function Test-Toolchain {
    if ($IsWindows) {
        return Test-Path -LiteralPath "${env:ProgramFiles(x86)}/Microsoft Visual Studio/Installer/vswhere.exe"
    }

    [bool] (Get-Command clang, gcc -CommandType Application -ErrorAction Ignore)
}

function Write-Loss([string] $Message) {
    if ($env:CLITREE_REQUIRE_NATIVE) { throw $Message }
    Write-Warning $Message
}

# Publishes a project unless its inputs are as they were. Returns the folder, or tells of the loss and returns nothing.
function Publish-Native([string] $Project, [string[]] $Inputs, [string] $Loss, [string] $System = (Get-NativeSystem)) {
    $folder = Join-Path $Checkout 'out/artifacts/native' $System (Split-Path $Project -Leaf)
    $sources = @((Get-ChildItem -LiteralPath $Project -Recurse -File).FullName) + $Inputs
    $stamp = "$((Get-FileHash -LiteralPath $sources).Hash)"
    $previous = Get-Content -LiteralPath "$folder.stamp" -ErrorAction Ignore
    if ($stamp -eq $previous -and (Test-Path -LiteralPath $folder)) { return $folder }

    Remove-Item -LiteralPath $folder, "$folder.stamp" -Recurse -Force -ErrorAction Ignore
    $PSNativeCommandUseErrorActionPreference = $false
    $settings = @(
        '-p:Native=true', '-p:BuildProjectReferences=false', '-p:RunAnalyzers=false', "-p:PwshHome=$PSHOME"
        if ($System -ne (Get-NativeSystem)) { '--runtime', $System }
        if ($processor = Get-ForeignProcessor $System) {
            "-p:CppCompilerAndLinker=$processor-linux-gnu-gcc", "-p:ObjCopyName=$processor-linux-gnu-objcopy"
        }
    )
    $log = dotnet publish $Project --configuration Release --output $folder --verbosity quiet --nologo @settings 2>&1
    if ($LASTEXITCODE) {
        $global:LASTEXITCODE = 0
        Write-Loss "$Loss The compiler said:`n$(($log | Select-Object -Last 10) -join "`n")"
        return
    }

    Set-Content -LiteralPath "$folder.stamp" $stamp
    $folder
}

function Build-Native([string] $System = (Get-NativeSystem), [string] $Target = "$ModuleFolder/native/$System") {
    if ($env:CLITREE_SKIP_NATIVE) {
        Write-Loss 'CLITREE_SKIP_NATIVE is set, so the native launcher and the precompiled assemblies are left out.'
        return
    }

    $assemblies = (Get-ChildItem -LiteralPath $ModuleFolder -Recurse -Filter '*.dll').FullName
    Build-ReadyToRun $assemblies $Target $System
    Build-Launcher ($assemblies -notlike '*CliTree.PowerShell.dll') $Target $System
}

function Build-ReadyToRun([string[]] $Assemblies, [string] $Target, [string] $System) {
    $loss = 'The precompiled assemblies are left out, so the first Tab of a session will be slower.'
    $published = Publish-Native "$Checkout/build/ReadyToRun" $Assemblies $loss $System
    if (-not $published) { return }

    $lib = [IO.Directory]::CreateDirectory("$Target/net10/lib").FullName
    Copy-Item -LiteralPath $published/CliTree.Core.dll, $published/CliTree.PowerShell.dll -Destination $Target/net10
    foreach ($library in Get-ChildItem -LiteralPath $ModuleFolder/lib) {
        Copy-Item -LiteralPath "$published/$($library.Name)" -Destination $lib
    }
}

function Build-Launcher([string[]] $Assemblies, [string] $Target, [string] $System) {
    $loss = 'The native launcher is left out, so launchers will start pwsh for every call.'
    if (-not (Test-Toolchain)) {
        Write-Loss "$loss To build it, install $($IsWindows ? 'the C++ build tools' : 'clang or gcc')."
        return
    }

    $inputs = $Assemblies + "$PSScriptRoot/launcher.order"
    $published = Publish-Native "$Checkout/src/CliTree.Launcher" $inputs $loss $System
    if (-not $published) { return }

    $program = Join-Path $published ($IsWindows ? 'clitree.exe' : 'clitree')
    Copy-Item -LiteralPath $program -Destination ([IO.Directory]::CreateDirectory($Target).FullName)
}

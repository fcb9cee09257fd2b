# Compiles what serves this system alone, into out/CliTree/native/SYSTEM. The module works without any of it.

# The same name as in NativeSystem.cs.
function Get-NativeSystem {
    $system = if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' }
    "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
}

function Test-Toolchain {
    if ($IsWindows) {
        return Test-Path -LiteralPath "${env:ProgramFiles(x86)}/Microsoft Visual Studio/Installer/vswhere.exe"
    }

    [bool] (Get-Command clang, gcc -CommandType Application -ErrorAction Ignore)
}

# Publishes a project unless its inputs are as they were. Returns the folder, or warns of the loss and returns nothing.
function Publish-Native([string] $Project, [string[]] $Inputs, [string] $Loss) {
    $folder = Join-Path $Checkout 'out/artifacts/native' (Split-Path $Project -Leaf)
    $sources = @((Get-ChildItem -LiteralPath $Project -Recurse -File).FullName) + $Inputs
    $stamp = "$(Get-NativeSystem) $((Get-FileHash -LiteralPath $sources).Hash)"
    $previous = Get-Content -LiteralPath "$folder.stamp" -ErrorAction Ignore
    if ($stamp -eq $previous -and (Test-Path -LiteralPath $folder)) { return $folder }

    Remove-Item -LiteralPath $folder, "$folder.stamp" -Recurse -Force -ErrorAction Ignore
    $PSNativeCommandUseErrorActionPreference = $false
    $settings = '-p:Native=true', '-p:BuildProjectReferences=false', '-p:RunAnalyzers=false', "-p:PwshHome=$PSHOME"
    $log = dotnet publish $Project --configuration Release --output $folder --verbosity quiet --nologo @settings 2>&1
    if ($LASTEXITCODE) {
        $global:LASTEXITCODE = 0
        Write-Warning "$Loss The compiler said:`n$(($log | Select-Object -Last 10) -join "`n")"
        return
    }

    Set-Content -LiteralPath "$folder.stamp" $stamp
    $folder
}

function Build-Native {
    if ($env:CLITREE_SKIP_NATIVE) {
        Write-Warning 'CLITREE_SKIP_NATIVE is set, so the native launcher and the precompiled assemblies are left out.'
        return
    }

    $assemblies = (Get-ChildItem -LiteralPath $ModuleFolder -Recurse -Filter '*.dll').FullName
    $target = Join-Path $ModuleFolder 'native' (Get-NativeSystem)
    Build-ReadyToRun $assemblies $target
    Build-Launcher ($assemblies -notlike '*CliTree.PowerShell.dll') $target
}

function Build-ReadyToRun([string[]] $Assemblies, [string] $Target) {
    $loss = 'The precompiled assemblies are left out, so the first Tab of a session will be slower.'
    $published = Publish-Native "$Checkout/build/ReadyToRun" $Assemblies $loss
    if (-not $published) { return }

    $lib = [IO.Directory]::CreateDirectory("$Target/net10/lib").FullName
    Copy-Item -LiteralPath $published/CliTree.Core.dll, $published/CliTree.PowerShell.dll -Destination $Target/net10
    foreach ($library in Get-ChildItem -LiteralPath $ModuleFolder/lib) {
        Copy-Item -LiteralPath "$published/$($library.Name)" -Destination $lib
    }
}

function Build-Launcher([string[]] $Assemblies, [string] $Target) {
    $loss = 'The native launcher is left out, so launchers will start pwsh for every call.'
    if (-not (Test-Toolchain)) {
        Write-Warning "$loss To build it, install $($IsWindows ? 'the C++ build tools' : 'clang or gcc')."
        return
    }

    $published = Publish-Native "$Checkout/src/CliTree.Launcher" $Assemblies $loss
    if (-not $published) { return }

    $program = Join-Path $published ($IsWindows ? 'clitree.exe' : 'clitree')
    Copy-Item -LiteralPath $program -Destination ([IO.Directory]::CreateDirectory($Target).FullName)
}

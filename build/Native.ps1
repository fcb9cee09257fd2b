# Compiles what serves this system alone, into out/CliTree/native/SYSTEM. The module works without it.

# The same name as in ModuleFiles.cs.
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

# Publishes a project unless its inputs are as they were. Returns the folder, or warns and returns nothing.
function Publish-Native([string] $Project, [string[]] $Inputs, [string] $Loss) {
    $folder = Join-Path $Checkout 'out/artifacts/native' (Split-Path $Project -Leaf)
    $sources = (Get-ChildItem -LiteralPath $Project -Recurse -File).FullName + $Inputs
    $stamp = "$(Get-NativeSystem) $((Get-FileHash -LiteralPath $sources).Hash)"
    if ((Test-Path -LiteralPath $folder) -and $stamp -eq (Get-Content -LiteralPath "$folder.stamp" -ErrorAction Ignore)) {
        return $folder
    }

    Remove-Item -LiteralPath $folder, "$folder.stamp" -Recurse -Force -ErrorAction Ignore
    $PSNativeCommandUseErrorActionPreference = $false
    $settings = '-p:Native=true', '-p:BuildProjectReferences=false', '-p:RunAnalyzers=false'
    $log = dotnet publish $Project --configuration Release --output $folder --verbosity quiet --nologo @settings 2>&1
    if ($LASTEXITCODE) {
        Write-Warning "$Loss The compiler said:`n$(($log | Select-Object -Last 10) -join "`n")"
        $global:LASTEXITCODE = 0
        return
    }

    Set-Content -LiteralPath "$folder.stamp" $stamp
    $folder
}

function Build-Native {
    if ($env:CLITREE_SKIP_NATIVE) {
        return 'CLITREE_SKIP_NATIVE is set, so the native launcher is left out.'
    }

    $loss = 'The native launcher is left out, so launchers will start pwsh for every call.'
    if (-not (Test-Toolchain)) {
        return Write-Warning "$loss To build it, install $($IsWindows ? 'the C++ build tools' : 'clang or gcc')."
    }

    $assemblies = (Get-ChildItem -LiteralPath $ModuleFolder -Recurse -Filter '*.dll').FullName
    $inputs = $assemblies -notlike '*CliTree.PowerShell.dll'
    if ($published = Publish-Native (Join-Path $Checkout 'src/CliTree.Launcher') $inputs $loss) {
        $target = [IO.Directory]::CreateDirectory("$ModuleFolder/native/$(Get-NativeSystem)").FullName
        Copy-Item -LiteralPath (Join-Path $published ($IsWindows ? 'clitree.exe' : 'clitree')) -Destination $target
    }
}

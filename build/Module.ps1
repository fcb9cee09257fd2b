# Compiles the projects and assembles out/CliTree.

$Checkout = Split-Path $PSScriptRoot
$ModuleFolder = Join-Path $Checkout 'out/CliTree'

# As many as TreeRegistry expects.
$EntryScripts = 32

# A new process of the pwsh that runs the build, which as a .NET tool is a DLL and not on PATH.
$Pwsh = @(
    [Environment]::ProcessPath
    if ([Environment]::ProcessPath -match 'dotnet(\.exe)?$') { Join-Path $PSHOME 'pwsh.dll' }
)

function Invoke-Pwsh {
    & $Pwsh[0] @($Pwsh | Select-Object -Skip 1) @args
}

function Get-BuildOutput([string] $Project) {
    Join-Path $Checkout "out/artifacts/bin/$Project/release"
}

function Build-Module([switch] $WithTests, [switch] $Portable) {
    # The solution's other projects are tests, examples and benchmarks, which the module does not need.
    $target = Join-Path $Checkout ($WithTests ? 'CliTree.sln' : 'build/Module.proj')
    dotnet build $target --configuration Release --verbosity quiet --nologo '-clp:NoSummary'

    # A fresh folder leaves nothing stale, and leaves the files of a pwsh that has the module loaded alone.
    if (Test-Path -LiteralPath $ModuleFolder) { Remove-Item -LiteralPath $ModuleFolder -Recurse -Force }
    Copy-Assembly
    Copy-Script
    Copy-Item -LiteralPath $Checkout/LICENSE, $Checkout/THIRD-PARTY-NOTICES.md -Destination $ModuleFolder
    Copy-Item -LiteralPath $Checkout/docs/clitree.schema.json -Destination $ModuleFolder
    Build-Help
    if (-not $Portable) { Build-Native }
}

function Copy-Assembly {
    $lib = [IO.Directory]::CreateDirectory("$ModuleFolder/lib").FullName
    $branches = [IO.Directory]::CreateDirectory("$ModuleFolder/branches").FullName
    Get-ChildItem -LiteralPath (Get-BuildOutput CliTree.PowerShell) -Filter 'CliTree.*.dll' |
        Copy-Item -Destination $ModuleFolder
    $mcp = [IO.Directory]::CreateDirectory("$ModuleFolder/mcp").FullName
    foreach ($part in @{ 'CliTree.Formats' = $lib; 'CliTree.Mcp' = $mcp }.GetEnumerator()) {
        Get-ChildItem -LiteralPath (Get-BuildOutput $part.Key) -Filter '*.dll' |
            Where-Object Name -NE 'CliTree.Core.dll' |
            Copy-Item -Destination $part.Value
    }

    foreach ($branch in Get-ChildItem -LiteralPath $Checkout/branches -Recurse -Filter '*.csproj' -ErrorAction Ignore) {
        Copy-Item -LiteralPath "$(Get-BuildOutput $branch.BaseName)/$($branch.BaseName).dll" -Destination $branches
    }
}

function Copy-Script {
    $source = Join-Path $Checkout 'src/CliTree.PowerShell'
    Copy-Item -LiteralPath $source/Template -Destination $ModuleFolder/template -Recurse
    foreach ($file in 'CliTree.Format.ps1xml', 'Launching/Launch.ps1', 'Dispatch/LoadFunction.ps1') {
        Copy-Item -LiteralPath $source/$file -Destination $ModuleFolder
    }

    $entry = [IO.Directory]::CreateDirectory("$ModuleFolder/entry").FullName
    foreach ($number in 1..$EntryScripts) {
        Copy-Item -LiteralPath $source/Dispatch/Entry.ps1 -Destination "$entry/tree$number.ps1"
    }

    $manifest = Get-Content -LiteralPath $Checkout/CliTree.psd1 | Select-Object -Skip 1
    $manifest -replace 'out/CliTree/' | Set-Content -LiteralPath $ModuleFolder/CliTree.psd1
}

# Reading the cmdlets takes a new pwsh, as this one could never unload them; so it is done only after a change.
function Build-Help {
    $help = Join-Path $Checkout 'out/artifacts/help'
    $writer = Join-Path $PSScriptRoot 'Write-Help.ps1'
    $sources = @(
        "$Checkout/docs/cmdlets.md", "$Checkout/docs/about_CliTree.md", $writer
        "$Checkout/CliTree.psd1", "$ModuleFolder/CliTree.PowerShell.dll"
    )
    $stamp = (Get-FileHash -LiteralPath $sources).Hash -join ' '
    $builtFrom = Get-Content -LiteralPath "$help.stamp" -ErrorAction Ignore
    if ($stamp -ne $builtFrom -or -not (Test-Path -LiteralPath $help)) {
        Invoke-Pwsh -NoProfile -NonInteractive -File $writer -Module $ModuleFolder/CliTree.psd1 -Destination $help
        Set-Content -LiteralPath "$help.stamp" $stamp
    }

    Copy-Item -LiteralPath $help -Destination $ModuleFolder/en-US -Recurse

    # Get-Help looks beside the manifest that was imported, which may be the checkout's own.
    Copy-Item -LiteralPath $ModuleFolder/en-US -Destination $Checkout -Recurse -Force
}

function Start-Demo {
    $tour = Join-Path $Checkout 'examples/Start-Tour.ps1'
    if ([Console]::IsInputRedirected -or [Console]::IsOutputRedirected) {
        Invoke-Pwsh -NoProfile -File $tour
        return
    }

    # However the user leaves that prompt, the build has not failed.
    $PSNativeCommandUseErrorActionPreference = $false
    Invoke-Pwsh -NoProfile -NoLogo -NoExit -File $tour -Interactive
}

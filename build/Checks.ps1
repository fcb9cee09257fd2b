# Runs the tests and the linters.

function Invoke-Test([string[]] $Only, [switch] $Oldest, [switch] $Windows) {
    if ($Oldest -and $Windows) { throw 'Choose one of -Oldest and -Windows.' }
    if ($Windows -or $IsWindows) { Build-WindowsProgram }

    $files = ($Only ?? '*') -join ','
    if ($Windows) {
        Invoke-PesterInWine $files
        return
    }

    $unitTests = Join-Path $Checkout 'tests/Unit'
    if ($Oldest) {
        $Pwsh = @(Build-OldestPwsh)
    }
    elseif (-not $Only) {
        dotnet test $unitTests --configuration Release --no-build --nologo
    }

    $found = (dotnet msbuild $unitTests '-getProperty:NuGetPackageRoot,PesterVersion' | ConvertFrom-Json).Properties
    $pester = Join-Path $found.NuGetPackageRoot 'pester' $found.PesterVersion 'tools/Pester.psd1'
    $runner = Join-Path $Checkout 'tests/Pester/Invoke-Tests.ps1'
    Invoke-Pwsh -NoProfile -NonInteractive -File $runner -Pester $pester "-Only:$files"
}

function Build-WindowsProgram {
    $project = Join-Path $Checkout 'tests/WindowsProgram'
    dotnet publish $project --output (Join-Path $Checkout 'out/windows-program') --verbosity quiet --nologo | Out-Host
}

# The SDK has the engine and the core modules. The others that tests use come from the pwsh that runs the build.
function Build-OldestPwsh {
    $folder = Join-Path $Checkout 'out/oldest'
    dotnet publish (Join-Path $Checkout 'tests/OldestPwsh') --output $folder --verbosity quiet --nologo | Out-Host
    $modules = [IO.Directory]::CreateDirectory("$folder/Modules").FullName
    $system = $IsWindows ? 'win' : 'unix'
    Get-ChildItem -LiteralPath "$folder/runtimes/$system/lib/net8.0/Modules", "$PSHOME/Modules" |
        Where-Object { -not (Test-Path -LiteralPath "$modules/$($_.Name)") } |
        Copy-Item -Destination $modules -Recurse
    Join-Path $folder pwsh
}

function Invoke-Lint {
    dotnet tool exec -y csharpier@1.4.0 -- check $Checkout
    dotnet format (Join-Path $Checkout 'CliTree.sln') --verify-no-changes
    foreach ($outsideSolution in 'tests/OldestPwsh', 'tests/WindowsProgram') {
        dotnet format whitespace (Join-Path $Checkout $outsideSolution) --folder --verify-no-changes
    }

    $hasAnalyzer = [bool] (Get-Module PSScriptAnalyzer -ListAvailable)
    $faults = Get-ChildItem -LiteralPath $Checkout |
        Where-Object Name -NE out |
        Get-ChildItem -Recurse -File |
        Where-Object Extension -In '.ps1', '.psm1', '.psd1' |
        ForEach-Object { Get-ScriptFault $_.FullName -Analyze:$hasAnalyzer }
    if ($faults) { throw "The PowerShell files have faults:`n$($faults -join "`n")" }
    "The PowerShell files pass $($hasAnalyzer ? 'PSScriptAnalyzer' : 'the parser; PSScriptAnalyzer is not installed')."
}

function Get-ScriptFault([string] $Path, [switch] $Analyze) {
    $faults = $null
    $null = [Management.Automation.Language.Parser]::ParseFile($Path, [ref] $null, [ref] $faults)
    if ($Analyze) {
        $faults += @(Invoke-ScriptAnalyzer -Path $Path -Settings (Join-Path $PSScriptRoot 'ScriptAnalyzer.psd1'))
    }

    $faults | ForEach-Object { "$($_.Extent.File):$($_.Extent.StartLineNumber): $($_.Message)" }
}

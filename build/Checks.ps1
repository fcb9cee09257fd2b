# Runs the tests and the linters.

function Invoke-Test([string[]] $Only, [switch] $Oldest) {
    if ($Oldest) {
        $Pwsh = @(Build-OldestPwsh)
    }
    elseif (-not $Only) {
        dotnet test (Join-Path $Checkout 'tests/Unit') --configuration Release --no-build --nologo
    }

    $found = dotnet msbuild (Join-Path $Checkout 'tests/Unit') '-getProperty:NuGetPackageRoot,PesterVersion' | ConvertFrom-Json
    $pester = Join-Path $found.Properties.NuGetPackageRoot 'pester' $found.Properties.PesterVersion 'tools/Pester.psd1'
    Invoke-Pwsh -NoProfile -NonInteractive -File (Join-Path $Checkout 'tests/Pester/Invoke-Tests.ps1') -Pester $pester "-Only:$(($Only ?? '*') -join ',')"
}

# The SDK has the engine and the core modules. The others that tests use come from the pwsh that runs the build.
function Build-OldestPwsh {
    $folder = Join-Path $Checkout 'out/oldest'
    dotnet publish (Join-Path $Checkout 'tests/OldestPwsh') --output $folder --verbosity quiet --nologo | Out-Host
    $modules = [IO.Directory]::CreateDirectory("$folder/Modules").FullName
    Get-ChildItem -LiteralPath "$folder/runtimes/$($IsWindows ? 'win' : 'unix')/lib/net8.0/Modules", "$PSHOME/Modules" |
        Where-Object { -not (Test-Path -LiteralPath "$modules/$($_.Name)") } | Copy-Item -Destination $modules -Recurse
    Join-Path $folder pwsh
}

function Invoke-Lint {
    dotnet tool exec -y csharpier@1.4.0 -- check $Checkout
    dotnet format (Join-Path $Checkout 'CliTree.sln') --verify-no-changes
    dotnet format whitespace (Join-Path $Checkout 'tests/OldestPwsh') --folder --verify-no-changes

    $analyzer = Get-Module PSScriptAnalyzer -ListAvailable
    $faults = Get-ChildItem -LiteralPath $Checkout | Where-Object Name -NE out | Get-ChildItem -Recurse -File | Where-Object Extension -In '.ps1', '.psm1', '.psd1' | ForEach-Object {
        $errors = $null
        $null = [Management.Automation.Language.Parser]::ParseFile($_.FullName, [ref] $null, [ref] $errors)
        $errors + @(if ($analyzer) { Invoke-ScriptAnalyzer -Path $_.FullName -Settings (Join-Path $PSScriptRoot 'ScriptAnalyzer.psd1') }) |
            ForEach-Object { "$($_.Extent.File):$($_.Extent.StartLineNumber): $($_.Message)" }
    }
    if ($faults) { throw "The PowerShell files have faults:`n$($faults -join "`n")" }
    "The PowerShell files pass $($analyzer ? 'PSScriptAnalyzer' : 'the parser; PSScriptAnalyzer is not installed')."
}

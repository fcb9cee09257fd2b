# The parts of the module that are compiled for one system, and the build's ways of doing without them.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1
    . $Checkout/build/Native.ps1
    $required, $env:CLITREE_REQUIRE_NATIVE = $env:CLITREE_REQUIRE_NATIVE, $null
}

AfterAll { $env:CLITREE_REQUIRE_NATIVE = $required }

Describe 'The build' -Tag Linux {
    It 'says what is missing where there is no C toolchain' {
        $target = Join-Path (New-Folder) native
        $usual = $env:PATH
        try {
            $env:PATH = New-Folder
            Build-Launcher @() $target 3>&1 | Should -BeLike '*left out*install clang or gcc*'
        }
        finally { $env:PATH = $usual }
        $target | Should -Not -Exist
    }

    It 'publishes once for the same inputs, and warns but goes on when a publish fails' {
        $Checkout = New-Folder @{
            'part/part.csproj'      = '<Project Sdk="Microsoft.NET.Sdk" />'
            'input'                 = 'first'
            'Directory.Build.props' = '<Project><PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ArtifactsPath>$(MSBuildThisFileDirectory)out</ArtifactsPath>
                </PropertyGroup></Project>'
        }
        $publish = { Publish-Native $Checkout/part $Checkout/input 'It is left out.' 3>&1 }
        $folder = & $publish
        "$folder/part.dll" | Should -Exist

        Remove-Item $folder/part.dll
        & $publish | Should -Be $folder
        "$folder/part.dll" | Should -Not -Exist

        Set-File $Checkout/part/Broken.cs 'class {'
        $said = & $publish
        $said | Should -BeOfType Management.Automation.WarningRecord
        "$said" | Should -BeLike 'It is left out.*Broken.cs*'
        $LASTEXITCODE | Should -Be 0

        $env:CLITREE_REQUIRE_NATIVE = 1
        $publish | Should -Throw 'It is left out.*Broken.cs*'
    }
}

Describe 'The module' -Tag Linux {
    BeforeAll {
        $tools = New-Folder @{ 'clitree.yaml' = 'summary: Read by a library'; echo = $Echo }

        function Get-Loaded($Module) {
            Invoke-Fresh -NoImport "Import-Module '$Module'
                Register-CliTree acme '$tools' -Command (Get-CliTreeBranch uniq)
                (acme)[0]
                (Get-Help Register-CliTree).Synopsis.Split()[0]
                [AppDomain]::CurrentDomain.GetAssemblies().Location -match 'CliTree\.(Core|PowerShell|Formats)'"
        }
    }

    It 'loads its precompiled assemblies where those fit' {
        Assert-NativeLauncher
        $summary, $help, $places = Get-Loaded $ModulePath
        $summary, $help | Should -Be 'Read by a library', Makes
        $places -match '/native/' | Should -HaveCount ([Environment]::Version.Major -eq 10 ? 3 : 0)
    }

    It 'loads its portable ones where those were built for another system' {
        Assert-NativeLauncher
        $module = Join-Path (New-Folder) CliTree
        Copy-Item (Split-Path $ModulePath) $module -Recurse
        Rename-Item "$module/native/$(Get-NativeSystem)" osx-arm64
        $summary, $help, $places = Get-Loaded $module
        $summary, $help | Should -Be 'Read by a library', Makes
        $places -notmatch '/native/' | Should -HaveCount 3
    }

    It 'has only assemblies that any system loads outside its native folder' {
        $assemblies = Get-ChildItem (Split-Path $ModulePath) -Recurse -Filter *.dll |
            Where-Object FullName -NotLike '*/CliTree/native/*'
        $assemblies.Count | Should -BeGreaterThan 5
        foreach ($assembly in $assemblies) {
            $reader = [Reflection.PortableExecutable.PEReader]::new($assembly.OpenRead())
            try { $reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size | Should -Be 0 -Because $assembly.Name }
            finally { $reader.Dispose() }
        }
    }
}

# The steps of a release, and of installing a build, on the module as it was built.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1
    $built = Split-Path $ModulePath
    'Native', 'Shipping', 'Release' | ForEach-Object { . "$Checkout/build/$_.ps1" }

    function Copy-Module {
        $copy = [IO.Directory]::CreateDirectory("$(New-Folder)/CliTree").FullName
        Get-ChildItem $built -Exclude native | Copy-Item -Destination $copy -Recurse
        $copy
    }
}

Describe 'A release' -Tag Linux {
    BeforeEach {
        $ModuleFolder = Copy-Module
        $ReleaseFolder = Join-Path (New-Folder) release
        $PartsFolder = New-Folder @{ 'linux-arm64/clitree' = 'for arm'; 'win-x64/clitree.exe' = 'for Windows' }
        $version = Get-ModuleVersion
    }

    It 'is one package with every part, an archive for each, and their checksums' {
        Split-Path (New-Release -Tag "v$version") -Leaf | Sort-Object |
            Should -Be "clitree-$version-linux-arm64.tar.gz", "clitree-$version-win-x64.zip", "CliTree.$version.nupkg", SHA256SUMS
        env -C $ReleaseFolder sha256sum --check SHA256SUMS | Should -HaveCount 3
        $LASTEXITCODE | Should -Be 0
        (tar -tvzf "$ReleaseFolder/clitree-$version-linux-arm64.tar.gz")[0] | Should -BeLike '-rwxr-xr-x * clitree'
        $package = [IO.Compression.ZipFile]::OpenRead("$ReleaseFolder/CliTree.$version.nupkg")
        try { $package.Entries.FullName -like 'native/*' | Sort-Object | Should -Be native/linux-arm64/clitree, native/win-x64/clitree.exe }
        finally { $package.Dispose() }
    }

    It 'is not made without one of its systems, or for another tag' {
        { New-Release linux-arm64, osx-arm64 } | Should -Throw '*lacks osx-arm64*'
        { New-Release -Tag v0.0.1 } | Should -Throw '*tag is v0.0.1*'
        $ReleaseFolder | Should -Not -Exist
    }

    It 'tries each launcher, and refuses one that answers wrongly' {
        Assert-NativeLauncher
        $PartsFolder = "$built/native"
        Test-Part (Get-NativeSystem)
        $PartsFolder = New-Folder @{ "$(Get-NativeSystem)/clitree" = $Echo }
        { Test-Part (Get-NativeSystem) } | Should -Throw "*answered 'help'*"
    }

    It 'has workflows that pass actionlint' {
        Assert-Program actionlint
        $said = actionlint (Get-ChildItem $Checkout/.github/workflows).FullName
        $LASTEXITCODE | Should -Be 0 -Because "$said"
    }
}

Describe 'Installing a build' {
    It 'over one that is in use leaves a whole module, the old one or the new' {
        $ModuleFolder = Copy-Module
        $modules = New-Folder
        $null = Install-Build $modules
        $installed = "$modules/CliTree/$(Get-ModuleVersion)"
        $before = Get-ChildItem $installed -Recurse -Name

        # Windows lets nobody move or delete a file that is open like this.
        $held = [IO.File]::Open("$installed/CliTree.PowerShell.dll", 'Open', 'Read', 'Read')
        Set-File $ModuleFolder/new.txt new
        try { $said = Install-Build $modules } catch { $said = "$_" } finally { $held.Dispose() }
        (Get-ChildItem $installed -Recurse -Name) -ne 'new.txt' | Should -Be $before
        $said | Should -BeLike ((Test-Path $installed/new.txt) ? '*is installed*' : '*is unchanged*')

        $null = Install-Build $modules
        "$installed/new.txt" | Should -Exist
        Get-ChildItem $modules/CliTree | Should -HaveCount 1
    }
}

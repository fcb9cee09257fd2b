# Makes a release in two steps: each system's native parts, where they can be built, and then the files to hand out.

$PartsFolder = Join-Path $Checkout 'out/parts'
$ReleaseFolder = Join-Path $Checkout 'out/release'

function Build-Part([string[]] $System) {
    $usual, $env:CLITREE_REQUIRE_NATIVE = $env:CLITREE_REQUIRE_NATIVE, 1
    try {
        foreach ($one in $System ? $System : (Get-NativeSystem)) {
            $target = Join-Path $PartsFolder $one
            Remove-Item -LiteralPath $target -Recurse -Force -ErrorAction Ignore
            Build-Native $one $target
            Test-Part $one
            $target
        }
    }
    finally { $env:CLITREE_REQUIRE_NATIVE = $usual }
}

function Get-PartProgram([string] $System) {
    Join-Path $PartsFolder $System ($System -like 'win-*' ? 'clitree.exe' : 'clitree')
}

# Takes a part's launcher through a menu, Tab, a run and a random value. One for another processor runs under qemu.
function Test-Part([string] $System) {
    $scratch = [IO.Directory]::CreateTempSubdirectory('clitree-part-').FullName
    $usualCache, $env:XDG_CACHE_HOME = $env:XDG_CACHE_HOME, $scratch
    try {
        Set-Content -LiteralPath "$scratch/launcher" @(
            '#', '# The rest is PowerShell, and registers the tree smoke'
            "Register-CliTree -Name:'smoke' -Path:@('$("$Checkout/examples/acme".Replace("'", "''"))') " +
            "-Contract:@('script') -Command:@((Get-CliTreeBranch -Name:'uniq'))"
        )
        $emulator = Get-ForeignProcessor $System | ForEach-Object { "qemu-$_" }
        $program, $start = @($emulator; Get-PartProgram $System; '--launcher'; "$scratch/launcher")
        $expected = [ordered]@{
            'help'         = "Acme's developer tools"
            'complete dep' = 'deploy'
            'deploy web'   = 'Deploying web to dev'
            'uniq hex 4'   = '^[0-9a-f]{8}$'
        }
        foreach ($line in $expected.Keys) {
            $said = "$(& $program @start (-split $line))"
            if ($said -notmatch $expected[$line]) { throw "The launcher for $System answered '$line' with: $said" }
        }
    }
    finally {
        $env:XDG_CACHE_HOME = $usualCache
        [IO.Directory]::Delete($scratch, $true)
    }
}

function New-Release([string[]] $System, [string] $Tag) {
    $version = Get-ModuleVersion
    if ($Tag -and $Tag -ne "v$version") { throw "The tag is $Tag, but the module's version is $version." }

    $systems = @($System ? $System : (Get-ChildItem -LiteralPath $PartsFolder -Name -ErrorAction Ignore))
    $missing = @($systems | Where-Object { -not (Test-Path -LiteralPath (Get-PartProgram $_)) })
    if ($missing -or -not $systems) {
        throw "out/parts lacks $($missing ? $missing : 'every system'). Run: build.ps1 parts"
    }

    Remove-Item -LiteralPath $ReleaseFolder -Recurse -Force -ErrorAction Ignore
    $null = [IO.Directory]::CreateDirectory($ReleaseFolder)
    $native = [IO.Directory]::CreateDirectory("$ModuleFolder/native").FullName
    foreach ($one in $systems) {
        Copy-Item -LiteralPath (Join-Path $PartsFolder $one) -Destination $native -Recurse
        New-Archive (Get-PartProgram $one) "$ReleaseFolder/clitree-$version-$one"
    }

    Compress-PSResource -Path $ModuleFolder -DestinationPath $ReleaseFolder
    $sums = Get-ChildItem -LiteralPath $ReleaseFolder | Get-FileHash |
        ForEach-Object { "$($_.Hash.ToLowerInvariant())  $(Split-Path $_.Path -Leaf)`n" }
    [IO.File]::WriteAllText("$ReleaseFolder/SHA256SUMS", -join $sums)
    (Get-ChildItem -LiteralPath $ReleaseFolder).FullName
}

# The execute bit is set here, as a part loses it on its way from another machine.
function New-Archive([string] $Program, [string] $Stem) {
    $files = $Program, "$ModuleFolder/LICENSE", "$ModuleFolder/THIRD-PARTY-NOTICES.md"
    if ($Program -like '*.exe') { return Compress-Archive -LiteralPath $files -DestinationPath "$Stem.zip" }

    $level = [IO.Compression.CompressionLevel]::Optimal
    $compressed = [IO.Compression.GZipStream]::new([IO.File]::Create("$Stem.tar.gz"), $level)
    $archive = [Formats.Tar.TarWriter]::new($compressed, $false)
    try {
        foreach ($file in $files) {
            $entry = [Formats.Tar.UstarTarEntry]::new('RegularFile', (Split-Path $file -Leaf))
            $entry.Mode = [Convert]::ToInt32(($file -eq $Program ? '755' : '644'), 8)
            $entry.DataStream = [IO.MemoryStream]::new([IO.File]::ReadAllBytes($file))
            $archive.WriteEntry($entry)
        }
    }
    finally { $archive.Dispose() }
}

# Dot-source this in BeforeAll: it imports the built module, and makes trees of real files.

$Checkout = (Resolve-Path "$PSScriptRoot/../../..").Path
$ModulePath = Join-Path $Checkout 'out/CliTree/CliTree.psd1'
$Pwsh = @(
    [Environment]::ProcessPath
    if ([Environment]::ProcessPath -match 'dotnet(\.exe)?$') { Join-Path $PSHOME 'pwsh.dll' }
)
Import-Module $ModulePath -Global
. "$PSScriptRoot/Platforms.ps1"

# Prints each argument in brackets, so that empty and split ones show.
$Echo = "#!/bin/sh`nfor a; do printf '[%s]\n' `"`$a`"; done"

function Set-File($Path, $Text) {
    $null = [IO.Directory]::CreateDirectory((Split-Path $Path))
    [IO.File]::WriteAllText($Path, "$Text`n")
    if ($Text -like '#!*' -and -not $IsWindows) {
        [IO.File]::SetUnixFileMode($Path, [IO.UnixFileMode] [Convert]::ToInt32('755', 8))
    }
}

# A new folder of files, given by relative path. One that starts with #! is made executable.
function New-Folder($Files = @{}) {
    $folder = [IO.Directory]::CreateDirectory((Join-Path $TestDrive ([IO.Path]::GetRandomFileName()))).FullName
    $Files.GetEnumerator() | ForEach-Object { Set-File (Join-Path $folder $_.Key) $_.Value }
    $folder
}

# Registers such a folder as acme, with any further parameters, and returns it.
function New-Tree($Files, $With = @{}) {
    $folder = New-Folder $Files
    Register-CliTree acme $folder @With
    $folder
}

# A real binary that hands its arguments to an sh script, kept out of the tree's sight beside it.
function New-Binary($Path, $Script) {
    Assert-Program cc
    $built = Join-Path $TestDrive 'relay'
    if (-not (Test-Path $built)) { cc -o $built "$PSScriptRoot/relay.c" }
    Set-File (Join-Path (Split-Path $Path) ".$(Split-Path $Path -Leaf).sh") $Script
    Copy-Item $built $Path
}

# What Tab inserts, by the route that PSReadLine takes.
function Get-Tab($Line, $Cursor = $Line.Length) {
    (TabExpansion2 $Line $Cursor).CompletionMatches | ForEach-Object CompletionText
}

# The errors that a line reports, and nothing else.
function Get-Failure([scriptblock] $Line) {
    & $Line 2>&1 | Where-Object { $_ -is [Management.Automation.ErrorRecord] }
}

# Runs a script in a new pwsh that has the module imported, outside any try block.
# Returns its output and errors as text.
function Invoke-Fresh($Script, [switch] $NoImport, $Wrapper = @()) {
    $file = Join-Path $TestDrive "$([IO.Path]::GetRandomFileName()).ps1"
    $import = $NoImport ? '' : "Import-Module '$ModulePath'"
    Set-File $file "`$PSStyle.OutputRendering = 'PlainText'; $import`n$Script"
    $program, $arguments = $Wrapper + $Pwsh + '-NoProfile', '-NonInteractive', '-File', $file
    & $program @arguments 2>&1 | ForEach-Object { "$_" }
}

# Why a program does not fit a test; nothing when it does.
function Get-ProgramFault($Name, [version] $AtLeast) {
    if (-not (Get-Command $Name -CommandType Application -ErrorAction Ignore)) { return "$Name is not installed" }
    if (-not $AtLeast) { return }
    $version = [regex]::Match((& $Name --version 2>$null), '\d+(\.\d+){1,2}').Value
    if (($version -as [version]) -lt $AtLeast) { "$Name is version $version, and the test needs $AtLeast or later" }
}

# Skips the test when a program is missing or too old; CI has installed them all, so there it fails.
function Assert-Program($Name, $AtLeast) {
    $fault = Get-ProgramFault $Name $AtLeast
    if (-not $fault) { return }
    if ($env:CI) { throw "$fault." }
    Set-ItResult -Skipped -Because $fault
}

function Wait-Until([scriptblock] $Condition, $What = $Condition) {
    $patience = [Diagnostics.Stopwatch]::StartNew()
    while (-not (& $Condition)) {
        if ($patience.Elapsed.TotalSeconds -gt 60) { throw "Gave up waiting for $What" }
        Start-Sleep -Milliseconds 30
    }
}

function Test-Running($Id) {
    if (-not $IsLinux) { return [bool] (Get-Process -Id $Id -ErrorAction Ignore) }

    # A zombie has ended too.
    $status = Get-Content "/proc/$Id/stat" -ErrorAction Ignore
    $status -and $status -notmatch '\) Z '
}

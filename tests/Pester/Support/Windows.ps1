# Dot-source this after Trees.ps1: it makes real Windows programs, and machines that have only some of them.

$WindowsProgram = Join-Path $Checkout 'out/windows-program/WindowsProgram.exe'

# Puts tests/WindowsProgram at a path, under that name.
function New-Program([string] $Path) {
    $folder = [IO.Directory]::CreateDirectory((Split-Path $Path)).FullName
    Copy-Item -LiteralPath $WindowsProgram -Destination $Path
    foreach ($extension in 'dll', 'runtimeconfig.json') {
        Copy-Item -LiteralPath ([IO.Path]::ChangeExtension($WindowsProgram, $extension)) -Destination $folder
    }
}

# The text of a batch file.
function Get-Batch([string[]] $Lines) {
    (@('@echo off') + $Lines) -join "`r`n"
}

# Runs a block with some environment variables changed.
function Use-Environment([hashtable] $Variables, [scriptblock] $Block) {
    $saved = @{}
    foreach ($name in $Variables.Keys) {
        $saved[$name] = [Environment]::GetEnvironmentVariable($name)
        Set-Item -LiteralPath "env:$name" $Variables[$name]
    }

    try { & $Block }
    finally { $saved.Keys | ForEach-Object { Set-Item -LiteralPath "env:$_" $saved[$_] } }
}

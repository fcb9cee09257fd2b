# The tags that keep a test from this system. CONTRIBUTING.md says what each one means.
function Get-UnfitTag {
    if ($IsWindows) { 'Posix' } else { 'Windows' }
    if (-not $IsLinux) { 'Linux' }
    if ($IsWindows -and $env:WINEPREFIX) { 'NotWine' }
}

# For one row of a test's data, which Pester cannot tag.
function Assert-Platform($Tag) {
    if ($Tag -in (Get-UnfitTag)) { Set-ItResult -Skipped -Because "its row needs $Tag" }
}

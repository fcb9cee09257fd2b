# Redraws docs/terminal.svg: types into a real pwsh in tmux, and saves the screen. Build first.
$ErrorActionPreference = 'Stop'
$tests = Join-Path (Split-Path $PSScriptRoot) 'tests/Pester/Support'
. $tests/Trees.ps1
. $tests/Terminal.ps1

$TestDrive = [IO.Directory]::CreateTempSubdirectory('clitree-picture-').FullName
'CONFIG', 'STATE', 'CACHE' | ForEach-Object { Set-Item "env:XDG_${_}_HOME" $TestDrive }
try {
    Start-PwshTerminal "Register-CliTree acme '$Checkout/examples/acme'; Set-PSReadLineKeyHandler Tab MenuComplete"
    Send-Line "function prompt { 'PS> ' }; Clear-Host"
    Wait-Screen '\APS>\s*\z'
    foreach ($line in 'acme', 'acme hosts | Where-Object Load -gt 2 | acme restart') {
        Send-Line $line
        Wait-Screen "(?s)$([regex]::Escape($line)) *\n.+PS>\s*\z"
    }
    Send-Text "acme d`t"
    Wait-Screen '(?s)PS> acme db.*deploy.*database'
    $screen = (Get-Screen -WithColor).TrimEnd() -split '\n'
}
finally {
    Stop-Terminal
    Remove-Item -LiteralPath $TestDrive -Recurse -Force
}

$cell = 8.4
$row = 18
$margin = 16
$paper = '#1b1e24'
$ink = '#d7dae0'
$palette = '#abb2bf', '#e06c75', '#98c379', '#e5c07b', '#61afef', '#c678dd', '#56b6c2', $ink

# The style that follows an escape sequence's codes.
function Get-Style([hashtable] $Style, [string] $Codes) {
    switch -Regex ($Codes -split ';') {
        '^0?$' { $Style = @{ Color = $ink } }
        '^(1|22)$' { $Style.IsBold = $_ -eq 1 }
        '^(7|27|47|49)$' { $Style.IsReversed = $_ -in 7, 47 }
        '^[39]([0-79])$' { $Style.Color = $palette[[Math]::Min([int] $Matches[1], 7)] }
    }

    $Style
}

function Get-Shape([string] $Piece, [int] $X, [int] $Y, [hashtable] $Style) {
    $left = [Math]::Round($margin + $X * $cell, 1)
    $top = $margin + $Y * $row
    $fill = $Style.Color
    if ($Style.IsReversed) {
        "<rect x='$left' y='$top' width='$([Math]::Round($Piece.Length * $cell, 1))' height='$row' fill='$fill'/>"
        $fill = $paper
    }

    $text = $Piece.TrimEnd()
    if (-not $text) { return }
    $weight = $Style.IsBold ? " font-weight='bold'" : ''
    $length = [Math]::Round($text.Length * $cell, 1)
    $content = [Security.SecurityElement]::Escape($text).Replace(' ', "`u{A0}")
    "<text x='$left' y='$($top + 14)' fill='$fill'$weight textLength='$length'>$content</text>"
}

$style = @{ Color = $ink }
$shapes = for ($y = 0; $y -lt $screen.Count; $y++) {
    $x = 0
    foreach ($piece in [regex]::Matches($screen[$y].TrimEnd(), "`e\[([\d;]*)m|[^`e]+")) {
        if ($piece.Groups[1].Success) {
            $style = Get-Style $style $piece.Groups[1].Value
            continue
        }

        Get-Shape $piece.Value $x $y $style
        $x += $piece.Length
    }
}

$widest = (($screen -replace "`e\[[\d;]*m").TrimEnd() | Measure-Object Length -Maximum).Maximum
$width = [int] (2 * $margin + [Math]::Max($widest, 72) * $cell)
$height = 2 * $margin + $screen.Count * $row
$font = "font-family='ui-monospace, Menlo, Consolas, monospace' font-size='14'"
@(
    "<svg xmlns='http://www.w3.org/2000/svg' width='$width' height='$height' $font>"
    "<rect width='$width' height='$height' rx='8' fill='$paper'/>"
    $shapes
    '</svg>'
) | Set-Content -LiteralPath $Checkout/docs/terminal.svg

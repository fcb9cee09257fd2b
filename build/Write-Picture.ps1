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

$cell, $row, $margin, $paper, $ink = 8.4, 18, 16, '#1b1e24', '#d7dae0'
$palette = '#abb2bf', '#e06c75', '#98c379', '#e5c07b', '#61afef', '#c678dd', '#56b6c2', $ink
$color, $isBold, $isReversed, $widest = $ink, $false, $false, 0
$shapes = for ($y = 0; $y -lt $screen.Count; $y++) {
    $x = 0
    foreach ($piece in [regex]::Matches($screen[$y].TrimEnd(), "`e\[([\d;]*)m|[^`e]+")) {
        if ($piece.Groups[1].Success) {
            switch -Regex ($piece.Groups[1].Value -split ';') {
                '^0?$' { $color, $isBold, $isReversed = $ink, $false, $false }
                '^(1|22)$' { $isBold = $_ -eq 1 }
                '^(7|27|47|49)$' { $isReversed = $_ -in 7, 47 }
                '^[39]([0-79])$' { $color = $palette[[Math]::Min([int] $Matches[1], 7)] }
            }
            continue
        }

        $left, $top, $text = [Math]::Round($margin + $x * $cell, 1), ($margin + $y * $row), $piece.Value.TrimEnd()
        if ($isReversed) { "<rect x='$left' y='$top' width='$([Math]::Round($piece.Length * $cell, 1))' height='$row' fill='$color'/>" }
        if ($text) {
            "<text x='$left' y='$($top + 14)' fill='$($isReversed ? $paper : $color)'$(if ($isBold) { " font-weight='bold'" }) textLength='$([Math]::Round($text.Length * $cell, 1))'>" +
                "$([Security.SecurityElement]::Escape($text).Replace(' ', "`u{A0}"))</text>"
            $widest = [Math]::Max($widest, $x + $text.Length)
        }
        $x += $piece.Length
    }
}

$width, $height = [int] (2 * $margin + [Math]::Max($widest, 72) * $cell), (2 * $margin + $screen.Count * $row)
"<svg xmlns='http://www.w3.org/2000/svg' width='$width' height='$height' font-family='ui-monospace, Menlo, Consolas, monospace' font-size='14'>",
    "<rect width='$width' height='$height' rx='8' fill='$paper'/>", ($shapes -join "`n"), '</svg>' | Set-Content -LiteralPath $Checkout/docs/terminal.svg

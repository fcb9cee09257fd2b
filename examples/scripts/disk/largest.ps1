# List the largest files below a folder.
param([string] $Path = '.', [int] $Top = 5)

Get-ChildItem -LiteralPath $Path -File -Recurse | Sort-Object Length -Descending | Select-Object -First $Top

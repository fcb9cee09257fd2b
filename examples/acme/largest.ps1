<#
.SYNOPSIS
Find the largest files below a folder
#>
param(
    # Where to look
    [string] $Folder = '.',

    # How many to show
    [ValidateRange(1, 1000)]
    [int] $Top = 5
)

Get-ChildItem -LiteralPath $Folder -Recurse -File | Sort-Object Length -Descending | Select-Object -First $Top

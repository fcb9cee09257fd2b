# What the measures share: reading a key, and finding its scripts as commands.

# A key is a JSON array of rows, each with repository, commit, path and part. This returns the rows of the parts that
# match, less those with no file, and gives each the Command that its file became, or null.
function Get-KeyRow([string] $Key, [string] $Checkouts, [string] $Part) {
    $rows = Get-Content -LiteralPath $Key -Raw | ConvertFrom-Json | Where-Object part -Like $Part
    if (-not $rows) { throw "$Key has no part named '$Part'." }

    foreach ($repository in $rows | Group-Object repository) {
        $checkout = Join-Path $Checkouts $repository.Name.Replace('/', '+')
        if (-not (Test-Path -LiteralPath $checkout)) {
            Write-Warning "$($repository.Name) is left out: there is no $checkout."
            continue
        }

        $wanted = $repository.Group[0].commit
        $commit = Get-CheckoutCommit $checkout
        if ($commit -ne $wanted) { Write-Warning "$checkout is at $commit, and the key describes $wanted." }
        $repository.Group | ForEach-Object { Add-KeyCommand $_ (Join-Path $checkout $_.path) }
    }
}

function Get-CheckoutCommit([string] $Checkout) {
    $PSNativeCommandUseErrorActionPreference = $false
    $commit = git --git-dir (Join-Path $Checkout '.git') rev-parse HEAD 2>$null
    $LASTEXITCODE -eq 0 ? $commit : 'no commit'
}

# Mounts the script's folder, as a user would. Nothing in it may be run.
function Add-KeyCommand([psobject] $Row, [string] $File) {
    if (-not (Test-Path -LiteralPath $File)) {
        Write-Warning "A script is left out: there is no $File."
        return
    }

    $File = Convert-Path -LiteralPath $File
    $folder = Split-Path $File
    $tree = 'key' + [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($folder)), 0, 6)
    Register-CliTree $tree $folder -Probe Never -MaxDepth 1
    $command = Get-CliTreeCommand -Tree $tree -Force | Where-Object Source -CEQ $File | Select-Object -First 1
    $Row | Add-Member -PassThru Command $command
}

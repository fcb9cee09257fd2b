# What the measures share: reading a key, and finding its scripts as commands.

# A key is a JSON array of rows, each with repository, commit, path and part. This returns the rows of the parts that
# match, less those with no file, and gives each its Tree, and the Command that its file became or null.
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
        $present, $absent = $repository.Group.Where({ Test-Path -LiteralPath (Join-Path $checkout $_.path) }, 'Split')
        $absent | ForEach-Object { Write-Warning "$($_.repository) $($_.path) is left out: there is no such file." }
        $present | Group-Object { Split-Path (Join-Path $checkout $_.path) } | ForEach-Object { Add-KeyCommand $_.Group $_.Name }
    }
}

function Get-CheckoutCommit([string] $Checkout) {
    $PSNativeCommandUseErrorActionPreference = $false
    $commit = git --git-dir (Join-Path $Checkout '.git') rev-parse HEAD 2>$null
    $LASTEXITCODE -eq 0 ? $commit : 'no commit'
}

# Mounts the scripts' folder, as a user would. Nothing in it may be run.
function Add-KeyCommand([psobject[]] $Rows, [string] $Folder) {
    $tree = "key$([guid]::NewGuid().ToString('N'))"
    Register-CliTree $tree $Folder -Probe Never -MaxDepth 1
    $commands = Get-CliTreeCommand -Tree $tree -Force
    foreach ($row in $Rows) {
        $file = Convert-Path -LiteralPath (Join-Path $Folder (Split-Path $row.path -Leaf))
        $command = $commands.Where({ $_.Source -ceq $file }, 'First') | Select-Object -First 1
        $row | Add-Member -PassThru @{ Tree = $tree; Command = $command }
    }
}

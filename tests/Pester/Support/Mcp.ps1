# Dot-source this after Trees.ps1: it starts the official TypeScript clients of MCP on a tree's launcher.

# Installs the pinned clients once for the checkout, and returns the script that steers them.
function Get-McpClientScript {
    Assert-Program node -AtLeast 18.0
    Assert-Program npm
    $folder = [IO.Directory]::CreateDirectory((Join-Path $Checkout 'out/mcp-clients')).FullName
    Copy-Item "$PSScriptRoot/Mcp/*" $folder
    $wanted = (Get-FileHash "$folder/package-lock.json").Hash
    if ($wanted -ne (Get-Content "$folder/installed" -ErrorAction Ignore)) {
        $said = npm ci --prefix $folder --cache "$folder/cache" --ignore-scripts --no-audit --no-fund 2>&1
        if ($LASTEXITCODE) { throw "The clients could not be installed: $said" }
        Set-Content "$folder/installed" $wanted
    }
    Join-Path $folder 'client.mjs'
}

# Connects with the entry that the launcher itself prints.
function Start-McpClient($Launcher, $Revision = '2025-11-25', [switch] $CannotAsk) {
    $entry = (& $Launcher mcp --print-config 2>$null | ConvertFrom-Json).mcpServers.acme | ConvertTo-Json -Compress
    $words = (Get-McpClientScript), $Revision, ($CannotAsk ? 'mute' : 'asks'), $entry
    $start = [Diagnostics.ProcessStartInfo]::new('node', [string[]] $words)
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $true
    $start.WorkingDirectory = $TestDrive
    [Diagnostics.Process]::Start($start)
}

function Stop-McpClient($Client) {
    if (-not $Client) { return }
    $Client.StandardInput.Close()
    if (-not $Client.WaitForExit(30000)) { $Client.Kill($true) }
}

# Gives the client in $client one order.
function Send-Order($Do, $Order = @{}) {
    $client.StandardInput.WriteLine((ConvertTo-Json (@{ do = $Do } + $Order) -Compress -Depth 9))
    $client.StandardOutput.ReadLine() ?? $(throw 'The client has ended.') | ConvertFrom-Json
}

function Invoke-Tool($Name, $Arguments = @{}, $Answer) {
    Send-Order call @{ name = $Name; arguments = $Arguments; answer = $Answer }
}

function Get-Tool($Name = '*') {
    (Send-Order list).tools | Where-Object name -Like $Name
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Mcp.ps1

    $files = @{
        'clitree.yaml' = @'
mcp: ['*']
settings:
  host: { default: none }
  region: { default: none }
  url: { env: SERVICE_URL }
  phrase: { secret: true }
  api-key: { }
'@
        'drop' = "#!/bin/sh`n# CONFIRM: Really?`necho dropped"
        'count' = "#!/bin/sh`n# OPTION: --n <int>  [env: HOW_MANY]`necho `$CLITREE_OPT_N"
        'big' = "#!/bin/sh`n# OUTPUT: json`nprintf '{`"start`": `"%040000d`"}' 0"
        'where.ps1' = '$CliTree.Settings.Get("host"), $CliTree.Settings.Get("region"), $CliTree.Variables[".last"] -join " "'
        'soil.ps1' = 'param($Look, $Change) "$(Invoke-Expression $Look)"; $null = Invoke-Expression $Change'
        'module.ps1' = 'Import-Module "$PSScriptRoot/Lib.psm1"; Get-Kept; ConvertTo-Json $PID'
        'Lib.psm1' = 'function Get-Kept { "kept" }'
    }

    function New-Launcher {
        $null = New-Tree $files
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme -Destination $bin -WarningAction Ignore
        Join-Path $bin acme
    }

    function Use-Variable($Variables, [scriptblock] $Block) {
        $Variables.GetEnumerator() | ForEach-Object { Set-Item "env:$($_.Key)" $_.Value }
        try { & $Block } finally { $Variables.Keys | ForEach-Object { Remove-Item "env:$_" } }
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A client of revision <_>' -Tag Posix -ForEach '2025-11-25', '2026-07-28' {
    BeforeAll {
        $revision = $_
        $launcher = New-Launcher
        Set-CliTreeConfig acme host saved
        Set-CliTreeVariable acme last stored
        $client = Use-Variable @{ ACME_REGION = 'eu' } { Start-McpClient $launcher $revision }
    }

    AfterAll {
        Stop-McpClient $client
        Remove-CliTreeConfig acme host
        Remove-CliTreeVariable acme last
    }

    It 'runs nothing when the form comes back <_>' -ForEach 'empty', 'unticked', 'text', 'decline' {
        (Invoke-Tool drop @{} $_).text | Should -BeLike '*was not run*'
    }

    It 'runs the command when the field is ticked' {
        (Invoke-Tool drop @{} accept).text | Should -Be "dropped`n"
    }

    It 'has the configuration and the state of the shell that printed its entry' {
        (Invoke-Tool where).text | Should -Be "saved eu stored`n"
    }

    It 'gets the start of an object that is too large' {
        (Invoke-Tool big).text | Should -BeLike '{"start":"000*was cut*'
    }

    It 'is refused a cursor' {
        (Send-Order list @{ cursor = 'x' }).code | Should -Be -32602
    }
}

Describe 'A call in a worker' -Tag Posix {
    BeforeAll { $client = Start-McpClient (New-Launcher) }
    AfterAll { Stop-McpClient $client }

    It 'does not see an earlier <Change>' -ForEach @(
        @{ Change = '$PSDefaultParameterValues["*:Force"] = $true'; Look = '$PSDefaultParameterValues.Count' }
        @{ Change = '[cultureinfo]::CurrentCulture = "fr-FR"'; Look = '(Get-Culture).Name' }
        @{ Change = 'function global:left { }'; Look = 'Test-Path function:left' }
        @{ Change = 'function global:pause { 1 }'; Look = '$function:pause' }
        @{ Change = 'Set-Alias behind Get-Date -Scope Global'; Look = 'Test-Path alias:behind' }
        @{ Change = 'New-PSDrive Mine FileSystem / -Scope Global'; Look = 'Test-Path Mine:' }
        @{ Change = 'New-Variable Fixed 1 -Scope Global -Option Constant'; Look = 'Test-Path variable:Fixed' }
    ) {
        $first = Invoke-Tool soil @{ Look = $Look; Change = $Change }

        $first.isError | Should -Not -BeTrue
        (Invoke-Tool soil @{ Look = $Look; Change = '0' }).text | Should -Be $first.text
    }

    It 'keeps its process and its modules' {
        $first = (Invoke-Tool module).text

        $first | Should -Match '^kept\n\d+'
        (Invoke-Tool module).text | Should -Be $first
    }
}

Describe 'The printed entry' -Tag Posix {
    BeforeAll { $launcher = New-Launcher }
    BeforeEach { $path, $env:PATH = $env:PATH, "$(Split-Path $launcher):$env:PATH" }
    AfterEach { $env:PATH = $path }

    It 'carries <Name>' -ForEach @(
        @{ Name = 'ACME_HOST'; Value = 'db1' }
        @{ Name = 'SERVICE_URL'; Value = 'https://example.com:8080/a' }
        @{ Name = 'HOW_MANY'; Value = '3' }
    ) {
        $entry = Use-Variable @{ $Name = $Value } { acme mcp --print-config 3>&1 } | ConvertFrom-Json

        $entry.mcpServers.acme.env.$Name | Should -Be $Value
        $entry.mcpServers.acme.env.XDG_CACHE_HOME | Should -Be $env:XDG_CACHE_HOME
    }

    It 'leaves out <Name>=<Value>, and says so' -ForEach @(
        @{ Name = 'ACME_PHRASE'; Value = 'hunter2' }
        @{ Name = 'ACME_API_KEY'; Value = 'hunter2' }
        @{ Name = 'ACME_UNKNOWN'; Value = 'hunter2' }
        @{ Name = 'SERVICE_URL'; Value = 'postgres://me:hunter2@db' }
        @{ Name = 'ACME_HOST'; Value = 'Server=a;Pwd=hunter2' }
    ) {
        $warning, $entry = Use-Variable @{ $Name = $Value } { acme mcp --print-config 3>&1 }

        "$warning" | Should -BeLike "*will not get $Name*"
        "$warning$entry" | Should -Not -BeLike '*hunter2*'
    }

    It 'says that it holds no flag' {
        "$(acme --host db1 mcp --print-config 3>&1)" | Should -BeLike '*will not get --host*'
    }

    It 'has the form of VS Code' {
        $entry = & $launcher mcp --print-config --client vscode | ConvertFrom-Json

        $entry.servers.acme | ForEach-Object { $_.type, $_.command, $_.args[0] } | Should -Be stdio, $launcher, mcp
    }
}

Describe 'A pattern in a schema' -Tag Posix {
    It 'is one that JavaScript takes, and matches the same text there' {
        Assert-Program node
        $parts = -split 'a b - - . ^ $ | ( ) (?: (?i) [ [ [^ ] ] { } {2} {1,} {,2} * + ? \d \w \s \b \A \z \Z \- \. \_ \# \/ \1 \p{L} \e é'
        $random = [Random]::new(25)
        $patterns = 1..6000 | ForEach-Object { -join (0..$random.Next(7) | ForEach-Object { $parts[$random.Next($parts.Count)] }) }
        $schema = [CliTree.Command].Assembly.GetType('CliTree.Agents.ToolSchema')
        $portable = $schema.GetMethod('PortablePattern', [Reflection.BindingFlags] 'Static, NonPublic').Invoke($null, @())
        $texts = '', 'a', 'ab', 'aa', '-', '1', 'a-b', '.', ']', '^', '/', ' '
        $cases = foreach ($pattern in $patterns.Where({ $portable.IsMatch($_) })) {
            try { $regex = [regex] $pattern } catch { continue }
            @{ pattern = $pattern; matched = "$($texts | Where-Object { $regex.IsMatch($_) })" }
        }
        $check = @'
const { cases, texts } = JSON.parse(require('fs').readFileSync(0));
for (const { pattern, matched } of cases) {
  try {
    if (texts.filter((text) => new RegExp(pattern, 'u').test(text)).join(' ') !== matched) console.log(pattern);
  } catch { console.log(pattern); }
}
'@

        $cases.Count | Should -BeGreaterThan 300
        @{ cases = $cases; texts = $texts } | ConvertTo-Json -Depth 3 | node -e $check | Should -BeNullOrEmpty
    }
}

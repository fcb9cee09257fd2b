# Decides, before a test runs, whether this system has what it needs. docs/windows.md describes the rules.
# It is a module, so that the tests do not meet its functions.
using namespace System.Management.Automation.Language

$Systems = @(
    if ($IsWindows) { 'windows' }
    if ($IsWindows -and $env:WINEPREFIX) { 'wine' }
    if ($IsMacOS) { 'macos' }
)

# A pattern for any of these words alone: not in a variable, a flag, a path or a longer word.
function Get-WordPattern([string] $Words) {
    "(?<![\w$.:<@/\\-])($($Words.Replace(' ', '|')))(?![\w:.=>-])"
}

# Signs in a test's code of what a system lacks.
$Signs = @(
    @{
        System  = 'windows'
        Reason  = 'it needs a POSIX shell'
        Pattern = '#!|\$Echo\b|\bNew-Binary\b|\bInstall-CliTreeLauncher\b|\.sh\b|' + (Get-WordPattern 'sh bash zsh fish tmux')
    }
    @{
        System  = 'windows'
        Reason  = 'it needs a POSIX tool'
        Pattern = '(exec: \[?|-Exec )["'']?(echo|env|false|ls|pwd|sleep|sort|true)\b|\benv -|-Wrapper |' +
            (Get-WordPattern 'awk cat chmod chown cmp grep gzip ln mkfifo od printenv printf sed seq stat touch tr wc')
    }
    @{
        System  = 'windows'
        Reason  = 'it needs POSIX files or modes'
        Pattern = 'Unix(File)?Mode|(?<![\w}.)])/(bin|dev|etc|proc|tmp|usr)/'
    }
    @{
        System  = 'windows'
        Reason  = 'it needs an interpreter that Windows does not come with'
        Pattern = '\.(py|rb|pl|lua|php|mjs|js)\b'
    }
    @{
        System  = 'windows'
        Reason  = 'it expects / between folders'
        Pattern = '(Should -Be|Should -Contain|Offered|Result).*([''" ]\./|\w:/[^/])'
    }
    @{
        System  = 'wine'
        Reason  = 'it needs a program that is not installed under Wine'
        Pattern = Get-WordPattern 'cc dotnet git node npm perl python3 ruby'
    }
    @{
        System  = 'macos'
        Reason  = 'it needs Linux or GNU tools'
        Pattern = '/proc/|--default-signal|\bstat -c|\bsed -i|\benv -C|''env'', ''-C''|' +
            (Get-WordPattern 'setpriv setsid strace timeout unshare')
    }
) | Where-Object System -In $Systems

$Listed = Get-Content -LiteralPath "$PSScriptRoot/../../platforms.json" -Raw | ConvertFrom-Json -AsHashtable

$Reasons = [Collections.Generic.Dictionary[object, string]]::new()

# Pester has no public hook between finding a test and running it. This is the one that its editor adapters use.
function Register-PlatformRule {
    $step = { param([object] $Context) Skip-UnfitTest $Context.Block $Context.BlockContainer.Item.FullName }
    & (Get-Module Pester) {
        $script:additionalPlugins = New-PluginObject -Name Platforms -ContainerDiscoveryEnd $args[0]
    } $step
}

function Get-SkipReason([Pester.Test] $Test) {
    if ($Reasons.ContainsKey($Test)) { return $Reasons[$Test] }
    if ($Test.ErrorRecord) { return $Test.ErrorRecord[0].Exception.Message -replace '^is skipped,? (because )?' }
    'its -Skip keeps it for other systems'
}

function Skip-UnfitTest([Pester.Block] $Root, [string] $File) {
    $isForWindows = (Split-Path $File -Leaf) -like 'Windows.*'
    if (-not $Systems -and -not $isForWindows) { return }

    $functions = Get-Function $File
    foreach ($found in Get-Test $Root) {
        $name = Get-TestName $found.Test $File
        $reason = Get-ListedReason $name
        if ($isForWindows) {
            # Its code is not read, because it mentions sh for the sake of finding one.
            if (-not $IsWindows) { $reason = 'it is written for Windows' }
        }
        elseif (-not $reason) {
            $code = "$($found.Test.ScriptBlock) $(Get-DataText $found.Test.Data)"
            if (-not (Test-Listed $name $Listed.judgeWithoutSetup)) { $code += "`n$($found.Setup)" }
            $reason = Get-CodeReason (Add-CalledCode $code $functions)
        }

        if ($reason) {
            $found.Test.Skip = $true
            $Reasons[$found.Test] = $reason
        }
    }
}

# Each test, with the code of the setup around it.
function Get-Test([Pester.Block] $Block, [string] $OuterSetup) {
    $setup = @($OuterSetup; Get-SetupCode $Block) -join "`n"
    foreach ($test in $Block.Tests) { @{ Test = $test; Setup = $setup } }
    foreach ($inner in $Block.Blocks) { Get-Test $inner $setup }
}

# As platforms.json names a test: 'File: its name', with its data filled in.
function Get-TestName([Pester.Test] $Test, [string] $File) {
    $name = $Test.Name.Replace('<_>', "$($Test.Data)")
    if ($Test.Data -is [Collections.IDictionary]) {
        foreach ($entry in $Test.Data.GetEnumerator()) { $name = $name.Replace("<$($entry.Key)>", "$($entry.Value)") }
    }

    "$((Split-Path $File -Leaf) -replace '\.Tests\.ps1$'): $name"
}

function Test-Listed([string] $Name, [string[]] $Patterns) {
    foreach ($pattern in $Patterns) {
        if ([IO.Enumeration.FileSystemName]::MatchesSimpleExpression($pattern, $Name, $false)) { return $true }
    }

    $false
}

function Get-ListedReason([string] $Name) {
    foreach ($system in $Systems) {
        foreach ($entry in $Listed.skip[$system].GetEnumerator()) {
            if (Test-Listed $Name $entry.Value) { return $entry.Key }
        }
    }
}

function Get-CodeReason([string] $Code) {
    foreach ($sign in $Signs) {
        if ($Code -cmatch $sign.Pattern) { return $sign.Reason }
    }
}

function Get-DataText([object] $Data) {
    if ($Data -isnot [Collections.IDictionary]) { return "$Data" }
    foreach ($entry in $Data.GetEnumerator()) { "$($entry.Key) $(Get-DataText $entry.Value)" }
}

# What a block's BeforeAll and BeforeEach run. A function that they define counts only where it is called.
function Get-SetupCode([Pester.Block] $Block) {
    Get-DataText $Block.Data
    foreach ($setup in @($Block.OneTimeTestSetup) + @($Block.EachTestSetup) | Where-Object { $_ }) {
        $statements = @($setup.Ast.EndBlock.Statements)
        $statements += Get-SupportFile "$setup" | ForEach-Object { $_.EndBlock.Statements }
        $statements | Where-Object { $_ -isnot [FunctionDefinitionAst] } | ForEach-Object { $_.Extent.Text }
    }
}

# The syntax trees of the support files that some code loads. Trees.ps1 itself works everywhere.
function Get-SupportFile([string] $Code) {
    foreach ($found in [regex]::Matches($Code, '\bSupport/(?!Trees\.)(\w+\.ps1)')) {
        [Parser]::ParseFile((Join-Path $PSScriptRoot $found.Groups[1].Value), [ref] $null, [ref] $null)
    }
}

# The code of each function that a file defines or loads, by name.
function Get-Function([string] $File) {
    $own = [Parser]::ParseFile($File, [ref] $null, [ref] $null)
    $functions = @{}
    foreach ($tree in @($own) + @(Get-SupportFile $own.Extent.Text)) {
        foreach ($function in $tree.FindAll({ $args[0] -is [FunctionDefinitionAst] }, $true)) {
            $functions[$function.Name] += $function.Extent.Text
        }
    }

    $functions
}

function Add-CalledCode([string] $Code, [hashtable] $Functions) {
    $uncalled = $Functions.Clone()
    while ($called = @($uncalled.Keys).Where({ $Code.Contains($_) })) {
        $Code += "`n" + ($uncalled[$called] -join "`n")
        $called | ForEach-Object { $uncalled.Remove($_) }
    }

    $Code
}

Export-ModuleMember Register-PlatformRule, Get-SkipReason

# Runs the examples of one Markdown page in the current folder, and prints a line for each fault.
# CONTRIBUTING.md lists the marks.
param([string] $Page)

function Read-Block([string] $Path) {
    $text = [IO.File]::ReadAllText($Path).ReplaceLineEndings("`n")
    $pattern = '(?ms)^(?:<!-- (?<mark>[^\n]*?) -->\n+)?(?<fence>`{3,})(?<language>\w*)\n(?<code>.*?)^\k<fence>$'
    foreach ($found in [regex]::Matches($text, $pattern)) {
        $line = $text.Substring(0, $found.Groups['fence'].Index).Split("`n").Count
        [pscustomobject]@{
            Place    = "$(Split-Path $Path -Leaf):$line"
            Mark     = $found.Groups['mark'].Value
            Language = $found.Groups['language'].Value
            Code     = $found.Groups['code'].Value
        }
    }
}

function Save-Block($Block) {
    $path = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(($Block.Mark -replace '^file: '))
    $null = [IO.Directory]::CreateDirectory((Split-Path $path))
    [IO.File]::WriteAllText($path, $Block.Code)
    if ($Block.Code.StartsWith('#!') -and -not $IsWindows) {
        [IO.File]::SetUnixFileMode($path, 'UserRead, UserWrite, UserExecute')
    }
}

# The examples have a runspace of their own, so that they meet neither this script's variables nor its try block.
function Invoke-Block($Block) {
    $shell.Commands.Clear()
    $shell.Streams.ClearStreams()
    $code = $Block.Code
    if ($Block.Language -ne 'powershell') {
        $code = "bash -ec '$($code.Replace("'", "''"))' 2>&1 | ForEach-Object ToString"
    }

    $null = $shell.AddScript('$global:LASTEXITCODE = 0').AddStatement()
    $null = $shell.AddScript($code).AddCommand('Out-String').AddParameter('Width', 200)
    $output = ''
    $errors = @()
    try { $output = "$($shell.Invoke())" }
    catch { $errors += $_.Exception.InnerException.Message }
    $errors += @($shell.Streams.Error | ForEach-Object ToString)

    $exitCode = $shell.Runspace.SessionStateProxy.GetVariable('LASTEXITCODE')
    $failure = if ($errors) { $errors -join ' ' } elseif ($exitCode) { "exit code $exitCode. $output" }
    $said = @($output) + $errors + @($shell.Streams.Warning) + @($shell.Streams.Information)
    [pscustomobject]@{ Failure = $failure; Text = $said -join "`n" -replace '\s+', ' ' }
}

function Get-OutputFault($Block, [string] $Printed) {
    $pieces = $Block.Code -split '\n' -replace '\s+', ' ' -split '…' | ForEach-Object Trim
    $missing = $pieces | Where-Object { $_ -and -not $Printed.Contains($_) } | Select-Object -First 1
    if ($missing) { "the output lacks '$missing'. It was: $Printed" }
}

function Get-SyntaxFault($Block) {
    if ($Block.Language -ne 'powershell') { return }
    $errors = $null
    $null = [Management.Automation.Language.Parser]::ParseInput($Block.Code, [ref] $null, [ref] $errors)
    $errors.Message
}

function Get-RunFault($Block, $Run) {
    if ($Block.Mark -ne 'fails') { return $Run.Failure }
    if (-not $Run.Failure) { 'it is marked to fail, and did not.' }
}

$PSStyle.OutputRendering = 'PlainText'
$runspace = [runspacefactory]::CreateRunspace($Host)
$runspace.Open()
$shell = [powershell]::Create($runspace)
foreach ($block in Read-Block $Page) {
    $fault = if ($block.Mark -like 'file: *') {
        Save-Block $block
    }
    elseif ($block.Mark -eq 'output') {
        Get-OutputFault $block $last.Text
    }
    elseif ($block.Mark -like 'not run: *') {
        Get-SyntaxFault $block
    }
    elseif ($block.Mark -notin '', 'run', 'fails') {
        "there is no mark '$($block.Mark)'."
    }
    elseif ($block.Language -eq 'powershell' -or $block.Mark) {
        $last = Invoke-Block $block
        Get-RunFault $block $last
    }
    if ($fault) { "FAULT $($block.Place): $fault" -replace '\s+', ' ' }
}
'FINISHED'

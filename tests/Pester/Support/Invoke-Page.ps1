# Runs the examples of one Markdown page in the current folder, and prints a line for each fault. docs/architecture.md lists the marks.
param([string] $Page)

function Read-Block([string] $Path) {
    $text = [IO.File]::ReadAllText($Path).ReplaceLineEndings("`n")
    foreach ($found in [regex]::Matches($text, '(?ms)^(?:<!-- (?<mark>[^\n]*?) -->\n+)?(?<fence>`{3,})(?<language>\w*)\n(?<code>.*?)^\k<fence>$')) {
        [pscustomobject]@{
            Place    = "$(Split-Path $Path -Leaf):$($text.Substring(0, $found.Groups['fence'].Index).Split("`n").Count)"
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
    if ($Block.Code.StartsWith('#!') -and -not $IsWindows) { [IO.File]::SetUnixFileMode($path, 'UserRead, UserWrite, UserExecute') }
}

# The examples have a runspace of their own, so that they meet neither this script's variables nor its try block.
function Invoke-Block($Block) {
    $shell.Commands.Clear()
    $shell.Streams.ClearStreams()
    $code = $Block.Language -eq 'powershell' ? $Block.Code : "bash -ec '$($Block.Code.Replace("'", "''"))' 2>&1 | ForEach-Object ToString"
    $null = $shell.AddScript('$global:LASTEXITCODE = 0').AddStatement().AddScript($code).AddCommand('Out-String').AddParameter('Width', 200)
    $output, $thrown = try { "$($shell.Invoke())", @() } catch { '', $_.Exception.InnerException.Message }
    $errors = @($thrown) + @($shell.Streams.Error | ForEach-Object ToString)
    $exit = $shell.Runspace.SessionStateProxy.GetVariable('LASTEXITCODE')
    [pscustomobject]@{
        Failure = $errors ? $errors -join ' ' : $exit ? "exit code $exit. $output" : $null
        Text    = (@($output) + $errors + @($shell.Streams.Warning) + @($shell.Streams.Information)) -join "`n" -replace '\s+', ' '
    }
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
        $block.Code -split '\n' -replace '\s+', ' ' -split '…' | ForEach-Object Trim | Where-Object { $_ -and -not "$($last.Text)".Contains($_) } |
            Select-Object -First 1 | ForEach-Object { "the output lacks '$_'. It was: $($last.Text)" }
    }
    elseif ($block.Mark -like 'not run: *') {
        $errors = $null
        if ($block.Language -eq 'powershell') { $null = [Management.Automation.Language.Parser]::ParseInput($block.Code, [ref] $null, [ref] $errors) }
        $errors.Message
    }
    elseif ($block.Mark -notin '', 'run', 'fails') {
        "there is no mark '$($block.Mark)'."
    }
    elseif ($block.Language -eq 'powershell' -or $block.Mark) {
        $last = Invoke-Block $block
        $block.Mark -ne 'fails' ? $last.Failure : $last.Failure ? $null : 'it is marked to fail, and did not.'
    }
    if ($fault) { "FAULT $($block.Place): $fault" -replace '\s+', ' ' }
}
'FINISHED'

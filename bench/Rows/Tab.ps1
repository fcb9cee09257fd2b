# Tab in a warm session, through TabExpansion2.

$constant = 0..9 | ForEach-Object { [Management.Automation.CompletionResult]::new("task0001$_") }
$original = $function:TabExpansion2
Set-Alias floor "$(Get-ScriptFolder 100)/task00000"
Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { $constant }.GetNewClosure()

# The baselines call PowerShell's own function, so that they do not pay for CliTree's wrapper.
foreach ($size in $Sizes) {
    Register-CliTree acme (Get-ScriptFolder $size)
    Assert-Result Tab (TabExpansion2 'acme task0001' 13).CompletionMatches.Count 10
    Assert-Result Tab (& $original 'floor task0001' 14).CompletionMatches.Count 10
    Compare-Work "Warm Tab on a name, $size commands" -AtMost 3 -Calls 50 -WarmUps 100 `
        { TabExpansion2 'acme task0001' 13 } { & $original 'floor task0001' 14 }
}

if (Get-Command gh -ErrorAction Ignore) {
    function global:Get-PSReadLineKeyHandler { [pscustomobject]@{ Key = 'Tab'; Function = 'Complete' } }
    # The script's own redirection lets gh's remarks through to the screen.
    $cobra = (gh completion -s powershell) -join "`n"
    . ([scriptblock]::Create($cobra.Replace('out "$RequestComp"', 'out "$RequestComp 2>`$null"')))
    Assert-Result Cobra ((& $original 'gh pr ch' 8).CompletionMatches.CompletionText -match 'checkout').Count 1
    Compare-Work 'The same, beside Cobra on gh pr ch' -Faster 50 -Calls 5 -Rounds 7 `
        { TabExpansion2 'acme task0001' 13 } { & $original 'gh pr ch' 8 }
}
else {
    'Skipped the row beside Cobra: gh is not installed.'
}

Set-Script "$Scratch/typed/report.ps1" @'
[CmdletBinding()] param([string] $Title, [ValidateSet("a", "b")] $Theme, [switch] $Force, [int] $Pages)
'@
Register-CliTree acme "$Scratch/typed"
$direct = "$Scratch/typed/report.ps1 -T"
$expected = (& $original $direct $direct.Length).CompletionMatches.CompletionText
Assert-Result Tab (TabExpansion2 'acme report -T' 14).CompletionMatches.CompletionText $expected
Compare-Work 'Warm Tab on a .ps1 parameter' -AtMost 1.5 -Calls 20 `
    { TabExpansion2 'acme report -T' 14 } { & $original $direct $direct.Length }
Unregister-CliTree acme

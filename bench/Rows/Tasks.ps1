# Tab among a project's 1,000 tasks, and one key of the picker among 10,000 commands.

$constant = 0..9 | ForEach-Object { [Management.Automation.CompletionResult]::new("task0001$_") }
$original = $function:TabExpansion2
Set-Alias floor "$(Get-ScriptFolder 100)/task00000"
Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { $constant }.GetNewClosure()

$project = "$Scratch/tasks"
$recipes = 0..999 | ForEach-Object { "# Do step number $_`nstep{0:00000} target='all':`n    true" -f $_ }
Set-Script "$project/justfile" ($recipes -join "`n")
$null = [IO.Directory]::CreateDirectory("$project/.git")
Push-Location ([IO.Directory]::CreateDirectory("$project/src/web").FullName)
Register-CliTree acme (Get-ScriptFolder 100) -ProjectTasks
Approve-CliTreeProject acme
Assert-Result Trust (Get-CliTreeCommand acme step00010).Kind Task
Assert-Result Tab (TabExpansion2 'acme step0001' 13).CompletionMatches.Count 10
Compare-Work 'Warm Tab on a name, 1000 tasks of just' -AtMost 3 -Calls 50 -WarmUps 100 `
    { TabExpansion2 'acme step0001' 13 } { & $original 'floor task0001' 14 }
Pop-Location
Unregister-CliTree acme

# The query is found in few names, so every summary is searched too. The baseline is one pass of -match.
$commands = [CliTree.Completion.Candidate[]] (0..9999 | ForEach-Object {
        $summary = "Do task number $_, and report what it found"
        [CliTree.Completion.Candidate]::new("group$($_ % 100) task$_", $summary, 'Command')
    })
$lines = [string[]] ($commands | ForEach-Object { "$($_.Text) $($_.Description)" })
$narrow = [CliTree.Command].Assembly.GetType('CliTree.Parsing.FuzzySearch').GetMethod('Narrow')
Assert-Result Picker $narrow.Invoke($null, ($commands, 'tk9999')).Text 'group99 task9999'
Assert-Result Picker ($lines -match 't.*k.*9999').Count 1
Compare-Work "The picker's matching, 10000 commands" -AtMost 1 -WarmUps 10 `
    { $narrow.Invoke($null, ($commands, 'tk9999')) } { $lines -match 't.*k.*9999' }

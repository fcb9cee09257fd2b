# Tab in a warm session, three folders below the top of a project that has a hundred commands of its own.

$constant = 0..9 | ForEach-Object { [Management.Automation.CompletionResult]::new("task0001$_") }
$original = $function:TabExpansion2
Set-Alias floor "$(Get-ScriptFolder 100)/task00000"
Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { $constant }.GetNewClosure()
$floor = { & $original 'floor task0001' 14 }

$project = "$Scratch/project"
0..99 | ForEach-Object {
    Set-Script ("$project/.acme/commands/step{0:00000}" -f $_) "#!/bin/sh`n# SUMMARY: Do step number $_"
}
Push-Location ([IO.Directory]::CreateDirectory("$project/src/web/pages").FullName)
Register-CliTree acme (Get-ScriptFolder 10000) -ProjectCommands

function Compare-Tab([string] $Work, [string] $Line) {
    Assert-Result $Work (TabExpansion2 $Line $Line.Length).CompletionMatches.Count 10
    Assert-Result $Work (& $floor).CompletionMatches.Count 10
    Compare-Work $Work { TabExpansion2 $Line $Line.Length } $floor -AtMost 3 -Calls 50 -WarmUps 100
}

Compare-Tab "Warm Tab on an untrusted project's name" 'acme step0001'
Approve-CliTreeProject acme
Assert-Result Trust (Get-CliTreeCommand acme step00010).Kind Script
Compare-Tab "Warm Tab on a trusted project's name" 'acme step0001'
Compare-Tab "Warm Tab in that project, on one of the tree's 10000" 'acme task0001'

Pop-Location
Unregister-CliTree acme

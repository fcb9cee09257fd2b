# Tab on a flag that is read from a script's source.

$arms = 0..9 | ForEach-Object { "        --flag$_) value$_=`$2; shift ;; # Sets value $_" }
$work = 1..496 | ForEach-Object { "step$_() {", "    [ -n `"`$1`" ] || return", "    echo `"Step $_`" | tee -a log", '}' }
$lines = @('#!/bin/sh', 'while [ $# -gt 0 ]; do', '    case $1 in') + $arms + '    esac', '    shift', 'done' + $work
Set-Script "$Scratch/flags/long" ($lines -join "`n")
Register-CliTree acme "$Scratch/flags"

$constant = 0..9 | ForEach-Object { [Management.Automation.CompletionResult]::new("--flag$_") }
Set-Alias floor "$Scratch/flags/long"
Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { $constant }.GetNewClosure()

Assert-Result Tab (TabExpansion2 'acme long --fl' 14).CompletionMatches.Count 10
Assert-Result Tab (TabExpansion2 'floor long --fl' 15).CompletionMatches.Count 10
Compare-Work 'Warm Tab on a flag of a script of 2,000 lines' -AtMost 1 -Calls 50 -WarmUps 100 `
    { TabExpansion2 'acme long --fl' 14 } { TabExpansion2 'floor long --fl' 15 }
Unregister-CliTree acme

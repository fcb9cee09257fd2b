# A tree's name is an alias of this script. It must have no param block and no comment-based help, which would take
# arguments meant for the command, and no try, which would change how errors behave in every script that it runs.
begin {
    if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') {
        Write-Error -ErrorId ConstrainedLanguage -Category PermissionDenied -Message (
            "A tree cannot be called by its name in $($ExecutionContext.SessionState.LanguageMode) mode. " +
            'Use Invoke-CliTreeCommand, or run the script itself.')
        exit 126
    }

    $private:CliTreeEntry = [CliTree.PowerShell.Dispatch.Entry]::new(
        $MyInvocation, $MyInvocation.Statement, $args, $ExecutionContext)
    $CliTreeEntry.Start()
}
process { $CliTreeEntry.Input = $_ }
end { if (-not $CliTreeEntry.Finish()) { exit $CliTreeEntry.FailureCode } }
clean { if ($ExecutionContext.SessionState.LanguageMode -eq 'FullLanguage') { $CliTreeEntry.Dispose() } }

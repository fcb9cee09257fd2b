BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $report = '"$($ExecutionContext.SessionState.LanguageMode)"'
    $tools = New-Folder @{
        'mode.ps1'     = $report
        'Get-Mode.ps1' = "function Get-Mode { $report }"
        'tab.ps1'      = "param([ArgumentCompleter({ $report })] `$Value)"
    }
    $state = [initialsessionstate]::CreateDefault2()
    $state.LanguageMode = 'ConstrainedLanguage'
    $shell = [powershell]::Create($state)

    function Invoke-Constrained([string] $Line) {
        $shell.Commands.Clear()
        $shell.Streams.ClearStreams()
        $shell.AddScript($Line).Invoke()
    }

    Invoke-Constrained "Set-StrictMode -Version Latest; Import-Module '$ModulePath'; Register-CliTree acme '$tools'"
}

AfterAll { $shell.Dispose() }

Describe 'In constrained language mode' {
    It '<_> gives one clear error, and fails' -ForEach 'acme mode', '1, 2 | acme mode', '. acme mode', 'acme' {
        Invoke-Constrained "$_; `$?; `$LASTEXITCODE" | Should -Be $false, 126
        $shell.Streams.Error | Should -HaveCount 1
        "$($shell.Streams.Error)" | Should -BeLike '*in ConstrainedLanguage mode. Use Invoke-CliTreeCommand*'
    }

    It 'a launcher does so too' {
        $said = Invoke-Fresh -NoImport "`$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
            & '$(Split-Path $ModulePath)/Launch.ps1'
            'id: ' + `$Error[0].FullyQualifiedErrorId"
        $LASTEXITCODE | Should -Be 126
        $said -match '^id: ConstrainedLanguage' | Should -HaveCount 1
        $said -match 'A launcher cannot run in ConstrainedLanguage mode' | Should -HaveCount 1
        $said -match 'Out-Null|CliTreeDefinition' | Should -BeNullOrEmpty
    }

    It 'a file that only defines a function does so too' {
        Invoke-Constrained 'Invoke-CliTreeCommand acme Get-Mode' | Should -BeNullOrEmpty
        $shell.Streams.Error | Should -HaveCount 1
        "$($shell.Streams.Error)" | Should -BeLike '*Get-Mode.ps1*cannot be loaded in ConstrainedLanguage mode*'
    }

    It '<_> runs the user''s code, which stays constrained' -ForEach @(
        'Invoke-CliTreeCommand acme mode'
        '(Get-CliTreeCompletion "acme tab -Value ").CompletionText'
    ) {
        Invoke-Constrained $_ | Should -Be ConstrainedLanguage
    }

    It 'Tab still works for other commands, and has no error for a tree' {
        Invoke-Constrained '(TabExpansion2 "Get-ChildIt" 11).CompletionMatches.CompletionText' |
            Should -Be Get-ChildItem
        Invoke-Constrained '$had = $Error.Count; $null = TabExpansion2 "acme mo" 7; $Error.Count - $had' | Should -Be 0
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    Add-Type 'public class Sizes : System.Management.Automation.IValidateSetValuesGenerator { public string[] GetValidValues() => new[] { "small", "large" }; }'
    $awkward = 'a b', "it's", 'a,b', 'say "hi"', '$(New-Item pwned)', 'semi;colon', 'back`tick', '@splat', '#hash',
        '{x}', 'café', 'a&b', '*', '~', "curly’s", '007', 'a|b', '>out'
    $tools = New-Tree @{
        'deploy'     = "#!/bin/sh`n# SUMMARY: Deploy it`n# ALIASES: ship, -d`n# OPTION: -e, --env <dev|staging>  Where`n# OPTION: -f, --force  Insist`n# OPTION: --from <file>`n# OPTION: --into <folder>`n# ARGUMENT: <service:api|web>"
        'destroy'    = "#!/bin/sh`ntouch `"`$0.ran`""
        'secret'     = "#!/bin/sh`n# HIDDEN"
        'db/migrate' = "#!/bin/sh`n# SUMMARY: Migrate"
        'asks'       = "#!/bin/sh`n[ `"`$1`" = --complete ] && { printf '[%s]' `"`$@`" > `"`$0.got`"; printf 'one\tThe first\ntwo\n:4\n'; }"
        'subs'       = "#!/bin/sh`n# Provide acme completions`n[ `"`$1`" = --complete ] && { printf '[%s]' `"`$@`" > `"`$0.got`"; echo red; echo green; }"
        'awkward'    = "#!/bin/sh`nif [ `"`$1`" = --complete ]; then cat `"`$(dirname `"`$0`")/.words`"; echo :36; else printf '%s\n' `"`$@`"; fi"
        '.words'     = $awkward -join "`n"
        'typed.ps1'  = @'
using namespace System.Management.Automation
param(
    # How fast
    [ValidateSet('Fast', 'Very slow')] [string] $Speed,
    [DayOfWeek] $Day, [Shade] $Shade, [ValidateSet('red', 'green')] [string[]] $Colors, [string] $Name, [string] $LogPath, [switch] $Force, [switch] $DryRun,
    [ArgumentCompleter({ param($Command, $Parameter, $Word, $Ast, $Bound) "$Parameter-$($Bound.Speed)"; [CompletionResult]::new("'x y'", 'x y', 'ParameterValue', 'Spaced') })] $Own
)
end {
    enum Shade { Dark; Light }
    New-Item "$PSCommandPath.ran"
}
'@
        'generated.ps1' = 'param([ValidateSet([Sizes])] $Size)'
        'dynamic.ps1' = '[CmdletBinding()] param($Plain) dynamicparam { $null = New-Item "$PSCommandPath.ran" } end {}'
        'rude.ps1'   = 'param([ArgumentCompleter({ Write-Host noise; Write-Error wrong; sh -c "exit 7"; "polite" })] $A, [ArgumentCompleter({ throw "no" })] $B, [ArgumentCompleter({ while ($true) { Start-Sleep -Milliseconds 10 } })] $C)'
    } @{ Limit = @{ TabTime = 20; ProbeTime = 20 } }
    Push-Location (New-Folder @{ 'zz.txt' = ''; 'my notes.md' = ''; 'sub/inner.txt' = '' })
}

AfterAll { Pop-Location; Unregister-CliTree * }

Describe 'Tab' {
    It 'on <Line> gives <Offered>' -ForEach @(
        @{ Line = 'acme de'; Offered = 'deploy', 'destroy' }
        @{ Line = 'acme DE'; Offered = 'deploy', 'destroy' }
        @{ Line = 'acme s'; Offered = 'ship', 'subs' }
        @{ Line = 'acme db '; Offered = 'migrate' }
        @{ Line = 'acme db:m'; Offered = 'db:migrate' }
        @{ Line = 'acme help db '; Offered = 'migrate' }
        @{ Line = 'acme which dep'; Offered = 'deploy' }
        @{ Line = 'acme zz'; Offered = $null }
        @{ Line = 'acme nothing '; Offered = $null }
        @{ Line = 'acme deploy '; Offered = 'api', 'web' }
        @{ Line = 'acme deploy api '; Offered = $null }
        @{ Line = 'acme deploy -'; Offered = '--env', '-e', '--force', '-f', '--from', '--into'; Needs = 'Posix' }
        @{ Line = 'acme deploy --'; Offered = '--env', '--force', '--from', '--into'; Needs = 'Posix' }
        @{ Line = 'acme deploy -f'; Offered = '--force', '-f', '--from' }
        @{ Line = 'acme ship -f --f'; Offered = '--from' }
        @{ Line = 'acme deploy --env '; Offered = 'dev', 'staging' }
        @{ Line = 'acme deploy --env='; Offered = '--env=dev', '--env=staging' }
        @{ Line = 'acme deploy -e:s'; Offered = '-e:staging' }
        @{ Line = 'acme deploy --from '; Offered = "'my notes.md'", 'sub/', 'zz.txt'; Needs = 'Posix' }
        @{ Line = "acme deploy --from 'my n"; Offered = "'my notes.md'" }
        @{ Line = 'acme deploy --from=m'; Offered = "--from='my notes.md'" }
        @{ Line = 'acme deploy --from sub/'; Offered = 'sub/inner.txt' }
        @{ Line = 'acme deploy --into '; Offered = 'sub/'; Needs = 'Posix' }
        @{ Line = 'acme destroy z'; Offered = 'zz.txt' }
        @{ Line = 'acme typed -D'; Offered = '-Day', '-DryRun' }
        @{ Line = 'acme typed --d'; Offered = '--day', '--dry-run' }
        @{ Line = 'acme typed -Force --f'; Offered = $null }
        @{ Line = 'acme typed '; Offered = 'Fast', "'Very slow'" }
        @{ Line = 'acme typed -Sp v'; Offered = "'Very slow'" }
        @{ Line = 'acme typed -Speed:f'; Offered = 'Fast' }
        @{ Line = 'acme typed -Day S'; Offered = 'Saturday', 'Sunday' }
        @{ Line = 'acme typed -Shade '; Offered = 'Dark', 'Light' }
        @{ Line = 'acme typed -Colors red,g'; Offered = 'green' }
        @{ Line = 'acme typed -Colors red,'; Offered = 'green', 'red' }
        @{ Line = 'acme typed -Name z'; Offered = './zz.txt'; Needs = 'Posix' }
        @{ Line = 'acme typed -LogPath z'; Offered = './zz.txt'; Needs = 'Posix' }
        @{ Line = 'acme typed -Speed Fast -Own '; Offered = 'Own-Fast', "'x y'" }
        @{ Line = 'acme generated -Size '; Offered = 'large', 'small' }
        @{ Line = 'acme dynamic -P'; Offered = '-Plain', '-ProgressAction', '-PipelineVariable' }
        @{ Line = '1 | acme dep'; Offered = 'deploy' }
        @{ Line = 'if ($x) { & acme db '; Offered = 'migrate' }
        @{ Line = "acme ```n  dep"; Offered = 'deploy' }
        @{ Line = 'Get-CliTree ac'; Offered = 'acme' }
        @{ Line = 'Get-CliTreeHelp acme dep'; Offered = 'deploy' }
        @{ Line = 'Get-CliTreeCommand acme db m'; Offered = 'migrate' }
        @{ Line = "Get-CliTreeCommand -Tree acme -Path 'db m"; Offered = "'db migrate'" }
        @{ Line = 'Invoke-CliTreeCommand acme deploy w'; Offered = 'web' }
    ) {
        Assert-Platform $Needs
        Get-Tab $Line | Should -BeExactly $Offered
        (Get-CliTreeCompletion $Line).CompletionText | Should -BeExactly $Offered
    }

    It 'has run no script that did not ask for it' -Tag Posix {
        Get-ChildItem $tools -Filter *.ran | Should -BeNullOrEmpty
    }

    It 'offers every listed command, with or without a summary, and tooltips' -Tag Posix {
        $all = (TabExpansion2 'acme ').CompletionMatches
        $all.CompletionText | Should -Contain destroy
        $all.CompletionText | Should -Not -Contain secret
        $all.CompletionText | Should -Not -Contain '-d'
        ($all | Where-Object CompletionText -In deploy, ship).ToolTip | Should -Be 'Deploy it', 'Deploy it'
        (Get-CliTreeCompletion 'acme typed -Spe').ToolTip | Should -Be 'How fast'
        (Get-CliTreeCompletion 'acme asks o').ToolTip | Should -Be 'The first'
    }

    It 'completes the word under a cursor in the middle of the line' {
        $result = TabExpansion2 'acme deplx --env dev | Out-Null' 8
        $result.CompletionMatches.CompletionText, $result.ReplacementIndex, $result.ReplacementLength |
            Should -Be 'deploy', 5, 5
        Get-Tab 'acme deploy --env  api' 18 | Should -Be dev, staging
    }

    It 'works through an alias, and through the registered argument completer alone' {
        Set-Alias a acme -Scope Global
        try { Get-Tab 'a de' | Should -Be deploy, destroy } finally { Remove-Alias a -Scope Global }
        [Management.Automation.CommandCompletion]::CompleteInput('acme db m', 9,
            $null).CompletionMatches.CompletionText | Should -Be migrate
    }

    It 'sends a provider its words, with an empty last one' -Tag Posix {
        Get-Tab "acme asks 'a b' " | Should -Be one, two
        Get-Content $tools/asks.got | Should -Be '[--complete][--][a b][]'
        Get-Tab 'acme subs x g' | Should -Be green
        Get-Content $tools/subs.got | Should -Be '[--complete][x][g]'
    }

    It 'inserts text that parses back to the candidate' -Tag Posix {
        $inserted = Get-Tab 'acme awkward '
        & ([scriptblock]::Create("acme awkward $inserted")) | Should -BeExactly $awkward
        'pwned' | Should -Not -Exist
    }

    It 'evaluates nothing that was typed' -Tag Posix {
        Get-Tab 'acme asks $(New-Item marker) "$(New-Item marker)" ' | Should -Be one, two
        Get-Tab 'acme typed -Speed $(New-Item marker) -Own x' | Should -Be 'Own-', "'x y'"
        'marker' | Should -Not -Exist
    }

    It 'reads a provider as UTF-8 whatever the console uses' -Tag Posix {
        $saved, [Console]::OutputEncoding = [Console]::OutputEncoding, [Text.Encoding]::Latin1
        try { $offered = Get-Tab 'acme awkward caf' } finally { [Console]::OutputEncoding = $saved }
        $offered | Should -BeExactly 'café'
    }

    It 'leaves variables, redirections and other commands to PowerShell' -Tag Posix {
        Get-Tab 'acme deploy $PSVersionT' | Should -Be '$PSVersionTable'
        Get-Tab 'acme deploy > z' | Should -Be './zz.txt'
        Get-Tab 'acme deploy (Get-ChildIte' | Should -Be Get-ChildItem
        Register-ArgumentCompleter -Native -CommandName theirs -ScriptBlock { 'still-theirs' }
        Get-Tab 'theirs ' | Should -Be still-theirs
    }

    It 'never prints, throws, hangs or changes $Error or $LASTEXITCODE' -Tag Posix {
        Invoke-Fresh "Register-CliTree acme '$tools' -Limit @{ TabTime = 3; ProbeTime = 3 }; `$LASTEXITCODE = 42
            `$null = TabExpansion2 'acme typed -Speed '
            'A', 'B', 'C' | ForEach-Object { '>' + (TabExpansion2 `"acme rude -`$_ none`").CompletionMatches.CompletionText }
            `"`$LASTEXITCODE `$(`$Error.Count)`"" | Should -Be '>polite', '>', '>', '42 0'
    }

    It 'is answered for other shells by the complete command' {
        acme complete de | Should -Be "deploy`tDeploy it", 'destroy', ':4'
        acme complete -- deploy --into '' | Should -Be ':16'
        acme --complete db '' | Should -Be "migrate`tMigrate", ':4'
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $null = New-Tree @{
        'drop.ps1'     = "# CONFIRM: Really drop it?`nparam(`$Table) `"dropped `$Table`""
        'wipe.ps1'     = '[CmdletBinding(SupportsShouldProcess, ConfirmImpact = "High")] param() if ($PSCmdlet.ShouldProcess("all")) { "wiped" }'
        'reset.ps1'    = '"reset $args"'
        'clitree.yaml' = 'commands: { reset: { confirm: Start again? } }'
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A command with a question, and no terminal' {
    It 'does not run without --yes' {
        $said = acme drop users 2>&1
        $LASTEXITCODE | Should -Be 80
        "$said" | Should -Be '''acme drop'' asks "Really drop it?", and there is no terminal. To agree, add --yes.'
        Get-Failure { acme reset } | Should -BeLike '*Start again?*'
    }

    It 'runs with --yes, which it does not get' {
        acme drop users --yes | Should -Be 'dropped users'
        acme reset --yes a | Should -Be 'reset a'
    }

    It 'takes no quoted word for the answer' {
        Get-Failure { acme reset '--yes' } | Should -BeLike '*add --yes*'
    }

    It 'takes --yes for the question of a high ConfirmImpact' {
        acme wipe --yes | Should -Be wiped
    }

    It 'shows the question in help, and offers --yes' {
        (acme help drop) -match '--yes.*Really drop it' | Should -HaveCount 1
        Get-Tab 'acme drop --y' | Should -Be '--yes'
    }

    It 'can be an embedded command' {
        Register-CliTree box -Command (New-CliTreeCommand burn -Question 'Burn it?' -Action { 'burnt' })
        Get-Failure { box burn } | Should -BeLike '*Burn it?*'
        box burn --yes | Should -Be burnt
    }
}

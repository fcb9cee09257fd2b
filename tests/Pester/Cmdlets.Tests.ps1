BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $files = @{ x = $Echo; 'db/migrate' = "#!/bin/sh`n# SUMMARY: Migrate`n# ALIASES: m`necho migrated `$*"; 'db/seed.ps1' = 'param([switch] $Force, $Name) process { "seed $Force $Name $_".Trim() }'; 'db/secret' = "#!/bin/sh`n# HIDDEN`nexit 4" }
}

Describe 'The cmdlets' {
    BeforeEach { $tools = New-Tree $files }
    AfterEach { Unregister-CliTree * }

    It 'register globally, replace, list and remove' -Tag Posix {
        & { Register-CliTree inner $tools }
        inner x a | Should -Be '[a]'
        (Register-CliTree inner $tools/db -PassThru).Path | Should -Be $tools/db
        inner m | Should -Be migrated
        (Get-CliTree).Name | Should -Be acme, inner
        Get-CliTree in* | Unregister-CliTree
        Get-Command inner -ErrorAction Ignore | Should -BeNullOrEmpty
    }

    It 'change nothing under -WhatIf' {
        Register-CliTree other $tools -WhatIf
        Unregister-CliTree acme -WhatIf
        Invoke-CliTreeCommand acme x, a -WhatIf | Should -BeNullOrEmpty
        (Get-CliTree).Name | Should -Be acme
    }

    It 'refuse <Line> with <Id>' -ForEach @(
        @{ Line = 'Register-CliTree b ./no/such/folder'; Id = 'PathNotFound'; Says = '*no/such/folder*does not exist*'; Needs = 'Posix' }
        @{ Line = 'Register-CliTree b $tools/x'; Id = 'PathNotFound'; Says = '*is a file*' }
        @{ Line = 'Register-CliTree b env:'; Id = 'PathNotFound'; Says = '*not in the file system*' }
        @{ Line = 'Register-CliTree sh $tools'; Id = 'NameInUse'; Says = '*shadow*/sh*-Force*'; Needs = 'Posix' }
        @{ Line = 'Register-CliTree Get-Item $tools'; Id = 'NameInUse'; Says = '*cmdlet*' }
        @{ Line = 'Register-CliTree "a b" $tools'; Id = 'InvalidName'; Says = '*a b*' }
        @{ Line = 'Register-CliTree b'; Id = 'FaultyDeclaration'; Says = '*nothing to run*' }
        @{ Line = 'Register-CliTree b $tools -Limit @{ ProbeTim = 1 }'; Id = 'FaultyDeclaration'; Says = "*Did you mean 'ProbeTime'*" }
        @{ Line = 'Get-CliTree acem'; Id = 'TreeNotFound'; Says = "*Did you mean 'acme'*" }
        @{ Line = 'Get-CliTreeCommand acme "db migrat"'; Id = 'UnknownCommand'; Says = '*acme db migrate*' }
    ) {
        Assert-Platform $Needs
        $failure = Get-Failure ([scriptblock]::Create($Line))
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failure" | Should -BeLike $Says
    }

    It 'keep going when one of several paths is missing' -Tag Posix {
        Register-CliTree acme /no/such/folder, $tools -WarningVariable warned 3>$null
        "$warned" | Should -BeLike '*/no/such/folder*'
        acme x a | Should -Be '[a]'
    }

    It 'shadow with -Force, and put a shadowed alias back' -Tag Posix {
        Register-CliTree gci $tools -Force
        gci x a | Should -Be '[a]'
        Unregister-CliTree gci
        (Get-Alias gci).Definition | Should -Be Get-ChildItem
    }

    It 'find commands by path and wildcard' -Tag Posix {
        $migrate = Get-CliTreeCommand acme 'db migrate'
        "$($migrate | Select-Object Name, FullName, Summary, Kind, Source, Hidden)" | Should -Be "@{Name=migrate; FullName=db migrate; Summary=Migrate; Kind=Script; Source=$tools/db/migrate; Hidden=False}"
        $migrate.Aliases, $migrate.DottedPath, $migrate.DashedPath | Should -Be m, '.db.migrate', 'db-migrate'
        (Get-CliTreeCommand acme db m), (Get-CliTreeCommand acme db:migrate), (Get-CliTreeCommand acme .db.migrate) | ForEach-Object FullName | Should -Be (@('db migrate') * 3)
        (Get-CliTreeCommand acme 'db *').Name | Should -Be migrate, seed
        (Get-CliTreeCommand acme 'd? se*' -Force).Name | Should -Be secret, seed
        (Get-CliTreeCommand acme db -Recurse).Name | Should -Be db, migrate, seed
    }

    It 'pipe into one another' -Tag Posix {
        (Get-CliTree acme | Get-CliTreeCommand | Where-Object Kind -NE BuiltIn).Name | Should -Be db, x
        Get-CliTreeCommand acme db | Get-CliTreeCommand | Invoke-CliTreeCommand -ArgumentList now | Should -Be 'migrated now', 'seed False now'
        (Get-CliTreeCommand acme 'db m*' | Get-CliTreeHelp).Summary | Should -Be Migrate
        ('acme x', 'acme db s' | Get-CliTreeCompletion).CompletionText | Should -Be x, seed
    }

    It 'invoke with literal words, input and an exit status' -Tag Posix {
        Invoke-CliTreeCommand acme 'x', '*', '-v', '--', '' | Should -Be '[*]', '[-v]', '[--]', '[]'
        1, 2 | Invoke-CliTreeCommand acme 'db', 'seed', '-Force', '--name', 'n' | Should -Be 'seed True n 1', 'seed True n 2'
        $(Invoke-CliTreeCommand acme db secret || "failed $LASTEXITCODE") | Should -Be 'failed 4'
    }

    It 'show tables' {
        Get-CliTreeCommand acme 'db m*' | Out-String | Should -Match 'FullName +Kind +Summary[\s\S]+db migrate +Script +Migrate'
        Get-CliTree | Out-String | Should -Match 'Name +Path +Summary'
    }
}

Describe 'Removing the module' -Tag Posix {
    It 'leaves nothing behind, and importing again works' {
        $tools = New-Folder $files
        Invoke-Fresh -NoImport "
            function Get-State { (Get-ChildItem alias:, env:, function: | ForEach-Object { `$_.Name + `$_.Definition }) -join ';' }
            `$null = Get-State; `$before = Get-State
            1, 2 | ForEach-Object {
                Import-Module '$Checkout/CliTree.psd1'; Register-CliTree acme '$tools'
                acme x `$_; (TabExpansion2 'acme d').CompletionMatches.CompletionText
                Remove-Module CliTree
                (Get-State) -ceq `$before
            }
            [Management.Automation.CommandCompletion]::CompleteInput('acme db m', 9, `$null).CompletionMatches.CompletionText -contains 'migrate'" |
            Should -Be '[1]', db, True, '[2]', db, True, False
    }

    It 'keeps another module''s TabExpansion2, wrapped before or after' {
        $tools = New-Folder $files
        Invoke-Fresh "
            function Add-Wrapper(`$Mark) { `$inner = `$function:TabExpansion2; `$function:global:TabExpansion2 = { param(`$inputScript, `$cursorColumn) if (`$inputScript -eq `$Mark) { `$Mark } else { & `$inner `$inputScript `$inputScript.Length } }.GetNewClosure() }
            Add-Wrapper before; Register-CliTree acme '$tools'; Add-Wrapper after
            Remove-Module CliTree; Import-Module '$ModulePath'; Register-CliTree acme '$tools'
            (TabExpansion2 before), (TabExpansion2 after), (TabExpansion2 'acme d').CompletionMatches.CompletionText, (TabExpansion2 'Get-ChildIte').CompletionMatches.CompletionText" |
            Should -Be before, after, db, Get-ChildItem
    }
}

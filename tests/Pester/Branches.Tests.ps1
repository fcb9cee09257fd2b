BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
    $savedKeg = $env:KEG_CURRENT
}

AfterAll {
    $env:KEG_CURRENT = $savedKeg
    Unregister-CliTree *
}

Describe 'A bundled branch' {
    It 'is loaded when it is first used, and not before' {
        $manifest = "commands:`n  id: { branch: uniq }`n  notes: { branch: keg }"
        $tools = New-Folder @{ 'clitree.yaml' = $manifest; 'a.ps1' = '' }
        Invoke-Fresh @"
function loaded { [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name -like 'CliTree.Branches.*' -join ',' }
Register-CliTree acme '$tools'; acme a; "[`$(loaded)]"; (acme id hex 4).Length; loaded
"@ | Should -Be '[]', '8', 'CliTree.Branches.Uniq'
    }

    It '<Name> is a sound tree of its own' -ForEach @(
        @{ Name = 'uniq'; Line = 'own ui'; Tab = 'uid32' }
        @{ Name = 'keg'; Line = 'own ba'; Tab = 'backlinks' }
    ) {
        Register-CliTree own -Root (Get-CliTreeBranch $Name)
        Test-CliTree own | Should -BeNullOrEmpty
        Get-Tab $Line | Should -Be $Tab
    }
}

Describe 'keg in PowerShell' -Tag Posix {
    BeforeEach {
        $env:KEG_CURRENT = $keg = New-Folder @{
            'keg'         = 'title: Notes'
            '1/README.md' = "# Docker `e[2Jbasics`n`nSee [more](../2)."
            '2/README.md' = "# Layers`n`nEach docker step adds one."
            '3/README.md' = '# Layers of cake'
        }
        Register-CliTree kn -Root (Get-CliTreeBranch keg)
    }

    AfterEach { Stop-Terminal }

    It 'gives objects that pipe back in' {
        $tagged = kn grep docker | kn tag containers, Tools
        $tagged.Id | Should -Be 1, 2
        $tagged[1].Tags[1], $tagged[1].Path, $tagged[1].Updated.Kind | Should -Be Tools, (Join-Path $keg 2), Local
        (kn tags containers and not cake | Where-Object Title -EQ Layers | Select-Object Id | kn backlinks).Id |
            Should -Be 1
        kn list -f ids | Select-Object -Last 1 | kn cat | Should -Be '# Layers of cake'
        kn list cake | ConvertTo-Csv | ConvertFrom-Csv | kn dir | Should -Be (Join-Path $keg 3)
        (kn move $tagged[1] 20).Id, (kn meta 20 --set rank=2).rank | Should -Be 20, 2
        kn grep nowhere | kn remove
        (kn list).Count | Should -Be 3
    }

    It 'takes text and files from a pipe' {
        $note = 'One', 'two' | kn create Piped text -t a, b
        kn cat $note | Should -Be '# Piped text', '', One, two
        (Get-ChildItem (New-Folder @{ '[a].md' = '# Brackets' }) | kn import).Title | Should -Be Brackets
    }

    It 'shows a table in which no title steers the terminal' {
        kn list | Out-String -Width 100 |
            Should -Match 'Id +Updated +Title +Tags[\s\S]+1 [\d-]{10} \d\d:\d\d Docker ␛\[2Jbasics'
        kn grep step | Out-String -Width 100 | Should -Match '2 Layers Each docker step'
    }

    It 'obeys -WhatIf and $WhatIfPreference, and fails as a program does' {
        "$(kn remove 2 -WhatIf 3>&1)" | Should -BeLike 'Note 2 is linked to from 1*'
        & { $WhatIfPreference = $true; kn move 2 9 }
        (kn list).Id | Should -Be 1, 2, 3
        (Get-Failure { kn cat 9 }).FullyQualifiedErrorId | Should -BeLike 'NoteNotFound,*'
        $LASTEXITCODE | Should -Be 1
    }

    It 'works from a manifest, with Tab' {
        $null = New-Tree @{ 'clitree.yaml' = 'commands: { notes: { branch: keg } }' }
        $env:KEG_CURRENT = $null
        $null = acme config set notes.kegs.mine $keg
        $null = acme notes current mine
        try {
            (acme notes grep cake | acme notes tag food).Id | Should -Be 3
            (Get-Tab 'acme notes untag f'), (Get-Tab 'acme notes current m') | Should -Be food, mine
            (TabExpansion2 'acme notes edit ' 16).CompletionMatches[0, 2].ToolTip |
                Should -Be 'Layers of cake', 'Docker ␛[2Jbasics'
        }
        finally { acme notes current --unset; $null = acme config unset notes }
    }

    It 'asks which note on a terminal, and hands the editor that terminal' {
        $script = "#!/bin/sh`nprintf 'Editing> '; read line; echo `"# `$line`" > `"`$1`""
        $editor = Join-Path (New-Folder @{ editor = $script }) editor
        Start-PwshTerminal "Register-CliTree kn -Root (Get-CliTreeBranch keg); `$env:VISUAL = '$editor'"
        Send-Line 'kn edit lay'
        Wait-Screen '3  Layers of cake\s+Which id\?'
        Send-Line 3
        Wait-Screen 'Editing>'
        Send-Line 'Sponge'
        Wait-Screen '\d\d:\d\d Sponge'
        Get-Content $keg/dex/nodes.tsv | Select-Object -Last 1 | Should -BeLike '3*Sponge'
    }
}

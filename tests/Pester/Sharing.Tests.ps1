BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    # Commits files to a real repository, which it makes at the first call.
    function Publish-File($Repository, $Files) {
        Assert-Program git
        $Files.GetEnumerator() | ForEach-Object { Set-File (Join-Path $Repository $_.Key) $_.Value }
        git -C $Repository init --quiet --initial-branch=main 2>$null
        git -C $Repository add --all
        git -C $Repository -c user.name=Test -c user.email=test@example.com -c commit.gpgSign=false commit -qm Change
    }

    # Every way for a .ps1 file to run code leaves a mark in the project.
    function New-Project {
        $mark = '$null = New-Item "$PSScriptRoot/../../ran" -Force'
        New-Folder @{
            'src/main.c'               = ''
            '.acme/commands/where.sh'  = "#!/bin/sh`necho `"in `$CLITREE_PROJECT`""
            '.acme/commands/build.ps1' = @"
[CmdletBinding()]
param([ArgumentCompleter({ $mark; 'web' })] `$Target)
dynamicparam { $mark }
end { "built `$Target in `$env:CLITREE_PROJECT" }
"@
        }
    }

    $stateHome = $env:XDG_STATE_HOME
}

AfterAll {
    Unregister-CliTree *
    $env:XDG_STATE_HOME = $stateHome
}

Describe 'Project commands' -Tag Posix {
    BeforeEach {
        $env:XDG_STATE_HOME = New-Folder
        $tools = New-Tree @{ hello = $Echo } @{ ProjectCommands = $true }
        $project = New-Project
        Push-Location $project/src
    }

    AfterEach {
        Stop-Terminal
        Pop-Location
    }

    It 'run no PowerShell of the project until it is trusted' {
        (acme) -join "`n" | Should -Match 'build +To use it, run: acme trust'
        Get-Tab 'acme bu' | Should -Be build
        $null = 'acme build -', 'acme build -Target ', 'acme build w' | ForEach-Object { Get-Tab $_ }
        $null = acme help build
        $null = Get-CliTreeHelp acme build
        (Get-CliTreeCommand acme build).Kind | Should -Be Untrusted
        (Test-CliTree acme).Id | Should -Contain ProjectNotTrusted
        Get-Failure { acme build web } | Should -BeLike '*is not trusted*run: acme trust'
        $LASTEXITCODE | Should -Be 126
        "$project/ran" | Should -Not -Exist

        Approve-CliTreeProject acme
        Get-Tab 'acme build -Target ' | Should -Be web
        acme build web | Should -Be "built web in $project"
        "$project/ran" | Should -Exist
        $env:CLITREE_PROJECT | Should -BeNullOrEmpty
    }

    It 'follow Set-Location' {
        Approve-CliTreeProject acme
        Set-Location $tools
        Get-Tab 'acme bu' | Should -BeNullOrEmpty
        Set-Location $project
        Get-Tab 'acme bu' | Should -Be build
    }

    It 'stay out of an export' {
        Approve-CliTreeProject acme
        Export-CliTree acme -Format Markdown | Should -Not -Match 'build'
    }

    It 'lose their trust with a new owner, whose project is never trusted by a question' {
        if ($IsWindows -or (id -u) -ne 0) { Set-ItResult -Skipped -Because 'only root can give a folder away' }
        Approve-CliTreeProject acme
        chown 54321 $project/.acme
        $tree = [CliTree.CommandTree]::new('acme', [CliTree.TreeOptions]@{ ProjectCommands = $true })
        $user = [CliTree.MemoryHost]::new([CliTree.Surroundings]::OfProcess($project))
        $user.Answers.Enqueue('y')

        $tree.Run([string[]]'where', $user) | Should -Be 126

        $user.Errors.Message | Should -BeLike '*belongs to another user*'
        Approve-CliTreeProject acme
        acme where | Should -Be "in $project"
    }

    It 'ask at a terminal, and then run the line' {
        Start-PwshTerminal "Register-CliTree acme '$tools' -ProjectCommands; Set-Location '$project'"
        Send-Line 'acme build web'
        Wait-Screen '\[y/N\]'
        Send-Line y
        Wait-Screen 'built web in /'
        Get-CliTreeProject acme | Should -HaveCount 1
    }
}

Describe 'Commands from git' -Tag NotWine {
    BeforeEach {
        $env:XDG_STATE_HOME = New-Folder
        $origin = New-Folder
        Publish-File $origin @{ 'scripts/greet.ps1' = 'param([ValidateSet("Ada")] $Name) "Hello, $Name"' }
    }

    It 'make a whole tree from one line, with a path that is relative to the location' {
        Push-Location (Split-Path $origin)
        Register-CliTree acme -Repository (Split-Path $origin -Leaf) -RepositoryRef main -RepositoryPath scripts
        Pop-Location
        "$env:XDG_STATE_HOME/acme" | Should -Not -Exist
        (Get-CliTree acme).Repository | Should -Be $origin

        acme greet Ada | Should -Be 'Hello, Ada'
        Get-Tab 'acme greet -Name ' | Should -Be Ada
    }

    It 'are updated by the cmdlet, which returns the changes' -Tag Posix {
        $null = New-Tree @{ 'clitree.yaml' = "sources: [{ git: '$origin', path: scripts, as: team }]" }
        $null = Update-CliTree acme
        Publish-File $origin @{ 'scripts/greet.ps1' = '"Hi"'; 'scripts/lint' = $Echo }

        Update-CliTree acme -Locked | Should -BeNullOrEmpty
        (Update-CliTree acme -WhatIf).Command | Should -Be 'team greet', 'team lint'
        (acme update -WhatIf).Change | Should -Be Changed, Added
        acme team greet Ada | Should -Be 'Hello, Ada'

        Update-CliTree acme | Should -HaveCount 2
        acme team greet | Should -Be Hi
    }

    It 'let git ask its questions at the terminal' -Tag Posix {
        # In place of ssh: it asks as ssh would, and then serves the repository on this disk.
        $ask = "printf 'Go on? ' >/dev/tty; read -r a </dev/tty"
        $ssh = New-Folder @{ ssh = "#!/bin/sh`n$ask`n[ `"`$a`" = yes ] && exec git upload-pack '$origin'" }
        try {
            Start-PwshTerminal @"
`$env:GIT_SSH, `$env:GIT_SSH_VARIANT = '$ssh/ssh', 'simple'
Register-CliTree acme -Repository ssh://127.0.0.1/tools -RepositoryPath scripts
"@
            Send-Line 'acme greet Ada'
            Wait-Screen 'Go on\?'
            Send-Line yes
            Wait-Screen 'Go on\? yes\s+Hello, Ada'
        }
        finally { Stop-Terminal }
    }

    It 'refuse <Given>' -ForEach @(
        @{ Given = @{ Repository = '--upload-pack=x' }; Message = '*is not the address*' }
        @{ Given = @{ Repository = 'x'; RepositoryPath = '../y' }; Message = '*must lead down*' }
        @{ Given = @{ RepositoryRef = 'main' }; Message = '*need -Repository*' }
    ) {
        Get-Failure { Register-CliTree acme @Given } | Should -BeLike $Message
    }

    It 'are missed by Update-CliTree in a tree that has none' -Tag Posix {
        $null = New-Tree @{ hello = $Echo }
        Get-Failure { Update-CliTree acme } | Should -BeLike '*has no git source*'
    }
}

Describe 'The <Kind> launcher' -Tag Posix -ForEach @{ Kind = 'script' }, @{ Kind = 'native' } {
    BeforeEach {
        $env:XDG_STATE_HOME = New-Folder
        $origin = New-Folder
        $project = New-Project
        Publish-File $origin @{ say = $Echo }
        Register-CliTree acme -Repository $origin -ProjectCommands
        $launcher = @(Install-CliTreeLauncher acme -Destination (New-Folder) -Portable:($Kind -eq 'script'))[0].FullName
        Push-Location $project/src
    }

    AfterEach {
        Stop-Terminal
        Pop-Location
    }

    It 'fetches, trusts and updates, and keeps its remarks off standard output' {
        if ($Kind -eq 'native') { Assert-NativeLauncher }
        & $launcher say one 2>$TestDrive/remarks | Should -Be '[one]'
        Get-Content $TestDrive/remarks | Should -BeLike '*Fetching *'

        $null | & $launcher build 2>&1 | Should -BeLike '*run: acme trust'
        $LASTEXITCODE | Should -Be 126
        "$project/ran" | Should -Not -Exist
        & $launcher trust 2>$null
        & $launcher where | Should -Be "in $project"

        Publish-File $origin @{ 'lint.ps1' = '"linted"'; 'db/seed.ps1' = '"seeded"' }
        (& $launcher update 2>$null) -match 'Added +(lint|db seed)' | Should -HaveCount 2
    }

    It 'asks for trust at a terminal, and hands the terminal over as it found it' -Tag Linux {
        if ($Kind -eq 'native') { Assert-NativeLauncher }
        $ask = 'printf "Name? "; read -r name; echo "Hello, $name"; read -r _'
        Set-File $project/.acme/commands/ask "#!/bin/sh`n$ask"
        Start-Terminal @('env', '-C', $project, $launcher, 'ask')
        Wait-Screen '\[y/N\]'
        Send-Line y
        Wait-Screen 'Name\?'
        Send-Line Ada
        Wait-Screen 'Name\? Ada\s+Hello, Ada'
    }
}

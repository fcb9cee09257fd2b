BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    $tools = New-Folder @{
        'db/migrate' = "#!/bin/sh`n# SUMMARY: Apply the changes`n# OPTION: --env <staging|prod>  [required]`n" +
        "# ARGUMENT: <note>`n# ARGUMENT: <steps:int>`necho `"ran [`$CLITREE_OPT_ENV] [`$CLITREE_ARG_NOTE]`""
        'db/dump'    = "#!/bin/sh`n# SUMMARY: Save Postgres`ntouch `"`$0.ran`""
        'greet.ps1'  = 'param([Parameter(Mandatory)] [ValidateSet("Ada", "Grace")] $Name) "ran for $Name"'
    }

    function Send-Answer($Question, $Text) {
        Wait-Screen $Question
        Send-Text $Text
        Send-Key Enter
    }

    function Select-Migration {
        Wait-Screen 'Enter chooses'
        Send-Text 'dbmg'
        Wait-Screen '1 of \d+.*\nUsage: acme db migrate .*<note> <steps>'
        Send-Key Enter
        Wait-Screen '--env:\s+> staging\s+prod'
        Send-Key Down
        Send-Key Enter
        Send-Answer '\A<note>:' 'it''s $HOME'
        Send-Answer '\A<steps>:' 'x'
        Wait-Screen 'whole number'
        Send-Key BSpace
        Send-Line '2'
    }
}

Describe 'The picker in pwsh' -Tag Posix {
    BeforeEach {
        if (-not $script:TerminalSocket) { Start-PwshTerminal "Register-CliTree acme '$tools'" }
        Send-Line 'Clear-Host'
        Wait-Screen '\AREADY>\s*\z'
    }

    AfterAll { Stop-Terminal }

    It 'asks for the required values, and leaves the quoted line at the prompt' {
        Send-Line 'acme --pick'
        Select-Migration

        Wait-Screen ([regex]::Escape("READY> acme db migrate --env prod 'it''s `$HOME' 2"))
        Get-Screen | Should -Not -Match 'ran'
        Send-Key Enter
        Wait-Screen ([regex]::Escape("ran [prod] [it's `$HOME]"))
        Send-Line '"kept: $((Get-History)[-1])"'
        Wait-Screen 'kept: acme db migrate'
    }

    It "offers the choices of a script's parameter" {
        Send-Line 'acme --pick'
        Send-Answer 'Enter chooses' 'greet'
        Send-Answer '\A-Name:' 'gr'

        Wait-Screen 'READY> acme greet -Name Grace'
        Send-Key Enter
        Wait-Screen 'ran for Grace'
    }

    It 'finds a command of a group by its summary, and <_> leaves the screen as it was' -ForEach 'Escape', 'C-c' {
        Send-Line 'acme db --pick'
        Wait-Screen '2 of 2'
        Send-Text 'postgres'
        Wait-Screen '> dump +Save Postgres\s+-- 1 of 2'
        Send-Key $_

        Wait-Screen '\AREADY> acme db --pick\s+READY>\s*\z'
        "$tools/db/dump.ran" | Should -Not -Exist
    }
}

Describe 'The picker from bash, with a <_> launcher' -Tag Posix -ForEach 'script', 'native' {
    BeforeAll {
        $isNative = $_ -eq 'native'
        $bin = New-Folder
        function Get-Mode { tmux -S $script:TerminalSocket display-message -p '#{alternate_on} #{keypad_cursor_flag}' }
    }

    BeforeEach {
        if ($isNative) { Assert-NativeLauncher }
        if (-not $script:TerminalSocket) {
            Register-CliTree acme $tools
            $null = Install-CliTreeLauncher acme -Destination $bin -Portable:(-not $isNative)
            Start-Terminal 'env', "PATH=${bin}:$env:PATH", 'PS1=READY> ', 'HISTFILE=', 'bash', '--norc'
        }
        Send-Line 'printf "\033[H\033[2J"'
        Wait-Screen '\AREADY>\s*\z'
    }

    AfterAll { Stop-Terminal }

    It 'shows the line, and runs it on Enter, also into a pipe' {
        Send-Line 'acme --pick | tr a-z A-Z'
        Select-Migration

        Wait-Screen ([regex]::Escape("acme db migrate --env prod 'it'\''s `$HOME' 2") + '\s+-- Enter runs it')
        Send-Key Enter
        Wait-Screen ([regex]::Escape("RAN [PROD] [IT'S `$HOME]"))
    }

    It 'runs a .ps1 without asking twice' {
        Send-Line 'acme --pick'
        Send-Answer 'Enter chooses' 'greet'
        Send-Answer '\A-Name:' 'ada'
        Send-Answer 'Enter runs it' ''

        Wait-Screen 'ran for Ada'
    }

    It 'runs nothing after <_>, and leaves the terminal as it was' -ForEach 'Escape', 'C-c' {
        Send-Line 'was=$(stty -g); acme db --pick; echo "code $? $([ "$was" = "$(stty -g)" ] && echo same)"'
        Send-Answer 'Enter chooses' 'dump'
        Wait-Screen 'Enter runs it'
        Send-Key $_

        Wait-Screen '\AREADY> was=.*\ncode 130 same\s+READY>'
        "$tools/db/dump.ran" | Should -Not -Exist
        if ($isNative) { Get-Mode | Should -Be '0 0' }
    }

    It 'is a usage error with no terminal' {
        Invoke-Bash 'acme --pick; echo $?' |
            Should -Be 'acme: --pick needs a terminal. To list the commands, run: acme --all', 80
    }
}

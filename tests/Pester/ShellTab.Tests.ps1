# Tab in the real shells, on lines that have more than words. Support/0.2.0 holds the scripts that release wrote.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1

    $say = 'echo "ran $*."'
    $tools = @{
        'clitree.yaml' = 'commands: { vcs: { exec: ctvcs } }'
        deploy         = "#!/bin/sh`n# ARGUMENT: <app:web|api>`n$say"
        show           = "#!/bin/sh`n# OPTION: --from <path>`n# ARGUMENT: [<files:path>...]`n$say"
        'clean/temp'   = "#!/bin/sh`n# SUMMARY: Empty C:\Temp, 100% of [it]"
        'clean/logs'   = "#!/bin/sh`n# SUMMARY: Match \d+\\ at the end\"
    }
    $patient = @{ Limit = @{ ProbeTime = 60; TabTime = 60 } }
    $bin = New-Folder @{ ctvcs = "#!/bin/sh`n$say" }
    $null = New-Tree $tools $patient
    $null = Install-CliTreeLauncher acme $bin
    $elsewhere = New-Folder
    $null = New-Tree @{ depart = "#!/bin/sh`n$say" } $patient
    $null = Install-CliTreeLauncher acme $elsewhere

    function Start-Shell($Script) {
        Assert-Program $Name
        $script:here = New-Folder @{ 'out.log' = ''; 'data/report.txt' = ''; load = $Load; 'plain/acme' = "#!/bin/sh`ntouch ran" }
        $null = New-Item $here/bin, "$here/my bin" -ItemType SymbolicLink -Value $elsewhere
        if ($Script) { Copy-Item $Script $here/script } else { $null = Export-CliTree acme $Name $here/script }
        Start-Terminal (@('env', '-C', $here, "PATH=${bin}:$env:PATH", "HOME=$here", 'LC_ALL=C.UTF-8') + $Start)
        Send-Line 'source ./load; source ./script; clear'
        Wait-Screen '\AREADY>\s*\z'
    }

    # Types a line with its Tabs, runs it, and waits for what it must leave on the screen.
    function Assert-Typed($Keys, $Pattern) {
        Send-Line clear
        Wait-Screen '\AREADY>\s*\z'
        Send-Line $Keys
        Wait-Screen $Pattern
    }
}

AfterAll { Unregister-CliTree * }

Describe 'Tab in <Name>' -Tag Linux -ForEach @(
    @{ Name = 'bash'; Start = 'bash', '--norc'; Load = 'PS1="READY> "; D=$PWD/data; B=$PWD/bin; complete -W checkout ctvcs' }
    @{
        Name = 'zsh'; Start = 'zsh', '-f'
        Load = 'PS1="READY> "; D=$PWD/data; B=$PWD/bin; autoload compinit; compinit -u -D; _vcs() { compadd checkout }; compdef _vcs ctvcs'
    }
    @{
        Name = 'fish'; Start = 'fish', '--no-config'
        Load = 'function fish_prompt; echo "READY> "; end; set fish_autosuggestion_enabled 0; set -g D $PWD/data; set -g B $PWD/bin; complete -c ctvcs -f -a checkout'
    }
) {
    Context 'with today''s script' {
        BeforeEach { if (-not $script:TerminalSocket) { Start-Shell } }

        AfterAll { Stop-Terminal }

        It 'completes <Keys>' -ForEach @(
            @{ Keys = "acme deploy web > ou`t; cat out.log"; Shows = 'ran web\.' }
            @{ Keys = "acme deploy api 2>>data/r`t"; Shows = '2>>data/report.txt\s+ran api\.' }
            @{ Keys = "acme deploy 2>/dev/null w`t"; Shows = 'ran web\.' }
            @{ Keys = "acme < out.log dep`t>>/dev/tty a`t"; Shows = 'ran api\.' }
            @{ Keys = "A=1 acme vcs 2>/dev/null -q ch`t"; Shows = 'ran -q checkout\.' }
            @{ Keys = "acme show `$D/rep`t"; Shows = 'ran /\S+/data/report.txt\.' }
            @{ Keys = "acme show --from=`$D/rep`t"; Shows = 'ran --from=/\S+/data/report.txt\.' }
            @{ Keys = "acme show `$D/../ou`t"; Shows = 'ran /\S+/out.log\.' }
            @{ Keys = "acme show ~daemon/../bin/unam`t"; Shows = 'ran /usr/sbin/../bin/uname\.' }
            @{ Keys = "./bin/acme dep`t"; Shows = 'acme depart\s+ran \.' }
            @{ Keys = "~/bin/acme dep`t"; Shows = 'acme depart\s+ran \.' }
            @{ Keys = "./my\ bin/acme dep`t"; Shows = 'acme depart\s+ran \.' }
            @{ Keys = "`$B/acme dep`t"; Shows = 'acme depart\s+ran \.' }
        ) { Assert-Typed $Keys $Shows }

        It 'shows summaries as they are written' {
            Send-Text "acme clean `t`t"
            Wait-Screen ([regex]::Escape('Empty C:\Temp, 100% of [it]'))
            Wait-Screen ([regex]::Escape('Match \d+\\ at the end\'))
            Send-Key C-c
        }

        It 'does not run another program of the tree''s name' {
            Assert-Typed "./plain/acme dep`t`u{15}echo `"over`"." '(?m)^over\.'
            "$here/ran" | Should -Not -Exist
        }

        It 'needs no launcher on PATH, and is silent with none at all' {
            Send-Line ($Name -eq 'fish' ? 'set PATH $PATH[2..]' : 'PATH=${PATH#*:}')
            Assert-Typed "./bin/acme dep`t" 'acme depart\s+ran \.'
            Assert-Typed "acme dep`t`u{15}echo `"over`"." '\AREADY> echo "over"\.\s+over\.'
        }
    }

    Context 'with the script of 0.2.0' {
        AfterAll { Stop-Terminal }

        It 'completes, and passes over redirections' {
            Start-Shell "$PSScriptRoot/Support/0.2.0/acme.$Name"
            Assert-Typed "acme dep`t2>/dev/null w`t" 'ran web\.'
            Assert-Typed "acme show data/r`t" 'ran data/report.txt\.'
        }
    }
}

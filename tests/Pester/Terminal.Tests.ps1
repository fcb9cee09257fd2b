BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
}

Describe 'In an interactive pwsh' -Tag Posix {
    BeforeAll {
        $tools = New-Folder @{
            'greet'        = "#!/bin/sh`n# SUMMARY: Ask for a name`n# OPTION: --mood <cheerful|grumpy>`n[ -t 0 ] && [ -t 1 ] && [ -t 2 ] && printf 'Name? ' && read name && echo `"Hello `$name, `$CLITREE_OPT_MOOD`""
            'page'         = "#!/bin/sh`n[ ! -t 0 ] && [ -t 1 ] && echo `"paging `$(cat)`""
            'wait'         = "#!/bin/bash`ntrap 'echo cleaned > `"`$0.clean`"; exit 130' INT`nsh -c 'echo `$`$ > `"`$0.child`"; echo waiting-`$((1+1)); exec sleep 300' `"`$0`""
            'stream'       = "#!/bin/sh`n# OUTPUT: json`ntrap 'echo cleaned > `"`$0.clean`"; exit 130' INT`n[ -t 2 ] && echo '`"streaming-2`"'`nsleep 300"
            'slow.ps1'     = 'try { "sleeping-$(1 + 1)"; Start-Sleep 300 } finally { Set-Content "$PSCommandPath.clean" cleaned }'
            'confirm.ps1'  = 'param([Parameter(Mandatory)] $Who) "asked $Who"'
        }
    }

    BeforeEach {
        if (-not $script:TerminalSocket) {
            Start-PwshTerminal "Register-CliTree acme '$tools' -Command (New-CliTreeCommand nap { 'napping-' + 2; Start-Sleep 300 } -After { Set-Content '$tools/nap.clean' cleaned })"
        }
        Send-Line 'Clear-Host'
        Wait-Screen '\AREADY>\s*\z'
    }

    AfterAll { Stop-Terminal }

    It 'Tab completes, and a prompting script has the real terminal' {
        Send-Text 'acme gr'; Send-Key Tab
        Wait-Screen 'acme greet'
        Send-Text ' -m'; Send-Key Tab
        Wait-Screen 'acme greet --mood'
        Send-Text ' ch'; Send-Key Tab
        Wait-Screen 'acme greet --mood cheerful'
        Send-Key Enter
        Wait-Screen 'Name\?'
        Send-Line 'Ada'
        Wait-Screen 'Hello Ada'
        Get-Screen | Should -Match 'Hello Ada, cheerful'
    }

    It 'a program at the end of a pipeline writes to the terminal' {
        Send-Line "'text' | acme page; 'over-' + 2"
        Wait-Screen 'over-2'
        Get-Screen | Should -Match 'paging text'
    }

    It 'a .ps1 prompts for a mandatory parameter' {
        Send-Line 'acme confirm'
        Wait-Screen 'Who:'
        Send-Line 'me'
        Wait-Screen 'asked'
        Get-Screen | Should -Match 'asked me'
    }

    It 'Ctrl+C lets <Command> clean up, and leaves nothing behind' -ForEach @(
        @{ Command = 'wait'; Started = 'waiting-2'; Mark = 'wait.clean' }
        @{ Command = 'stream'; Started = 'streaming-2'; Mark = 'stream.clean' }
        @{ Command = 'slow'; Started = 'sleeping-2'; Mark = 'slow.ps1.clean' }
        @{ Command = 'nap'; Started = 'napping-2'; Mark = 'nap.clean' }
    ) {
        Send-Line "acme $Command"
        Wait-Screen $Started
        Send-Key C-c
        Wait-Screen "(?s)$Started.*READY>"
        Send-Line '"left:" + @(Get-ChildItem env:CLITREE_*, variable:CliTree*).Count + "."'
        Wait-Screen 'left:\d+\.'
        Get-Screen | Should -Match 'left:0\.'
        Wait-Until { Test-Path $tools/$Mark }
        if ($Command -eq 'wait') { Test-Running (Get-Content $tools/wait.child) | Should -BeFalse }
    }

    It 'a menu has colour, except when captured or under NO_COLOR' {
        Send-Line 'acme'
        Wait-Screen 'BUILT IN'
        Get-Screen -WithColor | Should -Match "`e\[1mCOMMANDS"
        Send-Line 'Clear-Host; "escapes:" + @((acme) -match "`e").Count; $env:NO_COLOR = 1; acme; "over-" + 2'
        Wait-Screen 'over-2'
        Get-Screen -WithColor | Should -Match "(?s)escapes:0.*`nCOMMANDS"
    }
}

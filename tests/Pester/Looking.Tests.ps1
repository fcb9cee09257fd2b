BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    function Invoke-EveryLook($Name) {
        $null = (acme), (acme help $Name), (Get-Tab "acme $Name "), (Get-Tab "acme $Name --"), (Test-CliTree acme)
    }
    function Get-Finding($Id) { (Test-CliTree acme | Where-Object Id -EQ $Id).Message }
}

AfterAll { Unregister-CliTree * }

Describe 'Looking at a script' -Tag Posix {
    It 'does none of its work: <Case>' -ForEach @(
        @{ Case = '== in sh, for --help'; Text = "#!/bin/sh`nif [ `"`$1`" == --help ]; then echo `$HOME; exit; fi`n: > `"`$0.ran`"" }
        @{ Case = '== in sh, for --summary'; Text = "#!/bin/sh`nif [ `"`$1`" == --summary ]; then echo `$HOME; exit; fi`n: > `"`$0.ran`"" }
        @{ Case = 'a report'; Text = "#!/bin/sh`ncase `$1 in --summary) echo 'Sending the report'; : > `"`$0.ran`"; exit;; esac" }
        @{ Case = 'a to-do list'; Text = "#!/bin/sh`ncase `$1 in --complete) : > `"`$0.ran`";; esac" }
        @{ Case = 'a default'; Python = "p = argparse.ArgumentParser()`np.add_argument('--tag', default=work())`np.parse_args()" }
        @{ Case = 'a class body'; Python = "class Job:`n    tag = work()`nargparse.ArgumentParser().parse_args()" }
        @{ Case = 'a decorator'; Python = "@work`ndef job(): pass`nargparse.ArgumentParser().parse_args()" }
        @{ Case = 'atexit'; Python = "atexit.register(work)`nargparse.ArgumentParser().parse_args()" }
        @{ Case = 'SystemExit'; Python = "try:`n    argparse.ArgumentParser().parse_args()`nexcept SystemExit:`n    work()" }
        @{ Case = 'END'; Text = "#!/usr/bin/env perl`nif (`$ARGV[0] eq '--help') { print `$0; exit }`nEND { open my `$f, '>', `"`$0.ran`" }" }
    ) {
        $start = "#!/usr/bin/env python3`nimport argparse, atexit`ndef work(*_): open(__file__ + '.ran', 'w')`n"
        $tools = New-Tree @{ x = $Text ?? ($start + $Python) }
        Invoke-EveryLook x
        Test-Path $tools/x.ran | Should -BeFalse

        # The work is real.
        foreach ($flag in '--help', '--summary', '--complete') { $null = & $tools/x $flag 2>&1 }
        if ($Case -notlike '==*' -or (readlink -f /bin/sh) -like '*/dash') { Test-Path $tools/x.ran | Should -BeTrue }
    }

    It 'survives a loop that doubles a text' {
        $loop = 's=-; while :; do s="$s$s"; [ ${#s} -ge 80 ] && break; done'
        $null = New-Tree @{ x = "#!/bin/sh`n# Draw a line.`n`n$loop`ncase `$1 in --help|--summary) echo `$s; exit;; esac" }
        (acme) -match 'x +Draw a line' | Should -HaveCount 1
        acme help x | Should -Not -BeNullOrEmpty
    }

    It 'takes fixed answers from its source, under -Probe <_>' -ForEach 'Auto', 'Never' {
        $text = ': > "$0.ran"', 'case $1 in', '--summary) echo "Deploy it"; exit;;', '--help) echo "Usage: ${0##*/} SITE"; exit;;', 'esac'
        $tools = New-Tree @{ x = "#!/bin/sh`n$($text -join "`n")" } @{ Probe = $_ }
        (acme) -match 'x +Deploy it' | Should -HaveCount 1
        acme help x | Should -Contain 'Usage: x SITE'
        Test-Path $tools/x.ran | Should -BeFalse
        Test-CliTree acme | Should -BeNullOrEmpty
    }

    It 'runs a branch that stands ahead of all work and only prints' {
        $null = New-Tree @{ x = "#!/bin/sh`n[ `"`$1`" = --summary ] && { echo `"On `$(uname)`"; exit; }`nrm `"`$0`"" }
        (Get-CliTreeCommand acme x).Summary | Should -Be "On $(uname)"
    }

    It 'asks a --complete arm <Case>' -ForEach @(
        @{ Case = 'beside a summary'; Text = "# SUMMARY: Show`ncase `$1 in --complete) env echo web; exit;; esac" }
        @{ Case = 'that prints a directive'; Text = "case `$1 in --complete) env echo web; echo :4; exit;; esac" }
    ) {
        $null = New-Tree @{ x = "#!/bin/sh`n$Text`nrm `"`$0`"" }
        Get-Tab 'acme x w' | Should -Be web
    }

    It 'prefers its own POD to that in a here-document' {
        $pod = "=head1 NAME`n`n{0}`n`n=cut"
        $null = New-Tree @{ x = "#!/usr/bin/env perl`nprint <<END;`n`n$($pod -f 'stub - Do nothing yet')`nEND`n`n$($pod -f 'x - Write a module')" }
        (Get-CliTreeCommand acme x).Summary | Should -Be 'Write a module'
    }

    It 'reads no key or mark in a here-document' {
        $inner = '# SUMMARY: Generated', '# OPTION: --inner', '# ANSWERS: --summary', '# Provide acme completions', '#MISE hide=true', '# @describe Tagged', '# @raycast.title Cast it'
        $tools = New-Tree @{ x = "#!/bin/sh`n# Write a new command.`ncat > `"`$0.ran`" <<'END'`n$($inner -join "`n")`n--complete`nEND`necho `"`$@`"" }
        Invoke-EveryLook x
        Test-Path $tools/x.ran | Should -BeFalse
        (acme) -match 'x +Write a new command' | Should -HaveCount 1
        acme x --name y | Should -Be '--name y'
    }
}

Describe 'Looking at a binary' -Tag Posix {
    It 'that ignores its words runs it only once it is declared' {
        Assert-Program cc
        $tools = New-Tree @{}
        $source = Join-Path (New-Folder) x.c
        Set-File $source "#include <stdio.h>`nint main(void) { fopen(`"$tools/.ran`", `"w`"); puts(`"Done`"); }"
        cc -o $tools/x $source
        Invoke-EveryLook x
        Test-Path $tools/.ran | Should -BeFalse
        (Get-CliTreeCommand acme x).Summary | Should -BeNullOrEmpty
        Set-File $tools/clitree.yaml 'commands: { x: { answers: summary } }'
        (Get-CliTreeCommand acme x).Summary | Should -Be Done
    }
}

Describe 'Test-CliTree' -Tag Posix {
    It 'names a script that is not asked, with a line that mends it: <Flag>' -ForEach @(
        @{ Flag = '--summary'; Look = { (Get-CliTreeCommand acme x).Summary } }
        @{ Flag = '--help'; Look = { acme help x } }
        @{ Flag = '--complete'; Look = { Get-Tab 'acme x we' } }
    ) {
        $code = "case `$1 in $Flag) env echo web; exit;; esac"
        $tools = New-Tree @{ x = "#!/bin/sh`n$code"; no = "#!/bin/sh`n# ANSWERS: none`n$code"; sets = "#!/bin/sh`ncase `$1 in $Flag) on=1;; esac`nwork" }
        & $Look | Should -Not -Contain web
        $finding = Get-Finding NotAsked
        $finding | Should -BeLike "'$tools/x' *'# ANSWERS: $Flag'*"
        Set-File $tools/x "#!/bin/sh`n$($finding -replace ".*add the line '(.*?)'.*", '$1')`n$code"
        & $Look | Should -Be web
        Get-Finding NotAsked | Should -BeNullOrEmpty
    }

    It 'names a misspelt key with the nearest one, and no word of its own' {
        $null = New-Tree @{ x = "#!/bin/sh`n# SUMMARY: Go`n# OPTON: --force`n# OPTIONS: none`n# LINT: off`n# ACTION: go" }
        Get-Finding UnknownKey | Should -BeLike "*'OPTON:' on line 3*'OPTION:'?"
    }

    It 'names a misspelt question, and so does the run' {
        $null = New-Tree @{ x = "#!/bin/sh`n# CONFRIM: Really?`necho ran"; y = "#!/bin/sh`n# SUMMARY: Go`n# CONFRIM: Really?`necho ran" }
        (Test-CliTree acme).Message -like "*'CONFRIM:'*'CONFIRM:'*" | Should -HaveCount 2
        (acme x 3>&1), (acme y 3>&1) | ForEach-Object { "$_" | Should -BeLike "*without asking*'CONFIRM:'*ran" }
    }
}

Describe 'A Python package' -Tag Posix {
    It 'has commands only where there is main code' {
        $line = '#!/usr/bin/env python3'
        $null = New-Tree @{
            'pkg/__init__.py' = $line
            'pkg/model.py'    = "$line`nimport logging`nlog = logging.getLogger()`nclass Model: pass"
            'pkg/names.py'    = "$line`nfrom os import path"
            'pkg/tool.py'     = "$line`ndef main(): print('hi')`nmain()"
            'only/__init__.py' = "$line`ndef f(): pass"
            'only/util.py'    = "$line`ndef f(): pass"
        }
        (Get-CliTreeCommand acme pkg | Get-CliTreeCommand).Name | Should -Be tool
        Get-Tab 'acme only ' | Should -Not -Contain util
        (Get-Finding LeftOut) -like '*model.py*no main code*' | Should -HaveCount 1
    }
}

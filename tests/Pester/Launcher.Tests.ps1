# What holds for both launchers. NativeLauncher.Tests.ps1 has the rest.

Describe 'The <Kind> launcher' -Tag Linux -ForEach @{ Kind = 'script' }, @{ Kind = 'native' } {
    BeforeAll {
        . $PSScriptRoot/Support/Trees.ps1
        . $PSScriptRoot/Support/Terminal.ps1
        . $PSScriptRoot/Support/Launchers.ps1
        $tools = New-Tree @{
            'args'        = "#!/bin/sh`nprintf '%s\0' `"`$@`""
            'copy'        = "#!/bin/sh`ncat; echo warned >&2; exit 7"
            'state'       = @'
#!/bin/sh
env | grep -v '^_=\|^CLITREE_NAME\|^CLITREE_COMMAND' | sort; grep SigIgn /proc/$$/status; ls /proc/self/fd
'@
            'trap'        = @'
#!/bin/sh
trap 'echo got TERM; exit 9' TERM
echo $$ > "$1"
while :; do sleep 0.05; done
'@
            'hosts'       = "#!/bin/sh`n# OUTPUT: json`necho '[{`"Name`": `"web-1`", `"Load`": 3}]'"
            'db/migrate'  = @'
#!/bin/sh
# SUMMARY: Migrate it
# OPTION: --env <staging|prod>
# ARGUMENT: [<file:path>]
echo "migrated $CLITREE_OPT_ENV ${CLITREE_ARG_FILE##*/}"
'@
            'db/dump'     = @'
#!/bin/sh
# SUMMARY: Dump it
# ARGUMENT: <table:it's a (table)|other>
echo "dumped $1"
'@
            'restart.ps1' = @'
param([Parameter(ValueFromPipeline, ValueFromPipelineByPropertyName)] [string] $Name = "none", [switch] $DryRun)
process { [pscustomobject]@{ Name = $Name; Dry = [bool] $DryRun } }
'@
            'noisy.ps1'   = @'
Write-Warning careful; Write-Error broken; "café"; sh -c "printf '\377'"; , [byte[]] (0, 200); exit 5
'@
            'throws.ps1'  = 'throw "gave up"'
            'endless.ps1' = @'
try { while ($true) { "tick"; Start-Sleep -Milliseconds 10 } } finally { Set-Content "$PSCommandPath.clean" cleaned }
'@
        }
        $bin = Join-Path $TestDrive "o'dd bin"
        $form = @{ Portable = $Kind -eq 'script' }
        $written = Install-CliTreeLauncher acme -Destination $bin @form
        $oddWords = "'' ' a  b' -- -x:y -File --% '*' '~' a,b '`$HOME' `$'line\n' `$'\xff\xfe' `$'\xfd' é '`"'"
    }

    BeforeEach { if ($Kind -eq 'native') { Assert-NativeLauncher } }

    AfterAll { Unregister-CliTree * }

    Context 'A program behind it' {
        It 'gets the very bytes of its arguments' {
            Invoke-Bash "cmp <(acme args $oddWords) <(printf '%s\0' $oddWords) && echo same" | Should -Be same
        }

        It 'gets those bytes too when a hook runs first' {
            Register-CliTree hooked $tools -OnIdentified { }
            $null = Install-CliTreeLauncher hooked $bin @form 3>$null
            Invoke-Bash "cmp <(hooked args $oddWords) <(printf '%s\0' $oddWords) && echo same" | Should -Be same
        }

        It 'has the caller''s input, output, errors and exit code' {
            Invoke-Bash 'head -c 300000 /dev/urandom > in; acme copy < in > out 2> err; echo $?; cmp in out; cat err' |
                Should -Be 7, warned
        }

        It 'has the environment, signals and descriptors of a direct call, and leaves no file' {
            $both = "acme state > ours; '$tools/state' > direct"
            Invoke-Bash "mkdir tmp; export TMPDIR=`$PWD/tmp; $both; diff ours direct && ls -A tmp && echo same" |
                Should -Be same
        }

        It 'is the process that the caller started, and so gets its signals' {
            $start = 'acme trap pid & until [ -s pid ] || ! kill -0 $!; do sleep 0.05; done'
            Invoke-Bash ($start + '; [ $(cat pid) = $! ] && kill $!; wait $!; echo $?') | Should -Be 'got TERM', 9
        }

        It 'is reached by a link that is named after it' {
            $link = 'ln -s "$(command -v acme)" db; ln -s db acme-db-migrate'
            Invoke-Bash "$link; ./db migrate --env prod; ./acme-db-migrate --env staging f" |
                Should -Be 'migrated prod ', 'migrated staging f'
        }

        It 'is not started after a usage error, which is one plain message' {
            Invoke-Bash 'acme db migrate --env x 2> err; echo $?; head -c 13 err; echo; acme dbb 2> err; echo $?' |
                Should -Be 80, 'acme: Invalid', 81
        }
    }

    Context 'Objects' {
        It 'are a program''s own bytes in a pipe, and JSON Lines on request' {
            Invoke-Bash 'acme hosts; acme --json hosts | CLITREE_OUTPUT=json acme restart --dry-run' |
                Should -Be '[{"Name": "web-1", "Load": 3}]', '{"Name":"web-1","Dry":true}'
        }

        It 'come from lines of input, which a command that has its values leaves alone' {
            $shown = Invoke-Bash 'printf "a\nb\n" | acme restart; echo rest | { acme restart c; cat; }; acme restart'
            $shown -match '^(\w+ +False|rest)$' -replace ' .*' | Should -Be a, b, c, rest, none
        }

        It 'go to standard output with bytes intact, and messages to standard error' {
            $bytes = ' 63 61 66 c3 a9 0a ff 00 c8'
            Invoke-Bash 'acme noisy > out 2> err; echo $?; od -An -tx1 out; cat err; acme throws; echo $?' |
                Should -Be 5, $bytes, 'acme: warning: careful', "acme: $tools/noisy.ps1:1: broken",
                    "acme: $tools/throws.ps1:1: gave up", 1
        }

        It 'stop, after cleaning up, when the reader has gone' {
            Invoke-Bash 'acme endless | head -n 1; echo ${PIPESTATUS[0]}' | Should -Be tick, 141
            "$tools/endless.ps1.clean" | Should -Exist
        }
    }

    Context 'Install-CliTreeLauncher' {
        It 'writes both launchers, replaces its own, and spares other files' {
            $written.Name | Should -Be acme, acme.cmd
            Install-CliTreeLauncher acme $bin @form | Should -HaveCount 2
            $taken = New-Folder @{ 'acme.cmd' = 'mine' }
            (Get-Failure { Install-CliTreeLauncher acme $taken @form }).FullyQualifiedErrorId |
                Should -BeLike 'FileExists,*'
            Install-CliTreeLauncher acme $taken -Force -WhatIf @form
            Get-ChildItem $taken | Get-Content | Should -Be mine
        }

        It 'needs the native program only for the native launcher' {
            Test-Path -LiteralPath "$bin/clitree" | Should -Be ($Kind -eq 'native')
        }

        It 'does not stop the tree from being registered once it is on PATH' {
            Invoke-Fresh -Wrapper 'env', "PATH=${bin}:$env:PATH" "(Register-CliTree acme '$tools' -PassThru).Name" |
                Should -Be acme
        }

        It 'carries embedded commands and hooks over' {
            $hello = New-CliTreeCommand hello { param($Who) "hello $Who" } -Summary "It’s 'quoted' `$(here)"
            $shell = New-CliTreeCommand shell -Exec sh, -c, 'echo $MARK; exit 4' -Before { $env:MARK = 'before' }
            $later = New-CliTreeCommand later -Exec sh, -c, 'exit 6' -After { "after $($CliTree.ExitCode)" }
            Register-CliTree mixed -Command $hello, $shell, $later -Limit @{ Depth = 5 }
            $null = Install-CliTreeLauncher mixed $bin -WarningVariable warned @form 3>$null
            "$warned" | Should -BeLike '*copied as text*'
            Invoke-Bash 'mixed hello --who you; mixed shell; echo $?; mixed later; echo $?; mixed | grep -o "It.*"' |
                Should -Be 'hello you', before, 4, 'after 6', 6, "It’s 'quoted' `$(here)"
        }

        It 'carries a bundled branch and settings over, and keeps a secret masked' {
            $settings = @{ token = @{ Default = 'hunter2'; Secret = $true } }
            Register-CliTree bundled -Command (Get-CliTreeBranch uniq) -Setting $settings
            $null = Install-CliTreeLauncher bundled $bin @form
            $uuid, $entry = Invoke-Bash 'bundled uniq uuid; bundled --json config list token'
            $uuid | Should -Match '^[0-9a-f-]{36}$'
            $entry | Should -Match '^(?!.*hunter2)\{"Key":"token"'
        }

        It 'asks for a script where a tree lives only in this session, and runs that script' {
            Register-CliTree closed -Command (New-CliTreeCommand x { 1 }.GetNewClosure())
            (Get-Failure { Install-CliTreeLauncher closed $bin @form }).FullyQualifiedErrorId |
                Should -BeLike 'TreeNotPortable,*'
            $folder = New-Folder @{
                'tree.ps1' = '"noise"; function Get-Word { "defined" }
                    Register-CliTree closed -Command (New-CliTreeCommand x { Get-Word })'
            }
            $null = Install-CliTreeLauncher closed $bin -Script $folder/tree.ps1 @form
            Invoke-Bash 'closed x' | Should -Be defined
        }

        It 'writes a launcher that finds the module by name once it has moved' {
            $moved = (Get-Content -LiteralPath "$bin/acme" -Raw).Replace((Split-Path $ModulePath), '/gone')
            $folder = New-Folder @{ acme = $moved }
            Invoke-Bash "PSModulePath='$Checkout/out' '$folder/acme' noisy &> /dev/null; echo `$?" | Should -Be 5
        }
    }

    Context 'Completion' {
        It 'is answered for acme complete, and for COMP_LINE at COMP_POINT' {
            $atPoint = 'COMP_LINE="acme db migrate --env=s tail" COMP_POINT=23 acme'
            Invoke-Bash "acme complete db m; $atPoint; COMP_LINE='acme `$(touch x) ' acme; ls" |
                Should -Be "migrate`tMigrate it", ':4', staging
        }

        It 'does not run a tree that is a single command' {
            Register-CliTree solo -Root (New-CliTreeCommand solo -Exec touch, ran, '--' -Option '--force')
            $null = Install-CliTreeLauncher solo $bin @form
            Invoke-Bash 'CLITREE_OUTPUT=json solo --complete --shell=fish "solo --f"; ls' |
                Should -Be "closed`t--force`t"
        }
    }

    Context 'In <Name>' -ForEach @(
        @{ Name = 'bash'; Start = 'bash', '--norc'; Load = 'PS1="READY> "; . ./script' }
        @{ Name = 'zsh'; Start = 'zsh', '-f'; Load = 'PS1="READY> "; autoload compinit; compinit -u -D; . ./script' }
        @{
            Name  = 'fish'
            Start = 'fish', '--no-config'
            Load  = 'function fish_prompt; echo "READY> "; end; set fish_autosuggestion_enabled 0; source script'
        }
    ) {
        BeforeEach {
            if ($script:TerminalSocket) { return }
            Assert-Program $Name
            $here = New-Folder @{ 'a folder/the file.sql' = '' }
            $null = Export-CliTree acme $Name $here/script
            Start-Terminal (@('env', '-C', $here, "PATH=${bin}:$env:PATH", "HOME=$here", 'LC_ALL=C.UTF-8') + $Start)
            Send-Line "$Load; clear"
            Wait-Screen '\AREADY>\s*\z'
        }

        AfterAll { Stop-Terminal }

        It 'Tab completes commands, values, quoted words and paths' {
            Send-Line "acme db m`t--env=s`ta`t`t"
            Wait-Screen 'migrated staging the file.sql'
            Send-Line "acme db dump i`t"
            Wait-Screen "dumped it's a \(table\)"
        }

        It 'Tab completes a path behind a variable' {
            Send-Line "acme db migrate --env=prod `$HOME/scr`t"
            Wait-Screen '(?s)\$HOME/script.*migrated prod script'
        }

        It 'Tab lists summaries' {
            Send-Text "acme db `t$(if ($Name -eq 'bash') { "`t" })"
            Wait-Screen '(?s)dump.*Dump it.*migrate.*Migrate it'
        }
    }

    Context 'In a terminal' {
        BeforeAll { Remove-Item "$tools/endless.ps1.clean" -ErrorAction Ignore }

        AfterAll { Stop-Terminal }

        It 'complete -C works, objects are a table, and Ctrl+C ends a script as a signal does' {
            Start-Terminal 'env', "PATH=${bin}:$env:PATH", "HOME=$TestDrive", 'bash', '--norc'
            Send-Line 'complete -C acme acme'
            Send-Line "acme hos`t"
            Wait-Screen 'Name +Load\s+-+ +-+\s+web-1 +3'
            Send-Line 'acme endless'
            Wait-Screen tick
            Send-Key C-c
            Wait-Until { Test-Path "$tools/endless.ps1.clean" }
            Wait-Screen '[$#] *\s*\z'
            Send-Line 'echo "code $?"'
            Wait-Screen 'code 130'
        }
    }
}

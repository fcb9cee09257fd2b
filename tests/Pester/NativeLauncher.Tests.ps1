BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    # A file that is too new to be told from its next version is never kept.
    function Wait-Settled { Start-Sleep -Milliseconds 40 }

    # Installs acme over these files, in a folder whose path fits on a #! line.
    function Install-Native($Files, $With = @{}) {
        $script:tools = New-Tree $Files $With
        $script:bin = New-Folder
        $null = Install-CliTreeLauncher acme $bin 3>$null
        $script:countStarts = Watch-Pwsh "$bin/acme"
        Wait-Settled
    }

    function New-Script($Synopsis, $Parameters) { "<#`n.SYNOPSIS`n$Synopsis`n#>`nparam($Parameters)`n'ran'" }
}

AfterAll { Unregister-CliTree * }

Describe 'The native launcher starts pwsh' -Tag Linux {
    BeforeEach { Assert-NativeLauncher }

    It 'never for programs, pages, Tab, settings, variables and bundled branches' {
        $commands = (Get-CliTreeBranch uniq), (Get-CliTreeBranch keg), (New-CliTreeCommand say -Exec echo, said)
        Install-Native @{ echo = $Echo } @{
            Command  = $commands
            Setting  = @{ port = @{ Type = [int]; Default = 80 } }
            Variable = @{ last = 'none' }
            Limit    = @{ ProbeTime = '5s' }
        }
        $line = 'acme echo a; acme say; acme | grep -c uniq; acme complete ec; acme config set port 81; ' +
            'acme config get port; acme var set last me; acme var get last; acme uniq uuid | wc -c; ' +
            'acme keg init notes > /dev/null; echo "# First" | acme keg create -k notes > /dev/null; ' +
            'echo 1 | acme --json keg grep First -k notes | grep -o "Title.:.First"; acme config unset port'
        Invoke-Bash $line | Should -Be '[a]', said, 1, echo, ':4', 81, me, 37, 'Title":"First'
        & $countStarts | Should -Be 0
    }

    It 'once for all the .ps1 files that changed, and then not again' {
        Install-Native @{
            'a.ps1'       = New-Script First '[ValidateSet("red", "green")] $Color, [string] $Folder'
            'deep/b.ps1'  = New-Script Second
            'other/c.ps1' = New-Script Third
        }
        Invoke-Bash 'acme complete a --color g' | Should -Be green, ':36'
        & $countStarts | Should -Be 1

        $line = 'acme deep | grep -o Second; acme other c --help | head -n 1; acme complete a --folder ""'
        Invoke-Bash $line | Should -Be Second, Third, ':16'
        & $countStarts | Should -Be 0

        Set-File $tools/a.ps1 (New-Script Fresh)
        Set-File $tools/deep/b.ps1 (New-Script Newer)
        Wait-Settled
        Invoke-Bash 'acme | grep -o Fresh; acme deep | grep -o Newer' | Should -Be Fresh, Newer
        & $countStarts | Should -Be 1
    }

    It 'once to run a .ps1 that it has not seen, and not for a program beside it' {
        Install-Native @{ 'a.ps1' = New-Script First; echo = $Echo }
        Invoke-Bash 'acme echo x; acme a' | Should -Be '[x]', ran
        & $countStarts | Should -Be 1
    }

    It 'for a completer that is PowerShell code' {
        Install-Native @{ 'a.ps1' = 'param([ArgumentCompleter({ "from" + "code" })] $Name)' }
        (Invoke-Bash 'acme complete a --name f')[0] | Should -Be fromcode
    }

    It 'for a definition that it does not wholly understand' -ForEach @(
        @{ Addition = ' -WarningAction:''SilentlyContinue''' }
        @{ Addition = ' -Summary:"double quotes"' }
        @{ Addition = '; $null = 1' }
    ) {
        Install-Native @{ echo = $Echo }
        [IO.File]::WriteAllText("$bin/acme", (Get-Content $bin/acme -Raw).TrimEnd() + $Addition)
        Invoke-Bash 'acme echo x' | Should -Be '[x]'
        & $countStarts | Should -Be 1
    }

    It 'and gives a warning once, whichever of them runs the command' {
        $second = New-Folder
        Install-Native @{ 'a.ps1' = "'ran'"; echo = $Echo }
        Register-CliTree acme $tools, $second
        $null = Install-CliTreeLauncher acme $bin
        Remove-Item $second
        Invoke-Bash 'acme a | wc -l; acme echo x 2>&1 | grep -c "left out"; acme a 2>&1 | grep -c "left out"' |
            Select-Object -Last 2 | Should -Be 1, 1
    }
}

Describe 'The native launcher''s cache' -Tag Linux {
    BeforeEach {
        Assert-NativeLauncher
        $files = @{ 'a.ps1' = New-Script Described }
        1..30 | ForEach-Object { $files["task$_"] = "#!/bin/sh`n# SUMMARY: Task $_`necho $_" }
        Install-Native $files
    }

    It 'shows an edit, a new file and a removed one at the next Tab' {
        Invoke-Bash 'acme complete task3' | Should -HaveCount 3
        $edit = "cd '$tools'; touch -r task3 .time; sed 's/Task 3/Edit 3/' task3 > .new; cat .new > task3; " +
            "touch -r .time task3; echo '# ALIASES: task3b' >> task9; rm task30; cp task1 task3c"
        Invoke-Bash "$edit; sleep 0.05; acme complete task3; acme task3b" |
            Should -Be "task3`tEdit 3", "task3b`tTask 9", "task3c`tTask 1", ':4', 9
    }

    It 'leaves a script that is reached by an alias the variables of its header' {
        Set-File $tools/greet "#!/bin/sh`n#MISE alias=`"hi`"`n#USAGE flag `"--user <user>`"`necho `"`$usage_user`""
        Wait-Settled
        Invoke-Bash 'acme hi --user first; acme hi --user second' | Should -Be first, second
    }

    It 'costs time only when it is damaged, cannot be written, or has no home' {
        $expected = Invoke-Bash acme
        $expected -match 'Described' | Should -HaveCount 1
        Get-ChildItem "$env:XDG_CACHE_HOME/clitree" -File | Set-Content -Value torn
        Invoke-Bash acme | Should -Be $expected
        Invoke-Bash 'touch clitree; XDG_CACHE_HOME=$PWD acme' | Should -Be $expected
        Invoke-Bash 'env -u HOME -u XDG_CACHE_HOME acme task7' | Should -Be 7
    }

    It 'is cleared by Clear-CliTreeCache' {
        $null = Invoke-Bash 'acme complete t'
        "$env:XDG_CACHE_HOME/clitree" | Should -Exist
        Clear-CliTreeCache
        "$env:XDG_CACHE_HOME/clitree" | Should -Not -Exist
    }
}

Describe 'Where the native launcher must stay' -Tag Linux {
    BeforeEach { Assert-NativeLauncher }

    It 'it passes <_> on to the program' -ForEach TERM, HUP, INT, USR1 {
        $body = "trap 'echo ''{\`"got\`":\`"$_\`"}''; exit 9' $_; touch ready; while :; do sleep 0.05; done"
        Install-Native @{ wait = "#!/bin/sh`n# OUTPUT: json`n$body" }
        $start = 'env --default-signal=INT setsid acme --json wait & until [ -e ready ]; do sleep 0.05; done'
        Invoke-Bash "$start; kill -$_ `$!; wait `$!; echo `$?" | Should -Be "{`"got`":`"$_`"}", 9
    }

    It 'it ends, and its program too, when the reader has gone' {
        Install-Native @{ flood = "#!/bin/sh`n# OUTPUT: json`necho `$`$ > `$0.pid; exec yes '{`"a`":1}'" }
        Invoke-Bash 'acme --json flood | head -n 1; echo ${PIPESTATUS[0]}' | Should -Be '{"a":1}', 141
        Wait-Until { -not (Test-Running (Get-Content $tools/flood.pid)) }
    }

    It 'a signal ends the probes with it' {
        Install-Native @{} @{ Limit = @{ ProbeTime = 600 } }
        New-Binary $tools/slow "#!/bin/sh`necho `$`$ > '$tools/.pid'; exec sleep 600"
        Invoke-Bash "acme & until [ -s '$tools/.pid' ]; do sleep 0.05; done; kill `$!; wait `$!; echo `$?" |
            Select-Object -Last 1 | Should -Be 143
        Wait-Until { -not (Test-Running (Get-Content $tools/.pid)) }
    }

    It 'a full disk is an error, and no silent loss' {
        Install-Native @{ echo = $Echo }
        $message, $code = Invoke-Bash 'acme > /dev/full; echo $?'
        $message | Should -BeLike 'acme: The output could not be written*'
        $code | Should -Be 1
    }

    It 'a program still starts from a folder that has been removed' {
        Install-Native @{ echo = $Echo }
        (Invoke-Bash 'mkdir gone; cd gone; rmdir ../gone; acme echo x 2> /dev/null') | Should -Be '[x]'
    }
}

Describe 'clitree, with no PowerShell' -Tag Linux {
    BeforeEach {
        Assert-NativeLauncher
        $downloads = New-Folder
        Copy-Item $NativeProgram $downloads
        $here = New-Folder @{
            "it’s 'here'/echo"       = $Echo
            "it’s 'here'/report.ps1" = New-Script Reports '$Title'
        }
        $bin = "$here/.local/bin"
        $asColleague = "cd '$here'; export HOME='$here' PATH='${bin}:/bin'; unset PSModulePath XDG_DATA_HOME"
    }

    It 'installs a launcher that outlasts the download, and a .ps1 says what it needs' {
        $install = "'$downloads/clitree' install acme ./it* 2> /dev/null; rm '$downloads/clitree'"
        $shown = Invoke-Bash "$asColleague; $install; acme echo a; acme | grep report; acme report; echo `$?"
        $shown[0, 1, 4] | Should -Be "$bin/acme", '[a]', 127
        $shown[2] | Should -Match 'report +Reports'
        $shown[3] | Should -BeLike "acme: 'acme report' needs pwsh*"
    }

    It 'writes a launcher that pwsh can serve once it is there' {
        Set-File $bin/pwsh "#!/bin/sh`nexec '$($Pwsh -join "' '")' `"`$@`""
        $install = "'$downloads/clitree' install acme ./it* &> /dev/null; export PSModulePath='$Checkout/out'"
        Invoke-Bash "$asColleague; $install; acme report; acme help report | grep -om1 .Title" |
            Should -Be ran, '-Title'
    }

    It 'prints the script for Tab that Export-CliTree writes' {
        $null = New-Tree @{ echo = $Echo }
        Invoke-Bash "'$downloads/clitree' completion acme zsh" |
            Should -Be (Get-Content (Export-CliTree acme Zsh $here/))
    }

    It 'refuses <Line>' -ForEach @(
        @{ Line = 'install acme ./missing'; Message = '*missing* does not exist*' }
        @{ Line = 'install "a b" .'; Message = '*cannot be a tree''s name*' }
        @{ Line = 'install clitree .'; Message = '*own name*' }
        @{ Line = 'install acme'; Message = '*Name a folder*' }
        @{ Line = 'install echo . -d ./it*'; Message = '*CliTree did not write it*--force*' }
    ) {
        (Invoke-Bash "$asColleague; '$downloads/clitree' $Line || echo refused") -join ' ' |
            Should -BeLike "clitree: $Message refused"
    }
}

Describe 'Install-CliTreeLauncher' -Tag Linux {
    BeforeEach { $tools = New-Tree @{ echo = $Echo } }

    It 'spares another program called clitree' {
        Assert-NativeLauncher
        $bin = New-Folder @{ clitree = 'mine' }
        (Get-Failure { Install-CliTreeLauncher acme $bin }).FullyQualifiedErrorId | Should -BeLike 'FileExists,*'
        Get-ChildItem $bin | Get-Content | Should -Be mine
    }

    It 'writes the script, with a warning, when the module''s program does not start here' {
        $bin = New-Folder
        $module = Join-Path (New-Folder) CliTree
        Copy-Item (Split-Path $ModulePath) $module -Recurse
        $system = "linux-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLower()
        Set-File "$module/native/$system/clitree" 'For another C library.'
        Invoke-Fresh -NoImport "Import-Module '$module'; Register-CliTree acme '$tools'
            `$null = Install-CliTreeLauncher acme '$bin'" | Should -BeLike '*does not start on this system*'
        (Get-ChildItem $bin -Force).Name | Should -Be acme, acme.cmd
        Invoke-Bash 'acme echo x' | Should -Be '[x]'
    }
}

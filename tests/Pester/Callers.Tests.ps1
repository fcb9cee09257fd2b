# What a launcher's caller has set up reaches a command as it would in a direct call.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    # A shell would change the signals on its way, so the program that reports them is awk.
    $ignored = '#!/usr/bin/awk BEGIN { while ((getline < "/proc/self/status") > 0) if ($1 == "SigIgn:") print "\"" substr($2, 10) "\"" }'
    $files = @{
        'clitree.yaml' = "mcp: ['*']`ncommands: { uname: { exec: [uname, -s] }, ctgone: { exec: ctgone } }"
        ignored        = $ignored
        'as/ignored'   = "$ignored`n# OUTPUT: json"
        odd            = "#!/bin/sh`n# OUTPUT: json`necho '{`"a`": NaN, `"b`": Infinity, `"c`": -Infinity}'"
        'child.ps1'    = 'param([ValidateSet("red")] $Color) sh -c "echo child; exit 4"; $LASTEXITCODE'
        waits          = "#!/bin/sh`n# OUTPUT: json`ntrap 'echo \`"ended\`"; exit 9' TERM`necho 1`nfor i in `$(seq 600); do sleep 0.1; done"
        report         = "#!/bin/sh`nprintf '[%s]' `"`$@`"; cat; umask; ulimit -n; [ -t 1 ] || echo piped"
        first          = "#!/bin/sh`nyes | head -1"
        'piped.ps1'    = 'sh -c "yes | head -1"'
        start          = "#!/bin/sh`nsleep 60 & echo `$!"
        logged         = "#!/bin/bash`nexec > >(cat)`necho through"
    }
    $tools = New-Tree $files
}

AfterAll { Unregister-CliTree * }

Describe 'The <Kind> launcher' -Tag Linux -ForEach @{ Kind = 'native' }, @{ Kind = 'script' } {
    BeforeAll {
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme $bin -Portable:($Kind -eq 'script')
    }

    BeforeEach { if ($Kind -eq 'native') { Assert-NativeLauncher } }

    It 'leaves a program the signals of a caller that ignores <_>' -ForEach 'HUP', 'PIPE', 'INT,QUIT,USR1,TERM', 'CHLD,PIPE' {
        # As sh, dash stops ignoring SIGCHLD before the launcher's first line.
        $launcher = $Kind -eq 'script' -and $_ -match 'CHLD' ? "bash $bin/acme" : 'acme'
        $caller = "timeout -s KILL 100 env --default-signal --ignore-signal=$_"
        $direct, $replacing = Invoke-Bash "$caller '$tools/ignored'; $caller $launcher ignored"
        $replacing | Should -Be $direct

        # .NET cannot start a child with SIGCHLD ignored.
        $asChild = '"{0:x7}"' -f ([Convert]::ToInt32($direct.Trim('"'), 16) -band -bnot 0x10000)
        Invoke-Bash "$caller $launcher --json as ignored" | Should -Be $asChild
    }

    It 'ends, and sees its children end, when the caller ignores SIGCHLD' {
        $caller = "timeout -s KILL 100 env --ignore-signal=CHLD $($Kind -eq 'script' ? "bash $bin/acme" : 'acme')"
        Invoke-Bash "XDG_CACHE_HOME=`$PWD $caller complete child --color ''" | Should -Contain red
        Invoke-Bash "$caller child" | Should -Be child, 4
    }

    It 'passes a signal on to a program whose output it reads' {
        $start = 'acme --json waits > said & until [ -s said ] || ! kill -0 $!; do sleep 0.05; done'
        Invoke-Bash "$start; kill `$!; wait `$!; echo `$?; cat said" | Should -Be 9, 1, '"ended"'
    }

    It 'runs the real program when a link to it has that name' {
        $links = New-Folder
        'uname', 'ctgone' | ForEach-Object { $null = New-Item $links/$_ -ItemType SymbolicLink -Value $bin/acme }
        Invoke-Bash "PATH='$links':`$PATH timeout -s KILL 100 uname" | Should -Be Linux
        $said, $code = Invoke-Bash "PATH='$links':`$PATH timeout -s KILL 100 ctgone; echo `$?"
        $said | Should -BeLike "*'ctgone' was not found*own launcher."
        $code | Should -Be 127
    }

    It 'spells in JSON what is no number as JavaScript names it' {
        Invoke-Bash 'acme --json odd' | Should -BeExactly '{"a":"NaN","b":"Infinity","c":"-Infinity"}'
    }
}

Describe 'A pwsh that needs DOTNET_ROOT' -Tag Linux {
    BeforeAll {
        $runtime = [IO.Path]::GetFullPath('../../..', [Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory())
        $template = Get-Item "$runtime/packs/Microsoft.NETCore.App.Host.*/1*/runtimes/*/native/apphost" -ErrorAction Ignore | Select-Object -Last 1

        # Fills in the SDK's template as a build does: the program starts pwsh.dll, and looks only in DOTNET_ROOT.
        function New-Pwsh {
            $folder = New-Folder
            $bytes = [Text.Encoding]::Latin1.GetString([IO.File]::ReadAllBytes($template))
            $bytes = [regex]::Replace($bytes, 'c3ab8ff1\w{56}\0{200}', [IO.Path]::GetRelativePath($folder, "$PSHOME/pwsh.dll").PadRight(264, "`0"))
            $bytes = [regex]::Replace($bytes, '\0\0(?=19ff3e9c\w{56})', "`u{4}`0")
            [IO.File]::WriteAllBytes("$folder/pwsh", [Text.Encoding]::Latin1.GetBytes($bytes))
            chmod +x $folder/pwsh
            "$folder/pwsh"
        }
    }

    It 'runs a .ps1 through both launchers when <Where>' -ForEach @(
        @{ Where = 'its wrapper is on PATH'; Call = 'pwsh' }
        @{ Where = 'only the installing shell had the variable'; Call = '"$OTHER/start"' }
    ) {
        if (-not $template) { Set-ItResult -Skipped -Because 'this pwsh does not run on the SDK of .NET 10' }
        $program = New-Pwsh
        $wrapper = "#!/bin/sh`nDOTNET_ROOT='$runtime' exec '$program' `"`$@`""
        $bin = New-Folder ($Call -eq 'pwsh' ? @{ pwsh = $wrapper } : @{})
        $install = "Import-Module '$ModulePath'; Register-CliTree acme '$tools'"
        $install += "; `$null = (Install-CliTreeLauncher acme ./a), (Install-CliTreeLauncher acme ./b -Portable)"
        $other = New-Folder @{ start = $wrapper; 'install.ps1' = $install }

        $line = "unset `${!DOTNET_ROOT*}; OTHER='$other'; '$program' -v > /dev/null 2>&1; echo `$?"
        Invoke-Bash "$line; $Call -NoProfile -File `$OTHER/install.ps1; a/acme child; b/acme child" |
            Should -Be 131, child, 4, child, 4
    }
}

Describe 'An agent''s call' -Tag Linux {
    BeforeAll {
        . $PSScriptRoot/Support/Mcp.ps1
        $bin = New-Folder
        Register-CliTree acme $tools -Command (New-CliTreeCommand hooked -Exec $tools/start -After { $null = 1 })
        $null = Install-CliTreeLauncher acme $bin -WarningAction Ignore
    }

    BeforeEach { $script:client ??= Start-McpClient $bin/acme }

    AfterAll { Stop-McpClient $script:client; $script:client = $null }

    It 'gives a program the signals of a direct call' {
        (Invoke-Tool ignored).content.text.Trim() | Should -Be (Invoke-Bash "env --default-signal '$tools/ignored'")
    }

    It 'gives a program the words, the input and the limits of a direct call' {
        $words = 'a b', '', '$(x)', 'é*', '-x:y'
        $direct = (@() | & $tools/report @words) -join "`n"
        (Invoke-Tool report @{ args = $words }).content.text.Trim() | Should -BeExactly $direct
    }

    It 'lets yes | head -1 end in silence, in <_>' -ForEach 'first', 'piped' {
        "$((Invoke-Tool $_).content.text)".Trim() | Should -Be y
    }

    It 'is answered when <_> ends, and its child lives on' -ForEach 'start', 'hooked' {
        $child = [int] (Invoke-Tool $_).content.text
        Test-Running $child | Should -BeTrue
        Stop-Process $child
    }

    It 'has what a script sends through a filter that outlasts it' {
        (Invoke-Tool logged).content.text.Trim() | Should -Be through
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    # Each program logs how it was called.
    $Logged = 'echo "$(basename "$0" .sh) $*" >> "$(dirname "$0")/.log"'
    function Get-Asked($Folder) { Get-Content "$Folder/.log" -ErrorAction Ignore | ForEach-Object { $_.TrimStart('.').Trim() }; Remove-Item "$Folder/.log" -Force -ErrorAction Ignore }
    function New-Speaker($Path, $Before = '') {
        New-Binary $Path "$Logged`n$Before`ncase `$1 in --summary) echo Speaks;; --help) echo 'Usage: speak';; --complete) printf 'word\n:4\n';; *) echo ran;; esac"
    }

    $described = '{"summary": "Go tools", "commands": [{"name": "build", "summary": "Compile", "aliases": ["b"]}, {"name": "why", "summary": ""}, {"name": "mod", "summary": "Modules", "defaultCommand": "tidy", "commands": [{"name": "tidy", "summary": "Tidy up"}]}]}'
    $openCli = '{"opencli": "0.1", "info": {"title": "t", "version": "1", "summary": "An open tool"}, "commands": [{"name": "pack", "description": "Pack it", "arguments": [{"name": "kind", "acceptedValues": ["zip", "tar"]}], "options": [{"name": "--level", "aliases": ["-l"], "description": "How hard", "arguments": [{"name": "n", "acceptedValues": ["1", "9"]}]}]}, {"name": "old", "hidden": true}]}'
}

AfterAll { Unregister-CliTree * }

Describe 'A binary' -Tag Posix {
    BeforeEach { $tools = New-Tree @{}; New-Speaker $tools/speak }

    It 'is not probed by a run or by Tab' {
        New-Speaker $tools/sibling
        (acme speak), (Get-Tab 'acme s').Count, "$(Get-Tab 'acme speak wo')" | Should -Be ran, 2, ''
        Get-Asked $tools | Should -Be speak
    }

    It 'answers a menu and help, and completes once it has' {
        (acme) -match 'speak +Speaks' | Should -HaveCount 1
        acme help speak | Should -Be 'Usage: speak'
        (Get-CliTreeCompletion 'acme sp').ToolTip, (Get-Tab 'acme speak ') | Should -Be Speaks, word
        Get-Asked $tools | Should -Be 'speak --summary', 'speak --help', 'speak --complete --'
    }

    It 'that did not answer is not asked to complete' {
        New-Binary $tools/mute "$Logged`nexit 2"
        $null = acme; $null = acme; $null = Get-Tab 'acme mute '
        (Get-Asked $tools) -like 'mute*' | Should -Be 'mute --summary'
    }

    It 'is asked again only when it changes, the cache is cleared or the answer expires' {
        $null = acme
        Invoke-Fresh "Register-CliTree acme '$tools'; (Get-CliTreeCommand acme speak).Summary" | Should -Be Speaks
        Get-Asked $tools | Should -HaveCount 1
        (Get-Item $tools/speak).LastWriteTime += [timespan]::FromTicks(10)
        $null = acme
        Clear-CliTreeCache
        $null = acme
        Register-CliTree acme $tools -CacheExpiry ([timespan]::FromTicks(1))
        $null = acme
        (Get-Asked $tools).Count | Should -BeGreaterOrEqual 3
    }

    It 'is asked once by several processes at once' {
        New-Speaker $tools/speak 'sleep 1'
        $module = $ModulePath
        1..4 | ForEach-Object -Parallel { Import-Module $using:module; Register-CliTree acme $using:tools -Limit @{ ProbeTime = 30 }; (Get-CliTreeCommand acme speak).Summary } | Should -Be (@('Speaks') * 4)
        Get-Asked $tools | Should -HaveCount 1
    }

    It 'is described although the cache is <_>' -ForEach 'garbage', 'cut short', 'not a folder' {
        $null = acme
        $cache = "$env:XDG_CACHE_HOME/clitree"
        switch ($_) {
            'garbage' { Get-ChildItem $cache -File | ForEach-Object { [IO.File]::WriteAllBytes($_, [byte[]](0, 0, 0, 0, 255, 0, 1)) } }
            'cut short' { Get-ChildItem $cache -File | Where-Object Length | ForEach-Object { $file = $_.OpenWrite(); $file.SetLength($file.Length - 13); $file.Dispose() } }
            'not a folder' { Remove-Item $cache -Recurse; Set-Content $cache x }
        }
        try { Register-CliTree acme $tools; (Get-CliTreeCommand acme speak).Summary | Should -Be Speaks } finally { Remove-Item $cache -Recurse }
    }

    It 'can have its answers kept in a cache of the user''s' {
        $folder = New-Folder
        Register-CliTree acme $tools -Cache ([CliTree.Discovery.DiskProbeCache]::new($folder))
        $null = acme
        Get-ChildItem $folder | Select-String Speaks | Should -HaveCount 1
    }

    It 'is one of many that a menu asks at once, with a progress bar' {
        # None answers until all have started, so asking them in turn would time out.
        1..12 | ForEach-Object { New-Speaker $tools/s$_ "while [ `$(wc -l < '$tools/.log') -lt 13 ]; do sleep 0.1; done; sleep 0.4" }
        $shell = [powershell]::Create().AddScript("Import-Module '$ModulePath'; Register-CliTree acme '$tools' -Limit @{ ProbeTime = 30 }; acme")
        $shell.Invoke() -match 'Speaks' | Should -HaveCount 13
        $shell.Streams.Progress.StatusDescription | Should -Contain '13 of 13'
        $shell.Dispose()
    }
}

Describe '-Probe' -Tag Posix {
    It '<Mode> asks <Asked>' -ForEach @(
        @{ Mode = 'Never'; Asked = $null }
        @{ Mode = 'Auto'; Asked = 'binary --summary', 'willing --summary' }
        @{ Mode = 'Always'; Asked = 'binary --summary', 'silent --summary', 'willing --summary' }
    ) {
        $tools = New-Tree @{ willing = "#!/bin/sh`n# ANSWERS: --summary`n$Logged"; silent = "#!/bin/sh`n$Logged"; said = "#!/bin/sh`n# SUMMARY: Said`n# ANSWERS: --summary`n$Logged" } @{ Probe = $Mode }
        New-Speaker $tools/binary
        $null = acme
        Get-Asked $tools | Sort-Object | Should -Be $Asked
    }
}

Describe 'A probe that misbehaves' -Tag Posix {
    It 'by giving no summary is named by Test-CliTree' {
        $tools = New-Tree @{ quiet = "#!/bin/sh`n# ANSWERS: --summary"; good = "#!/bin/sh`n# ANSWERS: --summary`necho Good" }
        Test-CliTree acme | ForEach-Object { $_.Id, $_.Source } | Should -Be MissingSummary, $tools/quiet
    }

    It 'by <Fault> spares its siblings, and Test-CliTree names it' -ForEach @(
        @{ Fault = 'hanging'; File = 'bad'; Body = '(sleep 300 & echo $! > "$0.child"); sleep 300'; Says = '*timed out*ProbeTime*'; Limit = @{ ProbeTime = '1s' } }
        @{ Fault = 'flooding'; File = 'bad'; Body = 'yes'; Says = '*limit of 4194304 bytes*'; Limit = @{ ProbeTime = 30 } }
        @{ Fault = 'warning'; File = 'bad'; Body = 'echo careful >&2; echo Fine'; Says = '*stderr: careful*' }
        @{ Fault = 'being slow'; File = 'bad'; Body = 'sleep 0.6; echo Fine'; Says = '*is slow*'; Limit = @{ ProbeTime = 30 } }
        @{ Fault = 'wanting input'; File = 'bad'; Body = 'read answer || read answer < /dev/tty'; Says = '*exited with*' }
        @{ Fault = 'printing bad JSON'; File = 'bad.exoskeleton'; Body = 'echo "{oops"'; Says = '*bad JSON at line 1*' }
        @{ Fault = 'calling the tree'; File = 'bad'; Body = 'PWSH -NoProfile -Command "Import-Module MODULE; Register-CliTree acme $(dirname "$0"); acme"'; Says = '*called the tree again*'; Limit = @{ ProbeTime = 60 } }
    ) {
        $tools = New-Tree @{ $File = "#!/bin/sh`n# ANSWERS: --summary`n$($Body -creplace 'PWSH', "$Pwsh" -creplace 'MODULE', $ModulePath)"; good = "#!/bin/sh`n# ANSWERS: --summary`necho Good" } @{ Limit = $Limit }
        (acme 3>$null) -match '^  (bad|good +Good)\b' | Should -HaveCount 2
        (Test-CliTree acme | Where-Object Source -EQ $tools/$File).Message -like $Says | Should -HaveCount 1
        if (Test-Path $tools/bad.child) { Wait-Until { -not (Test-Running (Get-Content $tools/bad.child)) } }
    }
}

Describe 'A program that describes itself' -Tag Posix {
    It 'by --describe-commands is a subtree' {
        $tools = New-Tree @{ 'go.exoskeleton' = "#!/bin/sh`n$Logged`ncase `"`$*`" in --describe-commands) echo '$described';; *--complete*) printf 'pkg\n:4\n';; *) echo `"go `$*`";; esac" }
        (acme go b -v), (acme go:mod:tidy), (acme go mod -x), (acme go why) | Should -Be 'go build -v', 'go mod tidy', 'go mod tidy -x', 'go why'
        (acme go) -match '^  (build, b +Compile|mod +Modules|why.*)$' | Should -HaveCount 2
        (acme go mod) -match 'tidy +Tidy up' | Should -HaveCount 1
        "$(Get-Tab 'acme go ')", (Get-Tab 'acme go build ') | Should -Be 'b build mod', pkg
        (Get-Asked $tools) -like '*--*' | Should -Be 'go.exoskeleton --describe-commands', 'go.exoskeleton build --complete --'
    }

    It 'by --help-opencli has options and arguments, as a <_>' -ForEach 'script', 'binary' {
        $tools, $body = (New-Tree @{}), "case `$1 in --help-opencli) echo '$openCli';; --summary) exit 2;; *) echo `"tool `$*`";; esac"
        if ($_ -eq 'script') { Set-File $tools/tool "#!/bin/sh`n$body" } else { New-Binary $tools/tool $body; [IO.File]::AppendAllText("$tools/tool", 'help-opencli') }
        acme tool pack --unlisted | Should -Be 'tool pack --unlisted'
        (acme) -match 'tool +An open tool' | Should -HaveCount 1
        (acme help tool pack) -match '-l, --level <n> +How hard' | Should -HaveCount 1
        'acme tool ', 'acme tool pack ', 'acme tool pack --', 'acme tool pack -l ' | ForEach-Object { "$(Get-Tab $_)" } | Should -Be pack, 'zip tar', '--level', '1 9'
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $mark = 'echo "$1" >> "$0.ran"'
    $willing = "#!/bin/sh`n# ANSWERS: --help`ncase `$1 in --help) $mark; echo 'Own help'; exit;; esac`nrm `"`$0`""
    function Get-Run($Folder) { Get-ChildItem $Folder -Recurse -Filter *.ran | Get-Content }
    function Invoke-EveryLook($Name) {
        $null = acme
        $null = (acme help $Name), (Get-Tab "acme $Name "), (Test-CliTree acme)
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A script that only mentions a flag' -Tag Posix {
    It 'is not run: <_>' -ForEach @(
        'ls --help >/dev/null'
        'git merge --summary'
        'task --complete 3'
        'tool --help-opencli'
        '# Provide bash completions'
    ) {
        $tools = New-Tree @{ x = "#!/bin/sh`n$mark`nexit`n$_" }
        Invoke-EveryLook x
        $null = acme help --search x
        Get-Run $tools | Should -BeNullOrEmpty
    }

    It 'is not run under -Probe Always when only its extension made it a command' {
        $tools = New-Tree @{ 'x.sh' = $mark } @{ Probe = 'Always' }
        Invoke-EveryLook x
        Get-Run $tools | Should -BeNullOrEmpty
    }
}

Describe 'A script that declares --help' -Tag Posix {
    It 'is asked for its own page' {
        $tools = New-Tree @{ x = $willing }
        acme help x | Should -Contain 'Own help'
        Get-Run $tools | Should -Be '--help'
    }

    It 'is not run by a search, an export or Test-CliTree, under -Probe <_>' -ForEach 'Auto', 'Always' {
        $script = $willing -replace '^.*', "#!/bin/sh`n# SUMMARY: Findable"
        $tools = New-Tree @{ x = $script; 'x-y' = $script; 'db/z' = $script } @{ Probe = $_; Separator = '-' }
        $null = (acme help --search findable), (acme help --search findable x y), (Test-CliTree acme)
        foreach ($format in 'Markdown', 'Html', 'Man', 'OpenCli', 'Module') {
            $null = Export-CliTree acme -Format $format -Path (Join-Path (New-Folder) Out)
        }
        $env:BROWSER = 'true'
        try { $null = acme help --web x y } finally { $env:BROWSER = $null }
        Get-Run $tools | Should -BeNullOrEmpty
    }
}

Describe 'A declaration' -Tag Posix {
    It 'in <Place> names the only flags that are asked' -ForEach @(
        @{ Place = 'a header'; Header = '# ANSWERS: --summary, complete'; Manifest = '' }
        @{ Place = 'a manifest'; Header = '# ANSWERS: none'; Manifest = 'commands: {x: {answers: summary complete}}' }
    ) {
        $tools = New-Tree @{ x = "#!/bin/sh`n$Header`n$mark`necho Said"; 'clitree.yaml' = $Manifest }
        (acme) -match 'x +Said' | Should -HaveCount 1
        Invoke-EveryLook x
        Get-Run $tools | Sort-Object -Unique | Should -Be '--complete', '--summary'
    }

    It 'of none spares a willing script and a binary' {
        $tools = New-Tree @{ x = "#!/bin/sh`n# ANSWERS: none`n[ `$1 = --help ] && echo `"Own `$HOME`""; 'clitree.yaml' = 'commands: { b: { answers: none } }' }
        New-Binary $tools/b $mark
        Invoke-EveryLook x
        Invoke-EveryLook b
        (acme help x) -like 'Own*' | Should -BeNullOrEmpty
        Get-ChildItem $tools -Force -Filter *.ran | Should -BeNullOrEmpty
    }

    It 'of an unknown flag is a fault of the manifest' {
        $null = New-Tree @{ x = $willing; 'clitree.yaml' = 'commands: { x: { answers: [--version] } }' }
        (Test-CliTree acme).Message -like '*clitree.yaml:1:*--summary, --help*' | Should -HaveCount 1
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $patient = @{ Limit = @{ ProbeTime = 60; TabTime = 60 } }

    # The system's own Python, which has the system's packages.
    $python = '/usr/bin/python3'
    function Assert-PythonModule($Name) {
        Assert-Program $python
        & $python -c "import $Name" 2>$null
        if ($LASTEXITCODE -eq 0) { return }
        if ($env:CI) { throw "$Name is not installed." }
        Set-ItResult -Skipped -Because "$Name is not installed"
    }

    $argparse = @'
# PYTHON_ARGCOMPLETE_OK
import argparse, argcomplete
parser = argparse.ArgumentParser()
parser.add_argument('--env', choices=['staging', 'prod', 'two words', 'eu:west', 'été'], help='Where to')
commands = parser.add_subparsers()
commands.add_parser('push', help='Send it').add_argument('remote', choices=['origin'])
argcomplete.autocomplete(parser)
parser.parse_args()
open(__file__ + '.ran', 'w')
'@
    $click = @'
import click
@click.group()
def main(): pass
@main.command(help='Send it')
@click.option('--env', type=click.Choice(['staging', 'two words', 'file', 'été']))
@click.option('--into', type=click.Path(file_okay=False))
def push(env, into): pass
main()
'@
}

AfterAll { Unregister-CliTree * }

Describe 'A program that uses argcomplete' -Tag Posix {
    It 'completes by its marker: <Line>' -ForEach @(
        @{ Line = 'acme tool p'; Offers = 'push' }
        @{ Line = 'acme tool push o'; Offers = 'origin' }
        @{ Line = 'acme tool --env=st'; Offers = '--env=staging' }
        @{ Line = 'acme tool --env tw'; Offers = "'two words'" }
        @{ Line = 'acme tool --env eu:'; Offers = 'eu:west' }
        @{ Line = 'acme tool --env é'; Offers = 'été' }
    ) {
        Assert-PythonModule argcomplete
        $tools = New-Tree @{ 'tool.py' = "#!$python`n$argparse" } $patient
        Get-Tab $Line | Should -Be $Offers
        "$tools/tool.py.ran" | Should -Not -Exist
    }

    It 'has tooltips, and completes when a manifest mounts it behind its interpreter' {
        Assert-PythonModule argcomplete
        $manifest = "commands: { m: { exec: [$python, _tool.py], directory: ., complete: argcomplete } }"
        $null = New-Tree @{ '_tool.py' = $argparse; 'clitree.yaml' = $manifest } $patient
        (Get-CliTreeCompletion 'acme m --e').ToolTip | Should -Be 'Where to'
    }

    It 'does not do its work when the library turns out to be missing' {
        Assert-Program $python
        $script = $argparse -replace ', argcomplete' -replace 'argcomplete\.auto.*'
        $tools = New-Tree @{ 'tool.py' = "#!$python`n$script" } $patient
        Get-Tab 'acme tool ' | Should -BeNullOrEmpty
        "$tools/tool.py.ran" | Should -Not -Exist
    }
}

Describe 'A program that uses click' -Tag Posix {
    It 'completes: <Line>' -ForEach @(
        @{ Line = 'acme my-tool '; Offers = 'push' }
        @{ Line = 'acme my-tool push --e'; Offers = '--env' }
        @{ Line = 'acme my-tool push --env '; Offers = 'file', 'staging', "'two words'", 'été' }
        @{ Line = 'acme my-tool push --env=st'; Offers = '--env=staging' }
        @{ Line = 'acme fixed --env s'; Offers = 'staging' }
    ) {
        Assert-PythonModule click
        $manifest = "interpreters: { .py: $python }`n" +
            "commands: { fixed: { exec: [$python, -m, my-tool, push], directory: ., complete: click } }"
        $null = New-Tree @{ 'my-tool.py' = "# COMPLETE: click`n$click"; 'clitree.yaml' = $manifest } $patient
        Get-Tab $Line | Should -Be $Offers
    }

    It 'has tooltips, and leaves paths to the shell' {
        Assert-PythonModule click
        $null = New-Tree @{ tool = "#!$python`n# COMPLETE: click`n$click" } $patient
        $here = New-Folder @{ 'out/x' = ''; 'other' = '' }
        (Get-CliTreeCompletion 'acme tool p').ToolTip | Should -Be 'Send it'
        Get-Tab "acme tool push --into $here/o" | Should -BeLike "$here/out*"
    }
}

Describe 'A program that uses clap' -Tag Posix {
    It 'completes its flags and its own values: just' {
        Assert-Program just -AtLeast 1.48
        $null = New-Tree @{
            'clitree.yaml' = 'commands: { j: { exec: just, directory: ., complete: clap } }'
            'justfile' = "# Make it all`nbuild:`n    touch ran"
        } $patient
        $recipe = Get-CliTreeCompletion 'acme j bu'
        $recipe.CompletionText, $recipe.ToolTip | Should -Be build, 'Make it all'
        Get-Tab 'acme j --dry' | Should -Be '--dry-run'
        Get-Tab 'acme j --command-color=cy' | Should -Be '--command-color=cyan'
    }
}

Describe 'A COMP_LINE program' -Tag Posix {
    # Each was recorded from bash 5.2, with `complete -C`.
    It 'is asked about <Words> as bash would ask' -ForEach @(
        @{ Words = 'host:'; Asked = '7||host' }
        @{ Words = 'host:pa'; Asked = '9|pa|:' }
        @{ Words = 'x --env='; Asked = '10||--env' }
        @{ Words = '--env=st'; Asked = '10|st|=' }
        @{ Words = 'a:b c'; Asked = '7|c|b' }
        @{ Words = 'a: '; Asked = '5||:' }
        @{ Words = '𠮷 a::b'; Asked = '10|b|::' } # Ours quotes the first word, which is one character.
    ) {
        $tools = New-Tree @{ b = "#!/bin/sh`n# COMPLETE: comp-line`n" + 'echo "$COMP_POINT|$2|$3" > "$0.got"' }
        $null = Get-Tab "acme b $Words"
        Get-Content $tools/b.got | Should -Be $Asked
    }

    It 'may answer with the part after a colon, or with the whole word' {
        $null = New-Tree @{ b = "#!/bin/sh`n# COMPLETE: comp-line`necho path; echo host:port; echo other" }
        Get-Tab 'acme b host:p' | Should -Be host:path, host:port
    }
}

# The native launcher beside pwsh, on the same trees and lines.

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1

    $files = @{
        'clitree.yaml'     = @'
summary: Tools of {{name}}
release: 2.1.0
headings: { Reports: [typed, task3] }
hidden: [task4]
shortcuts: { up: deploy --env prod }
settings: { region: { default: north, summary: Where } }
commands:
  plain: { summary: Amended, aliases: [simple] }
  replaced: { options: ['--only <int>  The one'] }
  log: { exec: [echo, log] }
  ids: { branch: uniq }
'@
        'deploy.sh'        = "#!/bin/sh`n# SUMMARY: Déployer 日本`n# ALIASES: ship`n# OPTION: -e, --env <dev|prod>"
        'old'              = "#!/bin/sh`n# SUMMARY: Old`n# DEPRECATED: Use deploy.`n# ARGUMENT: <port:port>"
        'asks'             = "#!/bin/sh`ncase `$1 in --summary) echo Answered;; esac"
        'faulty'           = "#!/bin/sh`n# OPTION: --x <nothing:nothing>"
        'report.py'        = '"""Report on things."""'
        'twice.sh'         = "#!/bin/sh`n# SUMMARY: By sh"
        'twice.foo'        = "#!/no/such/program`n# SUMMARY: By nothing"
        'db/clitree.yaml'  = 'summary: Databases'
        'db/dump'          = "#!/bin/sh`n# Write every table out."
        'db/restore.ps1'   = 'param([Parameter(Mandatory)] [IO.FileInfo] $From, [timespan] $Wait = "0:1")'
        'db-copy'          = "#!/bin/sh`n# SUMMARY: Copy it"
        'prose.ps1'        = "# Tidy the logs.`n#`n# Usage: prose.ps1 [-a] FILE`n#`n# Keeps a week.`n`$args"
        'prose-too'        = "#!/bin/sh`n# Tidy the logs.`n#`n# Usage: prose-too [-a] FILE`n#`n# Keeps a week."
        'by-mise'          = "#!/bin/sh`n#MISE description=`"Greets`"`n#USAGE flag `"-u --user <user>`""
        'plain.ps1'        = '"plain"'
        'replaced.ps1'     = 'param($Own)'
        'commented.ps1'    = "# SUMMARY: From comments`n# OPTION: --level <int>  How far [default: 2]`nparam(`$Level)"
        'broken.ps1'       = 'param(['
        'a.Tests.ps1'      = 'Describe a {}'
        'Get-Thing.ps1'    = "function Get-Thing {`n<#`n.SYNOPSIS`nGets a thing`n#>`nparam([int] `$Id) `$Id }"
        'library.ps1'      = 'function One { 1 }; function Two { 2 }'
        'typed.ps1'        = @'
<#
.SYNOPSIS
Has every kind of parameter
.DESCRIPTION
With **Markdown**.
.EXAMPLE
./typed.ps1 -Count 3
.LINK
https://example.com
.NOTES
A note.
#>
[Alias('tp')]
[CmdletBinding(SupportsShouldProcess)]
param(
    # How many
    [ValidateRange(1, 10)] [int] $Count = 3,
    [ValidateRange(2, 10)] $Loose = 5,
    [ValidateSet('red', 'dark green')] [string[]] $Color,
    [DayOfWeek] $Day,
    [Size] $Size,
    [Alias('f')] [switch] $Force,
    [bool] $Flag,
    [pscredential] $Login,
    [datetime] $Since,
    [ArgumentCompletions('one', "'two words'")] $Word,
    [string] $OutputFolder,
    [Parameter(DontShow)] $Secret,
    [Parameter(ValueFromRemainingArguments)] $Rest
)
enum Size { Small; Large }
'@
    }
    1..24 | ForEach-Object { $files["task$_"] = "#!/bin/sh`n# SUMMARY: Task $_`n# TAGS: Group $($_ % 2)" }
    $mixed = New-Folder $files
    $null = New-Item $mixed/dangling -ItemType SymbolicLink -Value $mixed/nowhere
    $bin = New-Folder

    # Pages, Tab and mistakes for every command. None of them runs one.
    function Get-Lines {
        ('help', '--all'), ('help', '--tree'), ('help', '--search', 'table'), ('version'), ('config', 'export')
        , ('config', 'export', '--format', 'toml')
        ('complete', ''), ('complete', 't'), ('complete', 's'), ('complete', 'config', 'get', '')
        ('nonsense'), ('tpyed'), ('--bogus'), ('help', 'nonsense'), ('config', 'get')
        foreach ($command in Get-CliTreeCommand acme -Recurse -Force | Where-Object Kind -NE BuiltIn) {
            $path = $command.FullName -split ' '
            , (@('help') + $path)
            , (@('which') + $path)
            , (@('complete') + $path + '')
            , (@('complete') + $path + '--')
            $flags = @(acme complete @path '--') -like '-*' -replace '\t.*'
            $flags | ForEach-Object { , (@('complete') + $path + $_ + '') }
        }
    }

    # What a launcher would print for the tree of this session.
    function Get-Expected($Words) {
        $global:LASTEXITCODE = 0
        $said = acme @Words 2>&1 3>&1
        $results = $said | Where-Object { $_ -is [string] }
        $messages = $said | Where-Object { $_ -isnot [string] } | ForEach-Object {
            $_ -is [Management.Automation.WarningRecord] ? "acme: warning: $_" : "acme: $_"
        }
        (@($results) + @($messages) + "exit $LASTEXITCODE") -join "`n"
    }

    function Get-Actual($Launcher, $Words) {
        $results = & $Launcher @Words 2> $TestDrive/messages
        (@($results) + @(Get-Content $TestDrive/messages) + "exit $LASTEXITCODE") -join "`n"
    }
}

AfterAll { Unregister-CliTree * }

Describe 'The native launcher' -Tag Linux {
    BeforeEach { Assert-NativeLauncher }

    It 'gives the menus, help, Tab and errors of pwsh for <Name>' -ForEach @(
        @{ Name = 'a mixed folder'; Folder = { $mixed }; With = @{} }
        @{ Name = 'that folder with a separator'; Folder = { $mixed }; With = @{ Separator = '-'; MenuDepth = 2 } }
        @{ Name = 'examples/acme'; Folder = { "$Checkout/examples/acme" }; With = @{ UsageStyle = 'Regex' } }
    ) {
        Register-CliTree acme (& $Folder) @With
        $null = Install-CliTreeLauncher acme $bin
        $countStarts = Watch-Pwsh $bin/acme
        $lines = @(, @()) + @(Get-Lines) + @(, @())
        $lines.Count | Should -BeGreaterThan 40

        $differences = foreach ($words in $lines) {
            $words = @($words)
            $expected = Get-Expected $words
            $actual = Get-Actual $bin/acme $words
            if ($actual -cne $expected) {
                $apart = Compare-Object ($expected -split "`n") ($actual -split "`n") -CaseSensitive -SyncWindow 1
                "acme $words (<= pwsh, => native)"
                $apart | ForEach-Object { "  $($_.SideIndicator) $($_.InputObject)" }
            }
        }

        $differences -join "`n" | Should -BeNullOrEmpty
        & $countStarts | Should -BeLessOrEqual 1 -Because 'otherwise pwsh was compared with itself'
    }

    It 'prints objects as the script launcher does' {
        $wide = '[{"A": 1, "B": true, "C": "x", "D": null, "E": 2.5}, {"A": 2, "B": false, "C": "y", "D": 1, "E": 3}]'
        $null = New-Tree @{
            'clitree.yaml' = 'settings: { db.port: { default: 5432 }, tags: { default: [a, b] } }'
            'narrow'       = "#!/bin/sh`n# OUTPUT: csv`necho 'Name,Size'; echo 'first,10'; echo '日本,2'"
            'wide'         = "#!/bin/sh`n# OUTPUT: json`necho '$wide'"
            'chosen'       = "#!/bin/sh`n# OUTPUT: json`n# COLUMNS: C, A`necho '$wide'"
            'torn'         = "#!/bin/sh`n# OUTPUT: json`necho '{`"A`": 1}'; echo '{'"
        }
        $native = (Install-CliTreeLauncher acme $bin)[0].FullName
        $portable = (Install-CliTreeLauncher acme (New-Folder) -Portable)[0].FullName
        $lines = 'narrow', 'wide', 'chosen', '--json torn', 'config list', '--json config list'
        $env:CLITREE_OUTPUT = 'table'
        try {
            foreach ($line in $lines) {
                Get-Actual $native (-split $line) | Should -BeExactly (Get-Actual $portable (-split $line))
            }
        }
        finally { $env:CLITREE_OUTPUT = $null }
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $tools = New-Tree @{
        'py3'          = '#!/usr/bin/env python3'
        'plain.py'     = 'print("no first line")'
        'posix.sh'     = "#!/bin/sh -e`necho `"from sh: `$1 `${0##*/} `$(echo a | tr a b)`""
        'bashy'        = "#!/usr/bin/env bash`r`n"
        '_lib/tool'    = '#!/usr/bin/env python3'
        'clitree.yaml' = @'
commands:
  module: { exec: [python3, -m, this] }
  line: { exec: [/bin/sh, -c, "true"] }
  beside: { exec: _lib/tool }
'@
    }

    # Runs a line on a machine that has these programs, each of which prints its path and its words.
    # An empty file stands for an alias of the Store. A folder is on PATH unless its file starts with ~.
    function Invoke-On([string[]] $Programs, [scriptblock] $Line) {
        $machine = New-Folder
        $folders = foreach ($program in $Programs) {
            $path = Join-Path $machine $program.TrimStart('~')
            if ($path -like '*WindowsApps*') { $null = New-Item $path -Force } else { New-Program $path }
            if ($program -notlike '~*') { Split-Path $path }
        }

        # .NET is found through ProgramFiles, so the programs are told where it is.
        $variables = @{
            DOTNET_ROOT         = $env:DOTNET_ROOT ?? "$env:ProgramFiles\dotnet"
            PATH                = @($folders; "$env:SystemRoot\System32") -join ';'
            ProgramFiles        = "$machine\Program Files"
            ProgramW6432        = $null
            'ProgramFiles(x86)' = $null
            LOCALAPPDATA        = "$machine\Local"
            USERPROFILE         = $machine
        }
        "$(Use-Environment $variables $Line)".Replace("$machine\", '').Replace($tools, '.').Replace(
            $tools.Replace('\', '/'), '.')
    }
}

AfterAll { Unregister-CliTree * }

Describe 'An interpreter' -Tag Windows {
    It 'for <Command>, among <Programs>' -ForEach @(
        @{ Command = 'py3'; Programs = 'Python\python.exe', 'W\py.exe'; Runs = 'Python\python.exe [.\py3]' }
        @{ Command = 'py3'; Programs = 'WindowsApps\python3.exe', 'W\py.exe'; Runs = 'W\py.exe [-3] [.\py3]' }
        @{ Command = 'plain'; Programs = 'Python\python.exe'; Runs = 'Python\python.exe [.\plain.py]' }
        @{ Command = 'module'; Programs = 'W\py.exe'; Runs = 'W\py.exe [-3] [-m] [this]' }
        @{ Command = 'beside'; Programs = 'Python\python.exe'; Runs = 'Python\python.exe [.\_lib\tool]' }
        @{ Command = 'posix'; Programs = 'G\cmd\git.exe', '~G\bin\sh.exe'; Runs = 'G\bin\sh.exe [-e] [./posix.sh]' }
        @{ Command = 'line'; Programs = 'G\cmd\git.exe', '~G\bin\sh.exe'; Runs = 'G\bin\sh.exe [-c] [true]' }
        @{
            Command  = 'bashy'
            Programs = 'WindowsApps\bash.exe', '~Program Files\Git\bin\bash.exe'
            Runs     = 'Program Files\Git\bin\bash.exe [./bashy]'
        }
    ) {
        Invoke-On $Programs { acme $Command 'a b' } | Should -BeExactly "$Runs [a b]"
    }

    It 'that is missing for <Command> is named, with what to install' -ForEach @(
        @{ Command = 'py3'; Says = "*'python3'*Install Python (winget install *" }
        @{ Command = 'plain'; Says = "*'python3'*Install Python (winget install *'interpreters'*" }
        @{ Command = 'module'; Says = "*'python3'*Install Python (winget install *" }
        @{ Command = 'posix'; Says = "*'/bin/sh'*Install Git for Windows (winget install Git.Git)*" }
        @{ Command = 'line'; Says = '*Install Git for Windows*' }
    ) {
        Invoke-On 'WindowsApps\python3.exe' { Get-Failure { acme $Command } } | Should -BeLike $Says
        $LASTEXITCODE | Should -Be 127
    }

    It 'that is missing is a finding of Test-CliTree' {
        Invoke-On 'Python\python.exe' { (Test-CliTree acme).Message } |
            Should -Match '^(?!.*Python).*Install Git for Windows'
    }

    It 'from a real Git for Windows runs a script, with its tools' {
        if (-not (Test-Path "$env:ProgramFiles\Git\bin\sh.exe")) {
            Set-ItResult -Skipped -Because 'Git for Windows is not installed'
        }

        Use-Environment @{ PATH = "$env:SystemRoot\System32" } { acme posix 'a b' } |
            Should -Be 'from sh: a b posix.sh b'
    }
}

Describe 'BROWSER' -Tag Windows {
    It 'may be a quoted path with arguments' {
        $folder = New-Folder @{ 'my browser/b.cmd' = Get-Batch '> "%~dp0got.txt" echo %1 %2' }
        $null = Use-Environment @{ BROWSER = "`"$folder\my browser\b.cmd`" --new" } { acme help --web }
        Get-Content "$folder/my browser/got.txt" | Should -BeLike '--new "file:///*acme.html"'
    }
}

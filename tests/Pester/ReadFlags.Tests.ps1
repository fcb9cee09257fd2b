BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1
    . $PSScriptRoot/Support/Mcp.ps1

    $ship = @'
#!/bin/sh
# Ships the site.
touch "$0.ran"
all="$*"
while [ $# -gt 0 ]; do
    case $1 in
        -h) echo "Short help"; exit ;;
        -e|--env) where=$2; shift ;; # Where it goes
        --out-dir) out=$2; shift ;;
        --tag=*) tag=${1#*=} ;;
        *) break ;;
    esac
    shift
done
case $where in dev|prod) ;; esac
case $1 in
    undo) [ "$2" = --hard ] && hard=1 ;; # Go back to the zanzibar release
    status) ;;
esac
echo "got $all"
'@
    Push-Location (New-Folder @{ 'notes.txt' = ''; 'new/x' = '' })
}

AfterAll { Pop-Location; Unregister-CliTree * }

Describe 'The words that a script reads by itself' -Tag Posix {
    BeforeEach { $tools = New-Tree @{ ship = $ship } }

    It 'complete "<Line>", and nothing runs' -ForEach @(
        @{ Line = '--'; Offered = '--env', '--out-dir', '--tag=' }
        @{ Line = '-e'; Offered = '--env', '-e' }
        @{ Line = '--env '; Offered = 'dev', 'prod' }
        @{ Line = '--env=p'; Offered = '--env=prod' }
        @{ Line = '--out-dir n'; Offered = 'new/' }
        @{ Line = '--tag=no'; Offered = '--tag=notes.txt' }
        @{ Line = '-e undo '; Offered = 'status', 'undo' }
        @{ Line = 'no'; Offered = 'notes.txt' }
        @{ Line = 'undo -'; Offered = '--hard' }
        @{ Line = 'undo '; Offered = 'new/', 'notes.txt' }
        @{ Line = '-- n'; Offered = 'new/', 'notes.txt' }
    ) {
        Get-Tab "acme ship $Line" | Should -BeExactly $Offered
        "$tools/ship.ran" | Should -Not -Exist
    }

    It 'have their descriptions' {
        (Get-CliTreeCompletion 'acme ship --e').ToolTip | Should -Be 'Where it goes'
    }

    It 'follow an edit' {
        Get-Tab 'acme ship --o' | Should -Be '--out-dir'
        Set-File $tools/ship $ship.Replace('--out-dir', '--output')
        Get-Tab 'acme ship --o' | Should -Be '--output'
    }

    It 'are on its page, in a search and in a manual' {
        (acme help ship) -join "`n" | Should -Match '(?s)undo +Go back.*--hard.*-e, --env <dev\|prod> +Where it goes'
        (acme help --search zanzibar) -join "`n" | Should -Match ship
        Export-CliTree acme -Format Markdown | Out-String | Should -Match 'Where it goes'
        "$tools/ship.ran" | Should -Not -Exist
    }

    It 'are never checked, and it stays one command' {
        acme ship --env nowhere --unknown undo | Should -Be 'got --env nowhere --unknown undo'
        acme ship undo --env | Should -Be 'got undo --env'
        (Get-CliTreeCommand acme).Name | Should -Not -Contain undo
    }

    It 'give way to <What>' -ForEach @(
        @{ What = 'declarations'; Header = '# OPTION: --declared  Mine'; Offered = '--declared' }
        @{ What = 'a protocol'; Header = "# COMPLETE: comp-line`n[ -n `"`$COMP_LINE`" ] && echo --asked && exit"; Offered = '--asked' }
    ) {
        Set-File $tools/ship $ship.Replace('# Ships the site.', $Header)
        Get-Tab 'acme ship --' | Where-Object { $_ -ne '--help' } | Should -Be $Offered
    }

    It 'complete in bash' {
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme -Destination $bin
        Invoke-Bash "acme --complete --shell=bash 'acme ship --e'" | Should -Be "closed`t--env`tWhere it goes"
    }

    It 'are told to an agent, whose input stays a list of words' {
        $bin = New-Folder
        Set-File $tools/clitree.yaml 'mcp: [ship]'
        $null = Install-CliTreeLauncher acme -Destination $bin
        $client = Start-McpClient "$bin/acme"
        try { $tool = Get-Tool ship }
        finally { Stop-McpClient $client }
        $tool.description | Should -Match '--env <dev\|prod> +Where it goes'
        $tool.inputSchema.properties.psobject.Properties.Name | Should -Be args
    }
}

Describe '--help, given to a script whose flags are known' -Tag Posix {
    It 'shows the page when the script knows only -h' {
        $tools = New-Tree @{ ship = $ship }
        (acme ship --help) -join "`n" | Should -Match 'Where it goes'
        "$tools/ship.ran" | Should -Not -Exist
        acme ship -h | Should -Be 'Short help'
    }

    It 'goes to one that <Does>' -ForEach @(
        @{ Does = 'knows it'; From = '-h)'; To = '-h|--help)'; Says = 'Short help' }
        @{ Does = 'hands its words on'; From = 'echo "got $all"'; To = 'exec env echo handed "$@"'; Says = 'handed --help' }
    ) {
        $tools = New-Tree @{ ship = $ship.Replace($From, $To) }
        (acme ship --help) -join "`n" | Should -BeLike $Says
        "$tools/ship.ran" | Should -Exist
    }

    It 'leaves -h to a script that has another use for it' {
        $null = New-Tree @{ ping = "#!/bin/sh`n# SUMMARY: Ping`ngetopts h: flag; echo `"host `$OPTARG`"" }
        acme ping -h web1 | Should -Be 'host web1'
    }
}

Describe 'Generated programs' -Tag Posix {
    It 'complete exactly what <_> accepts' -ForEach 'argparse', 'click' {
        Assert-Program /usr/bin/python3
        $tools = New-Tree @{}
        $accepted = /usr/bin/python3 -B $PSScriptRoot/Support/parser_programs.py $_ 10 $tools | ConvertFrom-Json -AsHashtable
        $accepted.Count | Should -Be 10

        function Get-Word($Line) {
            $found = Get-CliTreeCompletion $Line | Where-Object ResultType -In ParameterName, ParameterValue
            ($found.CompletionText | Where-Object { $_ -notin '-h', '--help' } | Sort-Object) -join ' '
        }

        $faults = foreach ($program in $accepted.Keys) {
            foreach ($level in $accepted[$program]) {
                $line = "acme $program $($level.path)".Trim()
                $expected = @{ "$line -" = $level.flags; "$line " = $level.commands }
                $level.choices.GetEnumerator() | ForEach-Object { $expected["$line $($_.Key) "] = $_.Value }
                foreach ($asked in $expected.Keys) {
                    $words = ($expected[$asked] | Sort-Object) -join ' '
                    if ((Get-Word $asked) -cne $words) { "'$asked' offers '$(Get-Word $asked)', not '$words'" }
                }
            }
        }
        $faults | Should -BeNullOrEmpty
    }
}

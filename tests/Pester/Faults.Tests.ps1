BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $files = @{
        'clitree.yaml' = "commands:`n  mounted: { exec: ./where, env: { MOUNTED: yes }, directory: _here }"
        '_here/x'      = ''
        'where'        = "#!/bin/sh`n# OPTION: --id <int>`necho `"`$CLITREE_NAME `$CLITREE_OPT_ID `$(basename `"`$(pwd -P)`") `$MOUNTED`""
        'read'         = "#!/bin/sh`n# OUTPUT: json`necho `"\`"`$CLITREE_NAME `$CLITREE_OPT_ID`$MOUNTED\`"`""
        'LIST.ps1'     = 'param([int] $Limit, [switch] $InIt) Start-Sleep -Milliseconds 5; "$($CliTree.Tree) $Limit $InIt"'
        'price'        = "#!/bin/sh`n# summary: Price it`n# option: --limit <float>  [MIN: 0.5]`n# hidden: no`necho `$CLITREE_OPT_LIMIT"
    }
}

AfterAll { Unregister-CliTree * }

Describe 'Trees in several runspaces at once' -Tag Posix {
    It 'keep their own environment and location, in <_>' -ForEach 'ForEach-Object -Parallel', 'thread jobs', 'hosted runspaces' {
        $tools = New-Folder $files
        $work = {
            param($Id, $Module, $Tools, $Scratch)
            Import-Module $Module
            Register-CliTree "tree$Id" $Tools
            Set-Location (New-Item "$Scratch/at$Id" -ItemType Directory -Force)
            1..15 | ForEach-Object { & "tree$Id" where --id $Id; & "tree$Id" mounted; & "tree$Id" read; & "tree$Id" list $Id } | Sort-Object -Unique | Join-String -Separator '|'
        }
        $given, $text = ($ModulePath, $tools, "$TestDrive"), "$work"
        $results = if ($_ -eq 'thread jobs') { 1..4 | ForEach-Object { Start-ThreadJob $work -ArgumentList (@($_) + $given) } | Receive-Job -Wait -AutoRemoveJob }
        elseif ($_ -eq 'hosted runspaces') {
            $started = 1..4 | ForEach-Object { $shell = [powershell]::Create().AddScript($text).AddParameters(@($_) + $given); @{ Shell = $shell; Run = $shell.BeginInvoke() } }
            $started | ForEach-Object { $_.Shell.EndInvoke($_.Run); $_.Shell.Dispose() }
        }
        else { 1..4 | ForEach-Object -Parallel { $more = $using:given; & ([scriptblock]::Create($using:text)) $_ @more } }
        $results | Sort-Object | Should -Be (1..4 | ForEach-Object { "tree$_ |tree$_  _here yes|tree$_ $_ at$_ |tree$_ $_ False" })
        Get-ChildItem env:CLITREE_*, env:MOUNTED* | Should -BeNullOrEmpty
    }
}

Describe 'The module behaves' -Tag Posix {
    BeforeAll {
        $tools = New-Folder $files
        $tour = "Register-CliTree items '$tools'; items list --limit 3 --in-it; ITEMS PRICE --LIMIT 1.5; (items) -match 'Price it' -replace ' +', ' '; (TabExpansion2 'items li').CompletionMatches.CompletionText
            1 | items read; @(Get-CliTreeCommand items -Recurse | Get-CliTreeHelp | Out-String).Count; `$Error.Count; Remove-Module CliTree"
        $expected = 'items 3 True', '1.5', ' price Price it', 'LIST', 'items ', 1, 0
    }

    It 'under strict mode and Stop' { Invoke-Fresh "Set-StrictMode -Version Latest; `$ErrorActionPreference = 'Stop'; $tour" | Should -BeExactly $expected }

    It 'in the culture <_>' -ForEach 'tr-TR', 'de-DE' { Invoke-Fresh "[cultureinfo]::CurrentCulture = [cultureinfo]::CurrentUICulture = '$_'; $tour" | Should -BeExactly $expected }

    It 'with a home that is <State>' -ForEach @{ State = 'missing'; Path = '/no/such/home' }, @{ State = 'read-only'; Path = '/proc/1'; Needs = 'Linux' }, @{ State = 'not set'; Path = '' } {
        Assert-Platform $Needs
        $asked = New-Folder @{ a = "#!/bin/sh`necho Asked`n# ANSWERS: --summary" }
        Invoke-Fresh "`$env:HOME = '$Path'; Remove-Item env:XDG_*; Register-CliTree asked '$asked'; (Get-CliTreeCommand asked a).Summary; $tour" | Should -BeExactly (@('Asked') + $expected)
    }

    It 'when the cache''s disk is full' {
        $null = New-Tree @{ a = "#!/bin/sh`necho Asked`n# ANSWERS: --summary" } @{ Cache = [CliTree.Discovery.DiskProbeCache]::new(($cache = New-Folder)) }
        $null = acme
        Get-ChildItem $cache | ForEach-Object { ln -sf /dev/full $_ }
        Test-CliTree acme | Should -BeNullOrEmpty
    }
}

Describe 'Hostile text stays text' -Tag Posix {
    BeforeAll {
        $names = '$(New-Item pwned)', 'a;New-Item pwned', 'back`tick', "new`nline", "esc`e[2J`e]0;x`a", "it's `"so`"", '-dash', '@at', "bidi`u{202E}"
        $hostile = @{}
        $names | ForEach-Object { $hostile[$_] = "#!/bin/sh`n# SUMMARY: `$(New-Item pwned) `e[2J`n# OPTION: --x <a`e[2J|b>  `e]0;x`a`nprintf '%s' `"`$CLITREE_COMMAND`" | od -An -tx1 | tr -d ' \n'" }
        $null = New-Tree $hostile
        Push-Location (New-Folder)
    }

    AfterAll { Pop-Location }

    It 'in what Tab inserts, which runs the very file' {
        $offered = (TabExpansion2 'acme ').CompletionMatches | Where-Object ToolTip -Like '$(New-Item*'
        $offered | ForEach-Object { [Text.Encoding]::UTF8.GetString([Convert]::FromHexString((& ([scriptblock]::Create("acme $($_.CompletionText)"))))) } | Sort-Object | Should -BeExactly ($names | Sort-Object)
        $offered | ForEach-Object { $_.CompletionText, $_.ListItemText, $_.ToolTip } | Should -Not -Match '[\p{Cc}\u202E]'
        'pwned' | Should -Not -Exist
    }

    It 'in menus, help, tables, errors and completions for other shells' {
        $PSStyle.OutputRendering, $saved = 'Ansi', $PSStyle.OutputRendering
        try {
            $shown = & {
                acme; acme complete ''; acme "`e[2J" 2>&1; acme '@at' --x "`e[2J" 2>&1
                { Get-CliTreeCommand acme }, { Get-CliTreeCommand acme | Get-CliTreeHelp }, { Test-CliTree acme } | ForEach-Object { & $_ | Out-String }
            } | Out-String -Width 200
        }
        finally { $PSStyle.OutputRendering = $saved }
        $shown | Should -Match 'New-Item pwned'
        ($shown -replace "`e\[[0-9;]*m" -split "`n") -match '[\e\a\u202E]' | Should -BeNullOrEmpty
        'pwned' | Should -Not -Exist
    }

    It 'in generated candidates, bare and behind a flag' {
        $random, $alphabet = [Random]::new(11), [char[]]"ab1 -.,:;='`"``$@#&|<>(){}[]*?~%\/‘’“”–`t`n"
        $words = 1..120 | ForEach-Object { -join (1..$random.Next(1, 5) | ForEach-Object { $alphabet[$random.Next($alphabet.Count)] }) } | Sort-Object -Unique -CaseSensitive
        $null = New-Tree @{ x = "#!/bin/sh`nprintf '%s' `"`$*`" | od -An -tx1 | tr -d ' \n'" } @{
            Command = New-CliTreeCommand e { $CliTree.Options.value } -Option @{ Notation = '-v, --value <text>'; Complete = { $words }.GetNewClosure() }
        }
        foreach ($start in '--value ', '--value=', '-v=', '-Value:') {
            $lead = $start.EndsWith(' ') ? $start : ''
            Get-Tab "acme e $start" | ForEach-Object { & ([scriptblock]::Create("acme e $lead$_")) } | Should -BeExactly $words -Because "the line began $start"
        }
        Get-Tab 'acme e --value ' | Where-Object { $_ -ne "'--%'" } | ForEach-Object { [Text.Encoding]::UTF8.GetString([Convert]::FromHexString((& ([scriptblock]::Create("acme x $_"))))) } | Should -BeExactly ($words -ne '--%')
    }
}

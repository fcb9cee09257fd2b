BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $tools = New-Tree -With @{ Limit = @{ TabTime = 30; ProbeTime = 30 } } -Files @{
        'deploy.cmd'  = Get-Batch @(
            'rem SUMMARY: Deploy it'
            'rem OPTION: -e, --env <dev|prod>  Where'
            'rem OPTION: --from <file>'
            'rem OPTION: --into <folder>'
            ''
            'echo > "%~f0.ran"'
        )
        'destroy.bat' = Get-Batch ':: SUMMARY: Tear it down', 'echo > "%~f0.ran"'
        'asks.cmd'    = Get-Batch 'rem ANSWERS: --complete', '', 'echo one', 'echo two', 'echo :4'
        'db/dump.cmd' = Get-Batch 'REM SUMMARY: Dump it'
        'report.ps1'  = "<#`r`n.SYNOPSIS`r`nMake the report`r`n#>`r`nparam([ValidateSet('day', 'week')] `$Span)"
        'unix.sh'     = "#!/bin/sh`r`n# SUMMARY: Saved with CRLF`r`n"
        'notes.txt'   = 'No command'
    }
    $here = New-Folder @{ 'zz.txt' = ''; 'my notes.md' = ''; 'sub/inner.txt' = '' }
    Push-Location $here
}

AfterAll {
    Pop-Location
    Unregister-CliTree *
}

Describe 'Tab' -Tag Windows {
    It 'on <Line> gives <Offered>' -ForEach @(
        @{ Line = 'acme de'; Offered = 'deploy', 'destroy' }
        @{ Line = 'acme no'; Offered = $null }
        @{ Line = 'acme db '; Offered = 'dump' }
        @{ Line = 'acme deploy --env '; Offered = 'dev', 'prod' }
        @{ Line = 'acme deploy --from '; Offered = "'my notes.md'", 'sub\', 'zz.txt' }
        @{ Line = 'acme deploy --from Z'; Offered = 'zz.txt' }
        @{ Line = 'acme deploy --from sub\'; Offered = 'sub\inner.txt' }
        @{ Line = 'acme deploy --from SUB\IN'; Offered = 'SUB\inner.txt' }
        @{ Line = 'acme deploy --from .\z'; Offered = '.\zz.txt' }
        @{ Line = 'acme deploy --into '; Offered = 'sub\' }
        @{ Line = 'acme asks '; Offered = 'one', 'two' }
        @{ Line = 'acme report -Span '; Offered = 'day', 'week' }
    ) {
        Get-Tab $Line | Should -BeExactly $Offered
    }

    It 'completes a path that starts with a drive' {
        Get-Tab "acme deploy --from $here\z" | Should -BeLike "*$here\zz.txt*"
    }

    It 'sees a file come, change and go among <_> others' -ForEach 3, 400 {
        $files = @{}
        1..$_ | ForEach-Object { $files["other$_.cmd"] = Get-Batch 'echo other' }
        $folder = New-Folder $files
        Register-CliTree fresh $folder
        Get-Tab 'fresh ne' | Should -BeNullOrEmpty
        Set-File "$folder/new.cmd" (Get-Batch 'rem SUMMARY: First')
        Get-Tab 'fresh ne' | Should -Be new
        Set-File "$folder/other1.cmd" (Get-Batch 'rem SUMMARY: Second', 'rem ALIASES: next')
        Get-Tab 'fresh ne' | Should -Be new, next
        Remove-Item "$folder/new.cmd"
        Get-Tab 'fresh ne' | Should -Be next
    }
}

Describe 'Help' -Tag Windows {
    It 'gives <Command> the summary <Summary>' -ForEach @(
        @{ Command = 'deploy'; Summary = 'Deploy it' }
        @{ Command = 'destroy'; Summary = 'Tear it down' }
        @{ Command = 'db dump'; Summary = 'Dump it' }
        @{ Command = 'report'; Summary = 'Make the report' }
        @{ Command = 'unix'; Summary = 'Saved with CRLF' }
    ) {
        (Get-CliTreeHelp acme $Command).Summary | Should -BeExactly $Summary
    }

    It 'comes as lines with no carriage return in them' {
        $lines = @(acme) + @(acme help deploy) + @(acme help report)
        $lines -match '--env <dev\|prod> +Where$' | Should -HaveCount 1
        $lines -match "`r" | Should -BeNullOrEmpty
    }

    It 'names a file as Windows writes it' {
        acme which db dump | Should -BeExactly "$tools\db\dump.cmd"
    }

    It 'runs no batch file' {
        $null = (acme), (acme help --all), (acme help --search it), (Get-Tab 'acme destroy '), (Test-CliTree acme)
        Get-ChildItem $tools -Filter *.ran | Should -BeNullOrEmpty
    }
}

BeforeAll {
    . "$PSScriptRoot/Support/Trees.ps1"
    . "$PSScriptRoot/Support/Terminal.ps1"

    $Patient = @{ Limit = @{ ProbeTime = 60; TabTime = 60 } }
    $Manifest = @'
commands:
  vcs: { exec: ctvcs }
  co: { exec: [ctvcs, checkout] }
  opt: { exec: ctvcs, options: ['--quiet  Say less'] }
  asked: { exec: ctvcs, completer: [echo, own] }
  bare: { exec: ctbare }
  words: { exec: ctwords }
  helped: { exec: [cthelped, fixed] }
shortcuts:
  sw: [vcs, checkout]
'@
}

Describe 'A mounted program in PowerShell' {
    BeforeAll {
        $null = New-Tree @{ 'clitree.yaml' = $Manifest } $Patient
        Register-ArgumentCompleter -Native -CommandName ctvcs -ScriptBlock {
            param($Word, $Command, $Cursor)
            $global:CliTreeAsked = "$Command".PadRight(80).Substring(0, $Cursor - $Command.Extent.StartOffset)
            $(if ("$Command" -match '^ctvcs checkout ?') { 'main', 'next' } else { 'checkout', 'cherry', '--bare' }) -like "$Word*"
        }
    }

    AfterAll { Remove-Variable CliTreeAsked -Scope Global -ErrorAction Ignore }

    It 'offers on <Line> what <Direct> does' -ForEach @(
        @{ Line = 'acme vcs ch'; Direct = 'ctvcs ch' }
        @{ Line = 'acme vcs --b'; Direct = 'ctvcs --b' }
        @{ Line = 'acme vcs checkout '; Direct = 'ctvcs checkout ' }
        @{ Line = '1 | acme co m'; Direct = 'ctvcs checkout m' }
        @{ Line = 'acme sw n'; Direct = 'ctvcs checkout n' }
        @{ Line = 'acme opt ch'; Direct = 'ctvcs ch' }
    ) {
        $expected = Get-Tab $Direct
        $expected | Should -Not -BeNullOrEmpty
        $global:CliTreeAsked = $null
        Get-Tab $Line | Should -Be $expected
        $global:CliTreeAsked | Should -Be $Direct
    }

    It 'replaces the word under the cursor' {
        $answer = TabExpansion2 'acme co ma --force' 10
        $answer.ReplacementIndex, $answer.ReplacementLength | Should -Be 8, 2
    }

    It 'keeps declared flags to the tree, and offers files where the session has no completer' {
        Get-Tab 'acme opt --' | Should -Be '--quiet'
        Push-Location (New-Folder @{ 'notes.txt' = '' })
        try { Get-Tab 'acme bare no' | Should -Be notes.txt } finally { Pop-Location }
    }

    It 'is not offered the parameters of a cmdlet that has its name' {
        Register-CliTree rival -Command (New-CliTreeCommand say -Exec echo)
        Get-Tab 'rival say -No' | Should -BeNullOrEmpty
    }

    It 'is left alone under -Probe Never' {
        Register-CliTree quiet -Probe Never -Command (New-CliTreeCommand vcs -Exec ctvcs)
        Get-Tab 'quiet vcs che' | Should -Not -Contain checkout
    }
}

Describe 'A mounted program in <Name>' -Tag Posix -ForEach @(
    @{
        Name = 'bash'; Start = 'bash', '--norc'
        Load = @'
PS1="READY> "
_vcs() {
    local words="checkout"
    if [[ ${COMP_LINE:0:COMP_POINT} == "ctvcs checkout "* && $3 == checkout && ${COMP_WORDS[COMP_CWORD]} == "$2" ]]; then words="main next"; fi
    COMPREPLY=($(compgen -W "$words" -- "$2"))
}
_load() { if [[ $1 == ctvcs ]]; then complete -F _vcs ctvcs; return 124; fi; }
complete -D -F _load
complete -W 'alpha beta' ctwords
complete -C 'sh -c "echo \$3-\$COMP_POINT" sh' cthelped
'@
    }
    @{
        Name = 'zsh'; Start = 'zsh', '-f'
        Load = @'
PS1="READY> "; autoload compinit; compinit -u -D
_vcs() { if [[ $words[1,CURRENT-1] == "ctvcs checkout" ]]; then compadd main next; else compadd checkout; fi }
compdef _vcs ctvcs
'@
    }
    @{
        Name = 'fish'; Start = 'fish', '--no-config'
        Load = @'
function fish_prompt; echo "READY> "; end; set fish_autosuggestion_enabled 0
complete -c ctvcs -f -n 'not __fish_seen_subcommand_from checkout' -a checkout
complete -c ctvcs -f -n '__fish_seen_subcommand_from checkout' -a 'main next'
'@
    }
) {
    BeforeEach {
        if ($script:TerminalSocket) { return }
        Assert-Program $Name
        $say = "#!/bin/sh`necho `"ran `$*.`""
        $bin = New-Folder @{ ctvcs = $say; ctbare = $say; ctwords = $say; cthelped = $say }
        $null = New-Tree @{ 'clitree.yaml' = $Manifest } $Patient
        $null = Install-CliTreeLauncher acme $bin
        $here = New-Folder @{ 'notes.txt' = ''; load = $Load }
        $null = Export-CliTree acme $Name $here/script
        Start-Terminal (@('env', '-C', $here, "PATH=${bin}:$env:PATH", "HOME=$here", 'LC_ALL=C.UTF-8') + $Start)
        Send-Line 'source ./load; source ./script; clear'
        Wait-Screen '\AREADY>\s*\z'
    }

    AfterAll { Stop-Terminal }

    It 'has the shell''s own Tab, with its fixed words counted in' {
        Send-Line "acme vcs ch`tm`t"
        Wait-Screen 'ran checkout main\.'
        Send-Line "acme co n`t"
        Wait-Screen 'ran checkout next\.'
    }

    It 'gets files where the shell has no completer for it' {
        Send-Line "acme bare no`t"
        Wait-Screen 'ran notes.txt\.'
    }

    if ($Name -eq 'bash') {
        It 'may be completed by a list of words, or by a program' {
            Send-Line "acme words al`t"
            Wait-Screen 'ran alpha\.'
            Send-Line "acme helped `t"
            Wait-Screen 'ran fixed fixed-15\.'
        }

        It 'gives a script of 0.2.0 nothing but candidates' {
            Send-Line 'acme --complete --shell=bash "acme vcs no" | tr "\n\t" "::"'
            Wait-Screen '(?m)^closed:notes.txt::'
        }
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Terminal.ps1

    # The first two differ only in a character that no identifier has; zsh has a function _tags of its own.
    $names = 'my-tool', 'my.tool', 'TREE', 'café', 'tags'
    $bin = New-Folder
    foreach ($index in 0..($names.Count - 1)) {
        $folder = New-Folder @{ "greet$index" = "#!/bin/sh`necho `"ran $index as `$CLITREE_NAME`"" }
        Register-CliTree $names[$index] $folder
        $null = Install-CliTreeLauncher $names[$index] -Destination $bin
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A tree with an awkward name' -Tag Linux {
    AfterEach { Stop-Terminal }

    It 'has a launcher and Tab in <Shell>' -ForEach @(
        @{ Shell = 'bash'; Options = '--norc'; Setup = 'PS1="READY> "' }
        @{ Shell = 'zsh'; Options = '-f'; Setup = 'PS1="READY> "; autoload compinit; compinit -u -D' }
        @{ Shell = 'fish'; Options = '--no-config'; Setup = 'function fish_prompt; echo "READY> "; end' }
    ) {
        Assert-Program $Shell
        $here = New-Folder
        $scripts = $names | ForEach-Object { Export-CliTree $_ $Shell "$here/$_.script" }
        Set-File $here/all (($scripts | Get-Content -Raw) -join "`n")
        Start-Terminal 'env', '-C', $here, "PATH=${bin}:$env:PATH", "HOME=$here", 'LC_ALL=C.UTF-8', $Shell, $Options
        Send-Line "$Setup; source ./all; clear"
        Wait-Screen '\AREADY>\s*\z'
        foreach ($index in 0..($names.Count - 1)) {
            Send-Line "$($names[$index]) gr`t"
            Wait-Screen "ran $index as $($names[$index])"
        }
    }

    It 'has Tab in zsh from a folder of $fpath' {
        Assert-Program zsh
        $here = New-Folder
        $null = Export-CliTree my-tool Zsh "$here/"
        Start-Terminal 'env', '-C', $here, "PATH=${bin}:$env:PATH", "HOME=$here", 'zsh', '-f'
        Send-Line 'PS1="READY> "; fpath+=$PWD; autoload compinit; compinit -u -D; clear'
        Wait-Screen '\AREADY>\s*\z'
        Send-Line "my-tool gr`t"
        Wait-Screen 'ran 0 as my-tool'
    }
}

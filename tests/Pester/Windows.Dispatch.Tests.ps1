BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1
    $tools = New-Folder @{
        'words.cmd'     = Get-Batch 'echo [%1] [%2] [%3]'
        'fail.cmd'      = Get-Batch 'echo out', '>&2 echo err', 'exit /b 3'
        'old.BAT'       = Get-Batch 'echo old'
        'db/whoami.cmd' = Get-Batch 'echo %CLITREE_NAME%/%CLITREE_COMMAND%'
        'here.cmd'      = Get-Batch 'cd'
        'deploy.cmd'    = Get-Batch @(
            'rem SUMMARY: Deploy it'
            'rem OPTION: -e, --env <dev|prod>  Where [default: dev]'
            'rem ARGUMENT: <service:api|web>'
            ''
            'echo %CLITREE_ARG_SERVICE% to %CLITREE_OPT_ENV%'
        )
    }
    New-Program "$tools/x.exe"
    Register-CliTree acme $tools -Probe Never
    Push-Location (New-Folder @{ 'one.txt' = '' })
}

AfterAll {
    Pop-Location
    Unregister-CliTree *
}

Describe 'An .exe' -Tag Windows {
    It 'gets what a direct call gives it for <_>' -ForEach @(
        'a -- -b --force -v -d -e', '-a:b -o:"a b" -x:$false --k=a,b --k="a b" a,b', '007 1.10 0x10 1kb -5'
        '*.txt ''*'' ~ ~\x ~/x ''~''', ''''' "" $null @() ''a b''', '''say "hi"'' ''back\'' ''a b\'' ''\"'''
        'C:\a\b \\server\share /flag /f:x', '''%PATH%'' ''a&b'' ''^'' ''a|b'' ''!x!''', 'é日本', '--% "a b" %OS% ; x'
    ) {
        $direct = & ([scriptblock]::Create("& '$tools\x.exe' $_"))
        $direct.Count | Should -BeGreaterThan 1
        & ([scriptblock]::Create("acme x $_")) | Should -BeExactly $direct
    }

    It 'is called with or without its extension, in any case' {
        (acme x print a), (acme X.EXE print b), (acme x.exe print c) | Should -Be a, b, c
    }

    It 'reads piped lines' {
        'a', 'b' | acme x copy | Should -Be a, b
    }

    It 'writes its bytes to a file untouched' {
        acme x bytes ff000d0a80 > bytes.bin
        [Convert]::ToHexString([IO.File]::ReadAllBytes("$PWD/bytes.bin")) | Should -Be ff000d0a80
    }

    It 'keeps an exit code of <_>' -ForEach 3, 300, -1 {
        acme x fail $_ 2>$null
        $?, $LASTEXITCODE | Should -Be $false, $_
    }
}

Describe 'A batch file' -Tag Windows {
    It 'gets what a direct call gives it for <_>' -ForEach 'a b', '"a b" c', '-x:y --k=v', 'C:\a\ /f', '"" a' {
        $direct = & ([scriptblock]::Create("& '$tools\words.cmd' $_"))
        & ([scriptblock]::Create("acme words $_")) | Should -BeExactly $direct
    }

    It 'is not run with the argument <_>' -ForEach 'a&echo>pwned', 'a|b', '%OS%', '"', 'a^b', '!x!' {
        $word = $_
        (Get-Failure { acme words $word }).FullyQualifiedErrorId | Should -BeLike 'UnsafeArgument,*'
        'pwned' | Should -Not -Exist
    }

    It 'may end in .BAT' {
        acme old | Should -Be old
    }

    It 'fails as a program does, with its streams apart' {
        $output = acme fail 2>$null
        $?, $LASTEXITCODE, $output | Should -Be $false, 3, out
        $(acme fail 2>$null || 'rescued') | Should -Be out, rescued
    }

    It 'learns which command it is, and the variables are gone afterwards' {
        acme db whoami | Should -Be 'acme/db whoami'
        $env:CLITREE_COMMAND | Should -BeNullOrEmpty
    }

    It 'starts in the location of PowerShell' {
        acme here | Should -Be $PWD.ProviderPath
    }

    It 'gets checked values from its rem header' {
        acme deploy web -e prod | Should -Be 'web to prod'
        "$(Get-Failure { acme deploy web -e moon })" | Should -BeLike '*dev*prod*'
        $LASTEXITCODE | Should -Be 80
    }

    It 'runs from a folder named <_>' -ForEach 'with space', 'café 日本', 'a (x86)', 'a[1]', "it's" {
        $folder = New-Folder @{ "$_/hi.cmd" = Get-Batch 'echo hi %1' }
        Register-CliTree odd "$folder\$_" -ErrorAction Stop
        odd hi there | Should -Be 'hi there'
    }
}

Describe 'One name' -Tag Windows {
    It 'runs <Runs> of <Files>' -ForEach @(
        @{ Files = 'build.cmd', 'build.ps1', 'build.sh'; Runs = 'build.ps1' }
        @{ Files = 'build.bat', 'build.ps1'; Runs = 'build.ps1' }
        @{ Files = 'build', 'build.cmd', 'build.sh'; Runs = 'build.cmd' }
        @{ Files = 'build.bash', 'build.bat'; Runs = 'build.bat' }
        @{ Files = 'build.CMD', 'build.PS1'; Runs = 'build.PS1' }
    ) {
        $texts = @{}
        foreach ($file in $Files) {
            $texts[$file] = switch -Regex ($file) {
                '\.ps1$' { "'$file'" }
                '\.(cmd|bat)$' { Get-Batch "echo $file" }
                default { "#!/bin/sh`necho $file" }
            }
        }

        Register-CliTree one (New-Folder $texts)
        one build | Should -BeExactly $Runs
        Get-Tab 'one bu' | Should -Be build
        Test-CliTree one | Where-Object Id -NE MissingSummary | Should -BeNullOrEmpty
    }

    It 'leaves each file its whole name' {
        Register-CliTree one (New-Folder @{ 'build.ps1' = '"ps1"'; 'build.cmd' = Get-Batch 'echo cmd' })
        one build.cmd | Should -Be cmd
    }
}

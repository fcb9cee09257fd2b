BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $tools = New-Tree @{
        'fail'      = "#!/bin/sh`nexit 3"
        'ok'        = "#!/bin/sh`necho fine"
        'cat'       = "#!/bin/sh`nexec cat"
        'noisy'     = "#!/bin/sh`necho out; echo err >&2"
        'where'     = "#!/bin/sh`npwd -P"
        'forever'   = "#!/bin/sh`necho `$`$; while :; do echo more; sleep 0.05; done"
        'binary'    = "#!/bin/sh`nprintf '\377\000\r\n\200'"
        'db/whoami' = "#!/bin/sh`necho `"`$CLITREE_NAME/`$CLITREE_COMMAND`""
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A program''s exit status' -Tag Posix {
    It 'stops && and starts ||' {
        acme fail && 'next' | Should -BeNullOrEmpty
        $(acme fail && 'next') | Should -BeNullOrEmpty
        $(acme fail || 'rescued') | Should -Be 'rescued'
        $(acme ok && 'next') | Should -Be 'fine', 'next'
    }

    It 'is in $? and $LASTEXITCODE, with no error record' {
        $Error.Clear()
        acme fail
        $?, $LASTEXITCODE, $Error.Count | Should -Be $false, 3, 0
        $null = acme ok
        $?, $LASTEXITCODE | Should -Be $true, 0
    }

    It 'comes through with piped input too' {
        'a' | acme fail
        $?, $LASTEXITCODE | Should -Be $false, 3
    }

    It 'leaks nothing into the next command under Stop' {
        $ErrorActionPreference = 'Stop'
        acme fail
        acme ok | Should -Be fine
        $LASTEXITCODE | Should -Be 0
    }

    It 'throws when PowerShell is told to treat it so' {
        $ErrorActionPreference, $PSNativeCommandUseErrorActionPreference = 'Stop', $true
        { acme fail } | Should -Throw -ErrorId 'ProgramExitedWithNonZeroCode*'
        $env:CLITREE_NAME | Should -BeNullOrEmpty
    }
}

Describe 'A program''s streams' -Tag Posix {
    It 'keep stderr apart until it is merged' {
        $merged = acme noisy 2>&1
        ($merged | Where-Object { $_ -is [Management.Automation.ErrorRecord] }).Exception.Message | Should -Be err
        acme noisy 2>$null | Should -Be out
        acme noisy 2>"$TestDrive/err.log" | Should -Be out
        Get-Content "$TestDrive/err.log" -Raw | Should -Match err
    }

    It 'do not turn stderr into a failure under Stop' {
        $ErrorActionPreference = 'Stop'
        (acme noisy 2>&1).Count | Should -Be 2
    }

    It 'pass lines before a slow producer ends' {
        $seen = [Collections.Generic.List[string]]::new()
        & { for ($i = 0; $seen.Count -eq 0 -and $i -lt 1000; $i++) { 'line'; Start-Sleep -Milliseconds 20 }; $seen.Add('producer done') } | acme cat | ForEach-Object { $seen.Add($_) }
        $seen[0] | Should -Be line
    }

    It 'end the program when the pipeline has had enough' {
        $id = acme forever | Select-Object -First 1
        Wait-Until { -not (Test-Running $id) }
        Test-Running $id | Should -BeFalse
    }

    It 'leave stdin to the program when nothing is piped, with no terminal at all' {
        Invoke-Fresh "Register-CliTree acme '$tools'; acme cat" -Wrapper sh, '-c', 'echo typed | "$@"', sh |
            Should -Be typed
    }

    It 'reach a file or the next program as the very bytes' {
        acme binary > $TestDrive/bytes
        acme binary >> $TestDrive/bytes
        [IO.File]::ReadAllBytes("$TestDrive/bytes") | Should -Be ((255, 0, 13, 10, 128) * 2)
        acme binary | od -An -tx1 | Should -Be ' ff 00 0d 0a 80'
        'piped' | acme cat | tr a-z A-Z | Should -BeExactly PIPED
        acme noisy 2>&1 | sort | Should -Be err, out
    }

    It 'carry bytes that are piped in as bytes' {
        , [byte[]](104, 105, 10) | acme cat | Should -Be hi
    }
}

Describe 'A program''s surroundings' -Tag Posix {
    It 'say which command it is, and are gone afterwards' {
        acme db whoami | ForEach-Object { "$_ $env:CLITREE_COMMAND".Trim() } | Should -Be 'acme/db whoami'
        Get-ChildItem env:CLITREE_* | Should -BeNullOrEmpty
    }

    It 'put back what the caller had' {
        $env:CLITREE_NAME = 'mine'
        acme fail
        $kept, $env:CLITREE_NAME = $env:CLITREE_NAME, $null
        $kept | Should -Be mine
    }

    It 'follow PowerShell''s location' {
        $project = New-Folder
        Push-Location $project
        try { acme where | Should -Be $project } finally { Pop-Location }
    }
}

Describe 'A tree is found however it is called' -Tag Posix {
    BeforeAll { Register-CliTree other (New-Folder @{ ok = "#!/bin/sh`necho other" }) }

    It 'through an alias, a variable or a CommandInfo' {
        Set-Alias a acme
        $names = @{ tree = 'other' }
        (a ok), (& $names.tree ok), (& (Get-Command acme) ok), (& (Get-Command other) ok) |
            Should -Be fine, other, fine, other
    }

    It 'among more trees than there are entry scripts' {
        1..40 | ForEach-Object { Register-CliTree "many$_" $tools }
        $name = 'many39'
        (many40 db whoami), (& $name db whoami), (many2 db whoami) |
            Should -Be 'many40/db whoami', 'many39/db whoami', 'many2/db whoami'
    }

    It 'through the API of a hosted runspace' {
        $shell = [powershell]::Create().AddScript("Import-Module '$ModulePath'; Register-CliTree hosted '$tools'")
        $shell.AddStatement().AddCommand('hosted').AddArgument('db').AddArgument('whoami').Invoke() |
            Should -Be 'hosted/db whoami'
        $shell.Dispose()
    }
}

Describe 'A script that cannot start' -Tag Posix {
    It 'is described, and running it names the cause and the cure: <Id>' -ForEach @(
        @{ Id = 'CrlfShebang'; Cure = '*CRLF*dos2unix*'; Spoil = { [IO.File]::WriteAllText($args[0],
            [IO.File]::ReadAllText($args[0]).Replace("`n", "`r`n")) } }
        @{ Id = 'NotExecutable'; Cure = '*chmod +x*'; Spoil = { chmod -x $args[0] } }
        @{ Id = 'ScriptEncoding'; Cure = '*without a BOM*'; Spoil = { [IO.File]::WriteAllText($args[0],
            [IO.File]::ReadAllText($args[0]), [Text.Encoding]::Unicode) } }
        @{ Id = 'InterpreterNotFound'; Cure = '*/bin/nosuchsh*'; Spoil = { [IO.File]::WriteAllText($args[0],
            [IO.File]::ReadAllText($args[0]).Replace('/bin/sh', '/bin/nosuchsh')) } }
    ) {
        $folder = New-Tree @{ job = "#!/bin/sh`n# SUMMARY: Do the job`necho ran" }
        & $Spoil "$folder/job"
        (Get-CliTreeCommand acme job).Summary | Should -BeExactly 'Do the job'
        $failure = Get-Failure { acme job }
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failure" | Should -BeLike $Cure
        $LASTEXITCODE | Should -BeIn 126, 127
        (Test-CliTree acme).Id | Should -Be $Id
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $toolbox = Join-Path $Checkout 'out/artifacts/bin/Toolbox/release/Toolbox.dll'
}

AfterAll { Unregister-CliTree * }

Describe 'The examples' {
    It 'tour acme when there is no terminal' -Tag NotWine {
        (Invoke-Fresh "& '$Checkout/examples/Start-Tour.ps1'" -NoImport) -join "`n" |
            Should -Match '(?s)Deploying web to staging.*Pending.*web-2 +Graceful +Restarted.*deploy +Deploy a service'
        Register-CliTree acme $Checkout/examples/acme
        Test-CliTree acme | Should -BeNullOrEmpty
    }

    It 'keep chores in PowerShell' {
        & $Checkout/examples/Register-Chores.ps1
        chores add Sweep -t home
        chores soon Call
        (chores).Title | Should -Be Call, Sweep
        chores | Where-Object Tags -Contains home | chores done
        (chores).Title | Should -Be Call
    }

    It 'load a C# branch, isolated, as a root, a subtree and a manifest entry at once' {
        $branch = Get-CliTreeBranch -Path $toolbox
        Register-CliTree box -Root $branch
        $tools = New-Tree @{ 'clitree.yaml' = "commands: { tb: { branch: '$toolbox' } }" } @{ Command = $branch }
        $expected = (Get-FileHash $tools/clitree.yaml).Hash
        (box hash $tools/clitree.yaml).Hash | Should -Be $expected
        (Get-Item $tools/clitree.yaml | acme toolbox hash).Hash | Should -Be $expected
        (acme tb hash -a sha256 $tools/clitree.yaml).Hash | Should -Be $expected
        Get-Tab 'acme tb hash -a ' | Should -Be Sha256, Sha512
        [Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.FullName -like 'Toolbox,*' | Should -BeNullOrEmpty
    }

    It 'say why a file is no branch' {
        "$(Get-Failure { Get-CliTreeBranch -Path $Checkout/README.md })" |
            Should -BeLike '*README.md*could not be loaded*'
    }
}

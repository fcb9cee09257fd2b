BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1

    # The variables of a Windows that has only PowerShell.
    $bare = @{
        DOTNET_ROOT         = $env:DOTNET_ROOT ?? "$env:ProgramFiles\dotnet"
        PATH                = "$PSHOME;$env:SystemRoot\System32"
        PSModulePath        = "$Checkout\out;$env:PSModulePath"
        ProgramFiles        = $TestDrive
        ProgramW6432        = $null
        'ProgramFiles(x86)' = $null
        LOCALAPPDATA        = $TestDrive
    }
}

AfterAll { Unregister-CliTree * }

Describe 'With only PowerShell' -Tag Windows {
    It 'the README''s examples run' {
        $folder = New-Folder
        Copy-Item -LiteralPath "$Checkout/examples" -Destination $folder -Recurse
        Use-Environment $bare {
            Invoke-Fresh -NoImport "Set-Location '$folder'; [Environment]::CurrentDirectory = '$folder'
                & '$PSScriptRoot/Support/Invoke-Page.ps1' '$Checkout/README.md'"
        } | Where-Object { $_ -notlike 'What if:*' } | Should -Be FINISHED
    }

    It 'the demo''s <Line> gives <Result>' -ForEach @(
        @{ Line = 'acme deploy web --env staging'; Result = 'Deploying web to staging, replicas: 1' }
        @{ Line = 'acme up api -n 2'; Result = 'Deploying api to staging, replicas: 2' }
        @{ Line = '(acme hosts | Where-Object Load -gt 2 | acme restart).Name'; Result = 'web-2', 'db-1' }
        @{ Line = 'acme db dump users'; Result = 'CREATE TABLE users (id integer PRIMARY KEY);' }
        @{ Line = 'Get-Tab "acme db dump "'; Result = 'users', 'orders', 'invoices' }
    ) {
        Register-CliTree acme $Checkout/examples/acme
        Use-Environment $bare ([scriptblock]::Create($Line)) | Should -BeExactly $Result
    }

    It 'the scaffold greets, and has no findings' {
        $folder = New-Folder
        $null = New-CliTree $folder -Name team
        Register-CliTree team $folder
        Use-Environment $bare { team greet; team greet 'a (b)' -s formal; (team hello).Greeting; Test-CliTree team } |
            Should -BeExactly 'Hi, world.', 'Good day, a (b).', 'Hello, world!'
    }
}

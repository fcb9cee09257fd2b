BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    # The main job, in a new pwsh that has only this modules folder to find CliTree in.
    function Invoke-MainJob($Modules, $Wrapper = @()) {
        Invoke-Fresh -NoImport -Wrapper $Wrapper -Script @"
if ('$Modules') { `$env:PSModulePath = '$Modules' + [IO.Path]::PathSeparator + `$env:PSModulePath }
Set-Location '$(New-Folder)'
Register-CliTree autoloaded .
`$null = New-CliTree ./tools -Name acme
Register-CliTree acme ./tools
acme greet --style formal
@((acme) -match '^Each script').Count
(Get-CliTreeCompletion 'acme hel').CompletionText[0]
(Get-Help Register-CliTree).Synopsis.Split()[0]
& (Install-CliTreeLauncher acme ./bin)[0] greet sh
Test-Path ./bin/clitree
(Get-Module CliTree).Path.StartsWith('$TestDrive')
"@
    }

    . $Checkout/build/Native.ps1
    $isNative = (Test-Toolchain) -and -not $env:CLITREE_SKIP_NATIVE
    $expected = 'Good day, world.', 1, 'hello', 'Makes', 'Hi, sh!', "$isNative", 'True'
}

Describe 'With the checkout gone' -Tag Posix {
    BeforeAll {
        # A repository of the files as they are now, committed or not.
        $origin, $clone, $installed, $shipped = 1..4 | ForEach-Object { New-Folder }
        foreach ($file in git -C $Checkout ls-files --cached --others --exclude-standard) {
            if (-not (Test-Path -LiteralPath "$Checkout/$file")) { continue }
            $folder = [IO.Directory]::CreateDirectory((Split-Path "$origin/$file")).FullName
            Copy-Item -LiteralPath "$Checkout/$file" -Destination $folder
        }
        git -C $origin init --quiet
        git -C $origin add --all
        $settings = '-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'
        git -C $origin @settings commit --quiet --message test
        git clone --quiet "file://$origin" $clone
        $built = Invoke-Fresh -NoImport "& '$clone/build.ps1' install -Destination '$installed'
            & '$clone/build.ps1' pack"
        if ($LASTEXITCODE) { throw $built -join "`n" }
        Move-Item "$clone/out/packages", "$clone/out/nuget" $shipped
        Remove-Item $clone, $origin -Recurse -Force
    }

    It 'a clone that was installed runs a tree' {
        Invoke-MainJob $installed | Should -Be $expected
    }

    It 'the package, installed from a folder repository, runs a tree' {
        $user = New-Folder
        $asUser = 'env', '-u', 'PSModulePath', '-u', 'XDG_DATA_HOME', "HOME=$user"
        Invoke-Fresh -NoImport -Wrapper $asUser "Register-PSResourceRepository Team '$shipped/packages' -Trusted
            Install-PSResource CliTree -Repository Team -Quiet" | Should -BeNullOrEmpty
        Invoke-MainJob -Wrapper $asUser | Should -Be $expected
    }

    It 'a console program that references only the Core package runs a tree' {
        $app = New-Folder @{
            'app.csproj'         = '<Project Sdk="Microsoft.NET.Sdk">
                <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <NuGetAudit>false</NuGetAudit>
                </PropertyGroup>
                <ItemGroup><PackageReference Include="CliTree.Core" Version="*" /></ItemGroup>
            </Project>'
            'Program.cs'         = 'using CliTree;
                var tree = new CommandTree("app", new TreeOptions { Paths = [args[0]] });
                return tree.Run(args[1..], new TextHost(System.Console.Out, System.Console.Error));'
            'tools/clitree.yaml' = 'description: Read by **both** libraries.'
            'tools/echo'         = $Echo
        }

        # The build has fetched the dependencies. The package itself is unpacked here, and not into the user's cache.
        $cache = (dotnet nuget locals global-packages --list) -replace '^global-packages: '
        $sources = '--source', "$shipped/nuget", '--source', $cache, "-p:RestorePackagesPath=$app/.packages"
        $log = dotnet build $app --output $app/bin @sources --verbosity quiet --nologo
        $LASTEXITCODE | Should -Be 0 -Because "$log"
        dotnet $app/bin/app.dll $app/tools echo 'a b' | Should -Be '[a b]'
        dotnet $app/bin/app.dll $app/tools | Should -Contain 'Read by both libraries.'
    }
}

BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

AfterAll { Unregister-CliTree * }

Describe 'A manifest' -Tag Posix {
    BeforeAll {
        $tools = New-Tree @{
            'x'               = $Echo
            'internal'        = $Echo
            '_bin/where'      = "#!/bin/sh`necho `"`$(pwd -P) `$GREETING `$*`""
            'db/status'       = "#!/bin/sh`necho status `$*"
            'db/clitree.yaml' = "summary: Database`ndefault: status"
            'clitree.yaml'    = @'
version: 1
summary: Our tools
hidden: [internal]
headings:
  Daily: [x, say]
commands:
  say:   { exec: [echo, "a  *"], summary: Say it, aliases: [s] }
  where: { exec: _bin/where, directory: db, env: { GREETING: 1.10 } }
  gone:  { exec: no-such-program }
  x:     { summary: Echo words }
  net:
    commands:
      ping: { exec: [echo, ping], options: ["-c, --count <int>"] }
shortcuts:
  hello: [x, hello, "big world"]
'@
        }
    }

    It 'describes the tree, its groups and its files' {
        (acme) -join "`n" | Should -Match '(?s)^Our tools.*db +Database.*DAILY\s+say, s +Say it\s+x +Echo words'
        (acme) -match 'internal' | Should -BeNullOrEmpty
        (acme internal 1), (acme db), (acme db -v) | Should -Be '[1]', status, 'status -v'
    }

    It 'mounts programs with fixed arguments, environment and folder' {
        $here = "$PWD"
        (acme s b), (acme where --help), (acme net ping -c 2 host) | Should -Be 'a  * b', "$tools/db 1.10 --help", 'ping -c 2 host'
        "$PWD", $env:GREETING | Should -Be $here, $null
        "$(Get-Failure { acme net ping -c many })" | Should -BeLike "*'many' for --count*"
        acme which say | Should -Be (Get-Command echo -CommandType Application)[0].Source
    }

    It 'expands shortcuts' { acme hello 1 | Should -Be '[hello]', '[big world]', '[1]' }

    It 'names a program that is missing' {
        "$(Get-Failure { acme gone })" | Should -BeLike "*'no-such-program' was not found on PATH*"
        $LASTEXITCODE | Should -Be 127
        (Test-CliTree acme | Where-Object Severity -EQ Error).Id | Should -Be ProgramNotFound
    }
}

Describe 'A manifest with a mistake' -Tag Posix {
    It 'says <Says>, and the folder''s files keep working' -ForEach @(
        @{ Yaml = "version: 1`nsumary: x"; Says = "clitree.yaml:2:*'sumary'*Did you mean 'summary'" }
        @{ Yaml = "commands:`n  m:`n    exce: ls"; Says = "clitree.yaml:3:*Did you mean 'exec'" }
        @{ Yaml = "commands:`n  m: { exec: ls, output: jsno }"; Says = "clitree.yaml:2:*Did you mean 'json'" }
        @{ Yaml = "version: 2`nfuture: true"; Says = 'clitree.yaml:1:*version 2*Upgrade CliTree' }
        @{ Yaml = "commands:`n`tm: 1"; Says = 'clitree.yaml:2:' }
        @{ Yaml = "shortcuts:`n  m: [n]`n  n: [m]"; Says = 'clitree.yaml:2:*cycle' }
    ) {
        $null = New-Tree @{ x = $Echo; 'clitree.yaml' = $Yaml }
        "$(acme x 1 3>&1)" | Should -BeLike "*$Says*``[1``]"
        "$(Get-Failure { acme m })" | Should -BeLike "*$Says*"
        (Test-CliTree acme | Where-Object Severity -EQ Error).Message | Should -BeLike "*$Says*"
        Get-Tab 'acme x' | Should -Be x
    }
}

Describe 'YamlDotNet' -Tag Posix {
    BeforeAll {
        # Another module's copy: the same assembly name, another version, and none of its types.
        $foreign = Join-Path (New-Folder) YamlDotNet.dll
        $project = New-Folder @{
            'YamlDotNet.csproj' = '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework><Version>99.0.0</Version><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>'
            'Foreign.cs'        = 'namespace YamlDotNet; public class Foreign;'
        }
        $null = dotnet build $project --output (Split-Path $foreign)
        $useTheirs = "Add-Type -Path '$foreign'; [YamlDotNet.Foreign].Assembly.GetName().Version.Major"
        $useOurs = "Register-CliTree acme '$(New-Folder @{ 'clitree.yaml' = 'commands: { hi: { exec: [echo, hi] } }' })'; acme hi"
    }

    It 'loads only when there is YAML to read' {
        $loaded = '[bool]([AppDomain]::CurrentDomain.GetAssemblies().FullName -like "YamlDotNet*")'
        Invoke-Fresh "Register-CliTree plain '$(New-Folder @{ x = $Echo })'; `$null = plain; plain x 1; `$null = TabExpansion2 'plain '; $loaded; $useOurs; $loaded" | Should -Be '[1]', False, hi, True
    }

    It 'works beside another version that was loaded before' { Invoke-Fresh "$useTheirs; $useOurs" | Should -Be 99, hi }

    It 'works beside another version that is loaded after' { Invoke-Fresh "$useOurs; $useTheirs; acme hi" | Should -Be hi, 99, hi }
}

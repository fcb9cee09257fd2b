BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $manifest = @'
settings:
  db.host: { default: localhost, summary: Database host }
  db.port: { type: port, default: 5432 }
  mode: { type: fast|safe }
  wait: { type: duration, default: 1m }
  token: { secret: true }
variables:
  region: eu
'@
    $files = @{
        'clitree.yaml' = $manifest
        'show.ps1'     = '$CliTree.Config.db.host; $CliTree.Config.wait; "end"'
        'count.ps1'    = @'
$CliTree.Variables.Update("runs", { 1 + $_ })
$CliTree.Variables.last = "C:\new"
$CliTree.Variables.runs
$CliTree.Variables["region"]
"$(($CliTree.Variables | Get-Member -MemberType Dynamic).Name)"
'@
        'deploy.ps1'   = @'
[CmdletBinding(SupportsShouldProcess)]
param([Parameter(Mandatory)] [string] $Env, [int] $Tries = 1, [switch] $DryRun, [string[]] $Tag)
"$Env $Tries $DryRun $($Tag -join "+") $WhatIfPreference"
'@
        'dump'         = "#!/bin/sh`n# CONFIG: db.host`necho `"`$ACME_DB_HOST|`$ACME_DUMP_TO|`$ACME_TOKEN`""
        'hello'        = "#!/bin/sh`necho hello"
    }
    $homes = $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME
}

AfterAll {
    Unregister-CliTree *
    $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME = $homes
}

Describe 'Configuration' {
    BeforeEach {
        $env:XDG_CONFIG_HOME = $env:XDG_STATE_HOME = New-Folder
        $file = Join-Path $env:XDG_CONFIG_HOME 'acme/config.yaml'
        $tools = New-Tree $files
    }

    AfterEach { Remove-Item env:ACME_* }

    Context 'Inputs that broke similar tools' {
        It 'changes only the bytes of the value that is set' {
            $text = "# Mine`n`ndb:`n    host:   'old'   # why`n`n    port: 5432`nname: `"x`""
            Set-File $file $text
            Set-CliTreeConfig acme db.host new
            [IO.File]::ReadAllText($file) | Should -BeExactly "$($text.Replace('old', 'new'))`n"
        }

        It 'reads no as text' {
            Set-File $file 'country: no'
            Get-CliTreeConfig acme country -ValueOnly | Should -BeExactly 'no'
        }

        It 'keeps a token from the environment off the disk' {
            $env:ACME_TOKEN = 'hunter2'
            acme config set mode fast
            Get-Content $file | Should -Be 'mode: fast'
        }

        It 'gives a section and its key the same variable' {
            $env:ACME_DB_HOST = 'remote'
            (Get-CliTreeConfig acme db -ValueOnly).host,
            (Get-CliTreeConfig acme db.host).Value,
            (acme config get db).host |
                Should -Be remote, remote, remote
        }

        It 'keeps a link and a mode' -Tag Posix {
            $target = Join-Path (New-Folder @{ 'acme.yaml' = 'a: 1' }) 'acme.yaml'
            chmod 640 $target
            $null = New-Item $file -ItemType SymbolicLink -Target $target -Force
            Set-CliTreeConfig acme a 2
            (Get-Item $file).LinkTarget, (Get-Content $target), (Get-Item $target).UnixMode |
                Should -Be $target, 'a: 2', '-rw-r-----'
        }

        It 'loses none of ten processes'' keys' {
            $script = Join-Path $TestDrive 'set.ps1'
            Set-File $script @'
Import-Module $args[0]
Register-CliTree acme $args[1]
Set-CliTreeConfig acme "race.key$($args[2])" 1
'@
            $start = @($Pwsh | Select-Object -Skip 1) + '-NoProfile', '-File', $script, $ModulePath, $tools
            $writers = 1..10 | ForEach-Object { [Diagnostics.Process]::Start($Pwsh[0], [string[]]($start + $_)) }
            $writers.WaitForExit()
            Get-CliTreeConfig acme race | Should -HaveCount 10
        }

        It 'reads <_> with a mark and CRLF, and writes it back so' -ForEach 'utf-8', 'utf-16', 'utf-16BE' {
            $encoding = [Text.Encoding]::GetEncoding($_)
            Set-File $file ''
            [IO.File]::WriteAllText($file, "name: café`r`n", $encoding)
            Get-CliTreeConfig acme name -ValueOnly | Should -BeExactly 'café'
            Set-CliTreeConfig acme n 1
            [IO.File]::ReadAllBytes($file) |
                Should -Be ($encoding.GetPreamble() + $encoding.GetBytes("name: café`r`nn: 1`r`n"))
        }

        It 'looks for the project from PowerShell''s location' -Tag Posix {
            $project = New-Folder @{ '.acme/config.yaml' = 'db: {host: project}'; 'src [1]/a' = '' }
            Push-Location -LiteralPath "$project/src [1]"
            try {
                $entry = Get-CliTreeConfig acme db.host
                "$($entry.Value) $($entry.Layer) $($entry.Origin) $($entry.Overridden.Value)" |
                    Should -Be "project Project $project/.acme/config.yaml:1 localhost"
                $entry | Remove-CliTreeConfig
                Get-Content "$project/.acme/config.yaml" | Should -Be 'db: {}'
            }
            finally { Pop-Location }
        }

        It 'leaves the file alone when the system refuses the write' -Tag Linux {
            Set-File $file 'a: 1'

            # A limit on file size fails a write as a full disk does.
            # Without the variable the runtime itself needs large files.
            $limited = 'sh', '-c', 'trap "" XFSZ; ulimit -f 2048; DOTNET_EnableWriteXorExecute=0 exec "$@"', 'sh'
            $write = "Set-CliTreeConfig acme big ('x' * 3MB) -ErrorAction Stop"
            $script = "Register-CliTree acme '$tools'; try { $write } catch { `$_.FullyQualifiedErrorId }"
            Invoke-Fresh $script -Wrapper $limited | Should -BeLike 'FileUnwritable*'
            Get-ChildItem (Split-Path $file) -Force | Get-Content | Should -Be 'a: 1'
        }
    }

    Context 'Cmdlets' {
        It 'give one typed object for each leaf, or nested values' {
            Set-File $file 'servers: [{name: a}, {name: b}]'
            (Get-CliTreeConfig acme).Key | Should -Be 'db.host', 'db.port', 'wait', 'deploy.tries', 'servers'
            (Get-CliTreeConfig acme servers).Value[1].name | Should -Be 'b'
            Get-CliTreeConfig acme 'servers[].name' -ValueOnly | Should -Be 'a', 'b'
            (Get-CliTreeConfig acme -ValueOnly).wait | Should -Be ([timespan]::FromMinutes(1))
            (Get-CliTreeConfig acme -Scope User).Key | Should -Be 'servers'
            Get-CliTreeConfig acme db.host | Out-String -Width 300 |
                Should -Match 'Key +Value +Layer +Origin[\s\S]+db\.host +localhost +Default +.*clitree\.yaml:2'
        }

        It 'save a value with its type, and a number as it was typed' {
            Set-CliTreeConfig acme a 12
            Set-CliTreeConfig acme b '12'
            Set-CliTreeConfig acme c 3.10
            Set-CliTreeConfig acme d @{ list = 1, $true, $null }
            Set-CliTreeConfig acme token (ConvertTo-SecureString hunter2 -AsPlainText)
            (Get-Content $file) -join '|' |
                Should -BeExactly 'a: 12|b: "12"|c: "3.10"|d:|  list:|    - 1|    - true|    - null|token: hunter2'
        }

        It 'agree with config set on live objects' {
            acme config set a @{ b = 1 }
            acme config set c ([pscustomobject]@{ d = 'x' })
            acme config set e 007
            acme config set f $true
            (Get-Content $file) -join '|' | Should -BeExactly 'a:|  b: 1|c:|  d: x|e: "007"|f: true'
        }

        It 'pipe into one another, secrets included' {
            Set-File $file 'token: hunter2'
            Register-CliTree other (New-Folder)
            Get-CliTreeConfig acme | Set-CliTreeConfig other
            Get-CliTreeConfig other token, wait, db.port -ValueOnly | Should -Be 'hunter2', '1m', 5432
            Get-CliTreeConfig other db | Set-CliTreeVariable
            (Get-CliTreeVariable other -ValueOnly).db.port | Should -BeExactly '5432'
            Get-CliTreeVariable other db | Remove-CliTreeVariable
            Get-CliTreeConfig other | Remove-CliTreeConfig
            @(Get-CliTreeVariable other) + @(Get-CliTreeConfig other) | Should -BeNullOrEmpty
        }

        It 'mask a secret in every view' {
            Set-File $file 'token: hunter2'
            $env:ACME_TOKEN = 'hunter3'
            $entry = Get-CliTreeConfig acme token
            $entry, ($entry | Format-List *), ($entry | ConvertTo-Json -Depth 5), (acme config list) | Out-String |
                Should -Not -Match hunter
            (Get-CliTreeConfig acme token -Reveal).Value, (Get-CliTreeConfig acme token -ValueOnly) |
                Should -Be hunter3, hunter3
        }

        It 'replace a whole file only with -Force, and keep a backup' {
            Set-File $file 'old: 1'
            (Get-Failure { Set-CliTreeConfig acme -Value @{ new = 2 } }).FullyQualifiedErrorId |
                Should -BeLike 'FileExists*'
            Set-CliTreeConfig acme -Value ([pscustomobject]@{ new = 2 }) -Force -WarningAction Ignore
            Get-Content $file, "$file.bak" | Should -Be 'new: 2', 'old: 1'
        }

        It 'edit with the editor that the environment names' -Tag Posix {
            $before = $env:VISUAL
            $env:VISUAL = 'echo "mode: fast" >>'
            try { Edit-CliTreeConfig acme } finally { $env:VISUAL = $before }
            Get-CliTreeConfig acme mode -ValueOnly | Should -Be 'fast'
        }

        It 'change nothing under -WhatIf' {
            Set-File $file 'a: 1'
            Set-CliTreeVariable acme v 1
            $lines = 'Set-CliTreeConfig acme a 2', 'Remove-CliTreeConfig acme a', 'Edit-CliTreeConfig acme',
                'Set-CliTreeVariable acme v 2', 'Remove-CliTreeVariable acme v', 'acme config set a 3'
            (Invoke-Fresh "Register-CliTree acme '$tools'; $($lines -join ' -WhatIf; ') -WhatIf") -like 'What if:*' |
                Should -HaveCount 6
            (Get-Content $file), (acme var get v) | Should -Be 'a: 1', '1'
        }

        It 'report <Id> for <Line>' -ForEach @(
            @{ Line = { Get-CliTreeConfig acme db.hots }; Id = 'ConfigKeyNotFound' }
            @{ Line = { Get-CliTreeConfig acme 'db | length' }; Id = 'InvalidKey' }
            @{ Line = { Set-CliTreeConfig acme db.port 70000 }; Id = 'InvalidSetting' }
            @{ Line = { Get-CliTreeVariable acme none }; Id = 'VariableNotFound' }
        ) {
            (Get-Failure $Line).FullyQualifiedErrorId | Should -BeLike "$Id*"
        }

        It 'complete <Line>' -ForEach @(
            @{ Line = 'Get-CliTreeConfig acme db.'; Words = 'db.host', 'db.port' }
            @{ Line = 'Set-CliTreeConfig acme mode '; Words = 'fast', 'safe' }
            @{ Line = 'Remove-CliTreeVariable acme r'; Words = 'region' }
            @{ Line = 'acme config set deploy.t'; Words = 'deploy.tag', 'deploy.tries' }
            @{ Line = 'acme conf set mode '; Words = 'fast', 'safe' }
        ) {
            Get-Tab $Line | Sort-Object | Should -Be $Words
        }
    }

    Context 'Commands' {
        It 'read $CliTree.Config, flags included' {
            acme --db-host flag show | Should -Be 'flag', ([timespan]::FromMinutes(1)), 'end'
        }

        It 'keep variables between runs' {
            $null = acme count
            acme count | Should -Be '2', 'eu', 'last region runs'
            Get-CliTreeVariable acme count.last -ValueOnly | Should -BeExactly 'C:\new'
        }

        It 'fill a script''s parameters from its section, but never -WhatIf' {
            Set-File $file 'deploy: {env: prod, tries: 3, dry-run: true, tag: [a, b], what-if: true}'
            acme deploy | Should -Be 'prod 3 True a+b False'
            acme deploy test --tries 1 -DryRun:$false | Should -Be 'test 1 False a+b False'
            $splat = @{ Tries = 7 }
            acme deploy @splat | Should -Be 'prod 7 True a+b False'
        }

        It 'give a program its own settings, and take them back after' -Tag Posix {
            Set-File $file "token: hunter2`ndump: {to: '`$(id) x'}"
            acme dump | Should -BeExactly 'localhost|$(id) x|'
            Get-ChildItem env:ACME_* | Should -BeNullOrEmpty
        }

        It 'take settings that PowerShell declares' {
            $serve = New-CliTreeCommand serve {
                param([string] $Name = 'own')
                $Name
                $CliTree.Config.serve.port
            } -Setting @{
                port = @{ Type = [int]; Default = 80; Check = { $_ -ne 13 } }
            }
            Register-CliTree acme -Command $serve -ConfigFlags -Setting @{ key = @{ Generate = { 'made' } } }
            $null = acme config init
            acme config set serve.name saved
            acme serve --port 8080 | Should -Be 'saved', 8080
            acme config get key | Should -Be 'made'
            "$(Get-Failure { acme config set serve.port 13 })" | Should -BeLike "Invalid value '13' for serve.port*"
            acme --config (Join-Path (New-Folder @{ 'o.json' = '{"serve": {"port": 1}}' }) 'o.json') serve |
                Should -Be 'own', 1
        }

        It 'are stopped by a broken file only when they need it' -Tag Posix {
            Set-File $file "db:`n`thost: x"
            acme hello | Should -Be 'hello'
            Get-Tab 'acme config get db.h' | Should -Be 'db.host'
            $said = acme show 2>&1
            "$said" | Should -Be "${file}:2: the line is indented with a tab; YAML needs spaces."
            $LASTEXITCODE | Should -Be 1
            (Test-CliTree acme | Where-Object Severity -EQ Error).Source | Should -Be $file
        }

        It 'load no YAML library when no file concerns them' -Tag Posix {
            Set-File $file 'other: 1'
            $plain = New-Folder @{ hello = "#!/bin/sh`n# OPTION: --name <string>`necho hello" }
            $loaded = "[AppDomain]::CurrentDomain.GetAssemblies().FullName -like 'YamlDotNet*'"
            Invoke-Fresh "Register-CliTree acme '$plain'; acme hello; $loaded" | Should -Be 'hello'
        }
    }
}

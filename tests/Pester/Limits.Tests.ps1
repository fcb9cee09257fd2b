# tests/Unit has each limit from both sides. Here the input is far past it, in a pwsh that could not survive taking it in.
BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    function Invoke-Capped($Script) {
        Invoke-Fresh $Script -Wrapper env, 'DOTNET_GCHeapHardLimit=0x10000000', "XDG_CONFIG_HOME=$own", "XDG_STATE_HOME=$own", timeout, 120
    }

    # Sparse, so it takes no room.
    function Set-Gigabytes($Path, $Start) {
        Set-File $Path $Start
        $file = [IO.File]::OpenWrite($Path)
        $file.SetLength(4GB)
        $file.Dispose()
    }

    $bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]`n" + (1..11 | ForEach-Object { "a${_}: &a$_ [$((, "*a$($_ - 1)") * 10 -join ', ')]" } | Join-String -Separator "`n")
    $floods = @{
        huge    = { Set-Gigabytes $args[0] 'a: b' }
        deep    = { Set-File $args[0] ('{"a": ' + '[' * 4MB) }
        dotted  = { Set-File $args[0] ('a.' * 2MB + 'a=1') }
        aliased = { Set-File $args[0] $bomb }
        crowded = { Set-File $args[0] ("a=1`n" * 2000000) }
        wide    = { Set-File $args[0] ('{"a": [' + '1, ' * 2MB + '1]}') }
    }
}

Describe 'With 256 MiB of memory and two minutes' -Tag Linux {
    BeforeEach { $own = New-Folder }

    It 'that cap refuses what a pwsh without it can hold' {
        $hold = '[byte[]]::new(512MB).Length'
        Invoke-Fresh $hold | Should -Be 512MB
        "$(Invoke-Capped $hold)" | Should -Match 'OutOfMemory|Insufficient memory|Out of memory'
    }

    It '<File>, too <Flood>, is refused by <Limit>, and the tree keeps working' -ForEach @(
        @{ Flood = 'huge'; File = 'tools/clitree.yaml'; Limit = 'FileBytes' }
        @{ Flood = 'aliased'; File = 'tools/clitree.yaml'; Limit = 'Nodes' }
        @{ Flood = 'huge'; File = 'tools/big.ps1'; Limit = 'FileBytes' }
        @{ Flood = 'huge'; File = 'acme/vars.properties'; Limit = 'FileBytes' }
        @{ Flood = 'aliased'; File = 'acme/config.yaml'; Limit = 'Nodes' }
        @{ Flood = 'deep'; File = 'acme/config.yaml'; Limit = 'Nesting' }
        @{ Flood = 'deep'; File = 'acme/config.json'; Limit = 'Nesting' }
        @{ Flood = 'wide'; File = 'acme/config.yaml'; Limit = 'Nodes' }
        @{ Flood = 'wide'; File = 'acme/config.json'; Limit = 'Nodes' }
        @{ Flood = 'crowded'; File = 'acme/config.toml'; Limit = 'Nodes' }
        @{ Flood = 'dotted'; File = 'acme/config.toml'; Limit = 'Nesting' }
        @{ Flood = 'dotted'; File = 'acme/config.conf'; Limit = 'Nesting' }
    ) {
        Set-File "$own/tools/ok" "#!/bin/sh`n# SUMMARY: Fine`necho works"
        & $floods[$Flood] "$own/$File"
        $said = Invoke-Capped "Register-CliTree acme '$own/tools'; (Test-CliTree acme | Where-Object Severity -EQ Error).Message; acme ok 3>`$null"
        $said[0] | Should -BeLike "*$own/$File*$Limit*"
        $said[-1] | Should -Be works
    }

    It 'a probe that <Does> is ended by <Limit>' -ForEach @(
        @{ Does = 'never stops printing'; Script = 'yes'; Limit = 'ProbeBytes'; Time = '1m' }
        @{ Does = 'never stops complaining'; Script = 'yes >&2'; Limit = 'Probe'; Time = '2s' }
        @{ Does = 'never ends'; Script = 'sleep 600 & wait'; Limit = 'ProbeTime'; Time = '2s' }
    ) {
        Set-File "$own/tools/x" "#!/bin/sh`n$Script`n# ANSWERS: --summary"
        "$(Invoke-Capped "Register-CliTree acme '$own/tools' -Limit @{ ProbeTime = '$Time' }; (Test-CliTree acme).Message")" | Should -BeLike "*$own/tools/x*($Limit*"
    }

    It 'a script of gigabytes is listed from its header' {
        Set-Gigabytes "$own/tools/installer" ("#!/bin/sh`n# SUMMARY: Carries an archive`nexit`n" + "#`n" * 64KB)
        Invoke-Capped "Register-CliTree acme '$own/tools'; (Get-CliTreeCommand acme installer).Summary; (TabExpansion2 'acme installer --').CompletionMatches.Count" | Should -Be 'Carries an archive', 0
    }

    It 'a gigabyte of <_> streams through' -ForEach 'json', 'bytes' {
        Set-File "$own/tools/flood" "#!/bin/sh`n# OUTPUT: $_`nyes '`"$('x' * 16381)`"' | head -n 65536"
        Invoke-Capped "Register-CliTree acme '$own/tools'; (acme flood 2>`$null | Measure-Object Length -Sum).Sum" | Should -Be ($_ -eq 'json' ? 16381 * 65536 : 1GB)
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $tools = New-Tree @{
        'pass.ps1'    = 'process { $_ }'
        'steps.ps1'   = 'param($Log) begin { $Log.Add("begin") } process { $Log.Add("process $_") } end { $Log.Add("end") } clean { $Log.Add("clean") }'
        'count.ps1'   = 'param($Log) end { 1..100 | ForEach-Object { $Log.Add($_); $_ } } clean { $Log.Add("clean") }'
        'flags.ps1'   = 'param([switch] $DryRun, [string] $LogLevel, [switch] $Color = $true, [Parameter(ValueFromRemainingArguments)] $Rest) "$DryRun|$LogLevel|$Color|$Rest"'
        'change.ps1'  = '[CmdletBinding(SupportsShouldProcess)] param() Write-Verbose said; Write-Warning warned; if ($PSCmdlet.ShouldProcess("it")) { "changed" }'
        'leave.ps1'   = 'param($Code) process { "left"; exit $Code }'
        'inner.ps1'   = 'sh -c "exit 4"; "went on"'
        'throws.ps1'  = 'throw "boom"'
        'stops.ps1'   = '[CmdletBinding()] param([Parameter(ValueFromPipeline)] $In) process { $PSCmdlet.ThrowTerminatingError([Management.Automation.ErrorRecord]::new([Exception]"halt", "Halt", "NotSpecified", $null)) }'
        'writes.ps1'  = '[CmdletBinding()] param() Write-Error oops; "after"'
        'stumble.ps1' = '[int]::Parse("x"); "after"'
        'broken.ps1'  = "'fine'`nif ("
        'whoami.ps1'  = 'process { "$_$env:CLITREE_COMMAND=$($CliTree.Command.FullName) " }'
        'twice.ps1'   = '1, 2 | ForEach-Object { "$env:CLITREE_COMMAND " }'
        'nested.ps1'  = 'acme whoami; $env:CLITREE_COMMAND'
        'place.ps1'   = '$PSScriptRoot; $fromCaller; $MyInvocation.ExpectingInput'
        'sources.ps1' = '. acme sets; "sourced"'
        'sets.ps1'    = '$setByScript = "set"'
    }
}

AfterAll { Unregister-CliTree * }

Describe 'A .ps1 runs in-process' -Tag Posix {
    It 'with the same live objects in and out' {
        $object = [Text.StringBuilder]::new()
        [object]::ReferenceEquals(($object | acme pass), $object) | Should -BeTrue
        (1, $null, @{ A = 2 } | acme pass).Count | Should -Be 3
    }

    It 'streaming, step by step' {
        $log = [Collections.Generic.List[string]]::new()
        1, 2 | ForEach-Object { $log.Add("send $_"); $_ } | acme steps $log
        $log | Should -Be 'begin', 'send 1', 'process 1', 'send 2', 'process 2', 'end', 'clean'
    }

    It 'running its process block once with no input, and never with an empty pipeline' {
        $log = [Collections.Generic.List[string]]::new()
        acme steps $log
        @() | acme steps $log
        $log | Should -Be 'begin', 'process ', 'end', 'clean', 'begin', 'end', 'clean'
    }

    It 'stopping and cleaning up when the pipeline has had enough' {
        $log = [Collections.Generic.List[string]]::new()
        acme count $log | Select-Object -First 2 | Should -Be 1, 2
        $log | Should -Be 1, 2, 'clean'
        $env:CLITREE_NAME | Should -BeNullOrEmpty
    }

    It 'seeing its own folder and the caller''s variables' {
        $fromCaller = 'seen'
        acme place | Should -Be $tools, 'seen', $false
    }

    It 'in the caller''s scope when dot-sourced' {
        acme sets
        $setByScript | Should -BeNullOrEmpty
        . acme sources | Should -Be sourced
        $setByScript | Should -Be set
        Get-Variable CliTree* | Should -BeNullOrEmpty
    }
}

Describe 'Its parameters' -Tag Posix {
    It 'take <Words>' -ForEach @(
        @{ Words = '--dry-run'; Result = 'True||True|' }
        @{ Words = '--dry-run=false --log-level debug'; Result = 'False|debug|True|' }
        @{ Words = '--log-level=warn --no-color'; Result = 'False|warn|False|' }
        @{ Words = '-DryRun:$false x --other'; Result = 'False|x|True|--other' }
        @{ Words = "x '--dry-run'"; Result = 'False|x|True|--dry-run' }
        @{ Words = 'x -- --dry-run'; Result = 'False|x|True|--dry-run' }
    ) { & ([scriptblock]::Create("acme flags $Words")) | Should -BeExactly $Result }

    It 'are none in help and Tab when param() is empty, unless it reads $args' {
        Register-CliTree bare (New-Folder @{ 'none.ps1' = 'param() "done"'; 'any.ps1' = 'param() echo @args' })
        'none', 'any' | ForEach-Object { (Get-CliTreeHelp bare $_).Usage } |
            Should -Be 'bare none', 'bare any [<args>...]'
        Get-Tab "bare none $tools/" | Should -BeNullOrEmpty
        Get-Tab "bare any $tools/" | Should -Contain "$tools/pass.ps1"
        Unregister-CliTree bare
    }

    It 'come through a proxy''s steppable pipeline, and through the hosting API' {
        $pipeline = { param($values) acme flags @values }.GetSteppablePipeline('Internal',
            @(@{ DryRun = $false; LogLevel = 'debug' }))
        $pipeline.Begin($false)
        $pipeline.Process() + $pipeline.End() | Should -Be 'False|debug|True|'
        [powershell]::Create('CurrentRunspace').AddCommand('acme').AddArgument('flags').AddParameter('Color',
            $false).Invoke() | Should -Be 'False||False|'
    }

    It 'can be resolved without running it' {
        $options = (Resolve-CliTreeCommand acme 'flags', '--dry-run', '-Log', 'debug').Options
        $options['dry-run'], $options['log-level'] | Should -Be $true, debug
    }

    It 'include the common ones' {
        acme change -WhatIf -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        acme change --what-if 3>$null | Should -BeNullOrEmpty
        (acme change -Verbose -WarningAction Ignore 4>&1)[0].Message | Should -Be said
        $null = acme change -OutVariable result -WarningVariable warnings 3>$null
        "$result $warnings" | Should -Be 'changed warned'
        acme change -PipelineVariable each 3>$null | ForEach-Object { "saw $each" } | Should -Be 'saw changed'
    }

    It 'follow the caller''s preferences' {
        $WhatIfPreference, $WarningPreference = $true, 'SilentlyContinue'
        acme change | Should -BeNullOrEmpty
    }
}

Describe 'Its outcome' -Tag Posix {
    It 'matches a direct call, outside any try block' {
        $lines = 'CALL leave 5', 'CALL leave 0', 'Write-Output 1 2 | CALL leave 6', 'CALL inner', 'CALL writes',
            'CALL stumble', 'CALL stops', 'CALL broken', 'CALL change -Nonsense',
            '1, 2, 3 | ForEach-Object { Write-Host "sent $_"; $_ } | CALL stops',
            'try { CALL throws } catch { "caught $_ in $(Split-Path $_.InvocationInfo.ScriptName -Leaf)" }',
            'try { CALL writes -ErrorAction Stop } catch { "caught $_" }',
            'try { CALL change -Nonsense } catch [Management.Automation.ParameterBindingException] { "caught" }',
            'CALL throws'
        $script = $lines | ForEach-Object { "`$Error.Clear(); `$global:LASTEXITCODE = 9; $_`n'? ' + `$? + ' ' + `$LASTEXITCODE + ' ' + `$Error.FullyQualifiedErrorId" } | Join-String -Separator "`n"
        $direct, $mounted = "& $tools/`$1.ps1", 'acme $1' | ForEach-Object {
            (Invoke-Fresh "Register-CliTree acme '$tools'`n$($script -replace 'CALL (\w+)', $_)" -Wrapper sh, '-c',
                '"$@" 2>/dev/null; echo "exit $?"', sh) -join "`n"
        }
        $direct | Should -Match '\? False 5'
        $mounted | Should -BeExactly $direct
    }

    It 'names the file and line of a syntax error, and spares its siblings' {
        { acme broken } | Should -Throw '*broken.ps1:2*'
        (Test-CliTree acme | Where-Object Id -EQ SyntaxError).Message | Should -BeLike '*broken.ps1:2:*'
        (Get-CliTreeCommand acme).Name | Should -Contain broken
        1 | acme pass | Should -Be 1
    }
}

Describe 'Its variables' -Tag Posix {
    It 'are its own, also twice in one pipeline and when the tree calls itself' {
        acme twice | acme whoami | Should -Be 'twice whoami=whoami ', 'twice whoami=whoami '
        acme nested | Should -Be 'whoami=whoami ', 'nested'
    }

    It 'are gone after a failure' {
        { acme throws } | Should -Throw boom
        Get-ChildItem env:CLITREE_*, variable:CliTree* | Should -BeNullOrEmpty
    }
}

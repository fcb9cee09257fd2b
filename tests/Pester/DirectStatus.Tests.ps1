BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $advanced = @'
[CmdletBinding()] param([int] $Code, [string] $Fault, [Parameter(ValueFromPipeline)] $In)
process { if ($null -ne $In) { $In } }
end {
    $record = [Management.Automation.ErrorRecord]::new([Exception] 'own', 'Own', 'NotSpecified', $null)
    'one'
    switch ($Fault) {
        record { $PSCmdlet.WriteError($record) }
        write { Write-Error written }
        stop { $PSCmdlet.ThrowTerminatingError($record) }
        throw { throw 'thrown' }
        inner { sh -c 'exit 4' }
    }
    'two'
    EXIT
}
clean { $global:Cleaned++ }
'@
    $tools = New-Tree @{
        'prog'     = "#!/bin/sh`n[ -z `"`$2`" ] || cat; echo one; echo two; exit `$1"
        'loud'     = "#!/bin/sh`n[ -z `"`$2`" ] || cat > /dev/null; echo said >&2; exit `$1"
        'easy.ps1' = @'
param([int] $Code, $Fault)
process { if ($null -ne $_) { $_ }; if ($Fault -eq 'early') { exit $Code } }
end {
    'one'
    if ($Fault -eq 'write') { Write-Error written } elseif ($Fault -eq 'throw') { throw 'thrown' }
    'two'
    exit $Code
}
'@
        'full.ps1' = $advanced.Replace('EXIT', 'if ($Code) { exit $Code }')
    }

    # A runspace of its own has no try block around the line, as Pester's has. Each alias is as long as the tree's line.
    $shell = [powershell]::Create()
    $null = $shell.AddScript(@"
Import-Module '$ModulePath'
function Invoke-Func { $($advanced.Replace('EXIT', '')) }
Register-CliTree acme '$tools' -Command (New-CliTreeCommand func -Function Invoke-Func),
    (New-CliTreeCommand item -Function Get-Item)
'prog', 'loud' | ForEach-Object { Set-Alias "real-`$_" "$tools/`$_" }
'easy', 'full' | ForEach-Object { Set-Alias "real-`$_" "$tools/`$_.ps1" }
Set-Alias real-func Invoke-Func; Set-Alias real-item Get-Item
Set-Location '$(New-Folder)'
"@).Invoke()

    # All that a caller can see of a line.
    function Get-Outcome($Line, $Preferences) {
        Set-File $TestDrive/case.ps1 @"
`$Error.Clear(); `$global:LASTEXITCODE, `$global:Cleaned, `$global:Status = 9, 0, 'not reached'; $Preferences
$Line
`$global:Status = `$?
"@
        $output = [Management.Automation.PSDataCollection[psobject]]::new()
        $shell.Commands.Clear()
        $shell.Streams.ClearStreams()
        $none = [Management.Automation.PSDataCollection[psobject]]::new()
        $none.Complete()
        $running = $shell.AddScript("& '$TestDrive/case.ps1'").BeginInvoke($none, $output)
        if (-not $running.AsyncWaitHandle.WaitOne(30000)) { $shell.Stop(); throw "This line never ended: $Line" }
        $thrown = try { $shell.EndInvoke($running) } catch { 'thrown' }
        $state = $shell.Runspace.SessionStateProxy
        $places = foreach ($record in @($shell.Streams.Error) + $state.GetVariable('Error')) {
            $record = $record.ErrorRecord ?? $record
            $at = $record.InvocationInfo
            $file = $at.ScriptName -replace '.*/'
            "$($record.FullyQualifiedErrorId) at ${file}:$($at.ScriptLineNumber):$($at.OffsetInLine)"
        }
        $facts = 'Status', 'LASTEXITCODE', 'Cleaned' | ForEach-Object { "$_=$($state.GetVariable($_))" }
        "$thrown $facts; output: $($output -join ','); shown: $($shell.Streams.Error.Count); errors: $places"
    }

    # How a program's pipeline fails depends on how soon it writes, also in a direct call, so a difference must persist.
    function Compare-Outcome($Line, $Preferences = '') {
        $direct = @()
        $mounted = @()
        foreach ($attempt in 1..8) {
            $direct += (Get-Outcome ($Line -replace 'acme ', 'real-') $Preferences) -replace 'real-', 'acme '
            $mounted += Get-Outcome $Line $Preferences
            if ($mounted.Where{ $_ -cin $direct }) { return }
        }

        "$Preferences; $Line`n  direct: $($direct[0])`n  tree:   $($mounted[0])"
    }
}

AfterAll { $shell.Dispose(); Unregister-CliTree * }

Describe 'A call through the tree' -Tag Posix {
    It 'succeeds when a later command has had enough' {
        foreach ($command in 'prog 0', 'easy', 'full', 'func') {
            Get-Outcome "acme $command | Select-Object -First 1" | Should -BeLike '*Status=True*output: one;*'
        }
    }

    It 'leaves the exit code of a later program' {
        Get-Outcome 'acme prog 3 | grep -q one' | Should -BeLike '*Status=False LASTEXITCODE=0*'
    }

    It 'has errors that point at the caller''s file, line and word' {
        Get-Outcome 'acme full -Bogus' | Should -BeLike '*NamedParameterNotFound,full.ps1 at case.ps1:2:11*'
        Get-Outcome "1; acme full ```n  --code x" | Should -BeLike '*Transformation*at case.ps1:3:10*'
    }

    It 'gives pwsh the exit code of a direct call' {
        $line = "Import-Module '$ModulePath'; Register-CliTree acme '$tools'; acme prog 0 | Select-Object -First 1"
        & $Pwsh[0] @($Pwsh | Select-Object -Skip 1) -NoProfile -Command $line | Should -Be one
        $LASTEXITCODE | Should -Be 0
    }

    It 'succeeds when a hook forgives the command' {
        $forgiving = New-CliTreeCommand lax -Exec sh, -c, 'exit 3' -After { $CliTree.ExitCode = 0 }
        Register-CliTree kind -Command $forgiving
        kind lax
        $?, $LASTEXITCODE | Should -Be $true, 0
    }

    It 'ends as the direct call does, for generated pipelines' {
        $random = [Random]::new($env:CLITREE_TEST_SEED ?? 13)
        function Get-Any($From) { $From[$random.Next($From.Count)] }
        function Get-Call($IsPiped) {
            $code = Get-Any 0, 0, 3
            $call = switch (Get-Any 'prog', 'prog', 'loud', 'easy', 'full', 'func', 'item') {
                { $_ -in 'prog', 'loud' } { "$_ $code $($IsPiped ? 'in' : '')" }
                'easy' { "easy $code $(Get-Any '', '', 'write', 'throw', 'early')" }
                'item' { $IsPiped ? 'func' : "item $(Get-Any '/', '/, /none', '/none, /', '-Bogus')" }
                default {
                    $fault = Get-Any '', '', 'record', 'write', 'stop', 'throw', 'inner', '-Bogus'
                    "$_ $code $fault $(Get-Any '', '', '', '-ea Stop', '-ea Ignore')"
                }
            }

            "acme $call $(Get-Any '', '', '', '2>$null', '2>&1', '*>&1', '3>&1')"
        }

        $sources = "'a', 'b'", '@()', 'Write-Output a b', 'sh -c "echo a; exit 5"', '& { "a"; Write-Error up }'
        $sinks = 'Select-Object -First 1', 'Select-Object -First 9', 'Out-Null', 'grep one', 'grep none',
            'ForEach-Object { $_ }', 'ForEach-Object { throw "down" }', 'ForEach-Object { Write-Error down }'
        $frames = @('LINE') * 5 + 'LINE && "and"', 'LINE || "or"', '$kept = LINE', '(LINE)', '& { LINE }',
            'try { LINE } catch { "caught $($_.FullyQualifiedErrorId)" }', 'foreach ($i in 1) { LINE | % { break } }'
        $preferences = '', '', '', '$ErrorActionPreference = "Stop"', '$ErrorActionPreference = "SilentlyContinue"',
            '$PSNativeCommandUseErrorActionPreference = $true',
            '$ErrorActionPreference = "Stop"; $PSNativeCommandUseErrorActionPreference = $true'

        # Two listed differences: a program catches what is thrown past an advanced script, and a list outlives exit.
        $documented = '(prog|loud|sh -c).*\| acme (full|func).*throw "down"', "'b' \| acme easy \d early"
        $differences = foreach ($round in 1..(200 * ($env:CLITREE_TEST_ROUNDS ?? 1))) {
            $stages = @(if ($random.Next(3) -eq 0) { Get-Any $sources })
            $stages += Get-Call $stages.Count

            # Get-Item catches what a later stage throws, which a tree turns into a stop.
            if ($random.Next(5) -eq 0 -and $stages -notlike 'acme item*') { $stages += Get-Call $true }
            if ($random.Next(2) -eq 0) { $stages += Get-Any $sinks }

            # Only the last: in a direct call, a program after one that writes to a file waits for ever.
            $stages[-1] += Get-Any '', '', '', '', ' > out.txt'
            $line = (Get-Any $frames).Replace('LINE', $stages -join ' | ')
            $preference = Get-Any $preferences

            if (-not $documented.Where{ $line -match $_ }) {
                Compare-Outcome $line $preference
            }
        }
        $differences | Select-Object -First 10 | Should -BeNullOrEmpty
    }
}

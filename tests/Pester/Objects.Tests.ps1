BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    function Use-Output($Format, $Body, $More = '') {
        $null = New-Tree @{ p = "#!/bin/sh`n# OUTPUT: $Format`n$More`n$Body" }
    }
}

AfterAll { Unregister-CliTree * }

Describe 'Output becomes objects' {
    It 'from <Format>: <Text>' -Tag Posix -ForEach @(
        @{ Format = 'json'; Text = '[{"n": 1, "s": "a"},\n {"n": 2, "s": "b"}]' }
        @{ Format = 'json'; Text = '{"n": 1, "s": "a"}\r\n\n{\n"n": 2, "s": "b"\n}' }
        @{ Format = 'yaml'; Text = '- {n: 1, s: a}\n---\nn: 2\ns: b' }
        @{ Format = 'csv'; Text = 'n,s\r\n1,"a"\r\n2,b' }
        @{ Format = 'tsv'; Text = 'n\ts\n1\ta\n2\tb\n' }
    ) {
        Use-Output $Format "printf -- '$Text'"
        acme p | ConvertTo-Json -Compress | Should -BeExactly '[{"n":1,"s":"a"},{"n":2,"s":"b"}]'
    }

    It 'that keep large integers, date-like strings, and keys that differ in case' -Tag Posix {
        $json = '{"id": 12345678901234567890123, "at": "2026-01-02T03:04:05Z", "env": {"a": 1, "A": 2}}'
        Use-Output json "echo '$json'"
        $object = acme p
        "$($object.id)", $object.at, $object.env['a'], $object.env['A'] |
            Should -BeExactly '12345678901234567890123', '2026-01-02T03:04:05Z', 1, 2
        $object.at | Should -BeOfType string
    }

    It 'as JSON Lines arrive, and the program ends when the pipeline has had enough' -Tag Posix {
        Use-Output json 'echo "{\"id\": $$}"; sleep 300'
        $id = (acme p | Select-Object -First 1).id
        Wait-Until { -not (Test-Running $id) }
        $id | Should -BeGreaterThan 1
    }

    It 'as bytes, untouched' -Tag Posix {
        Use-Output bytes "printf '\377\000\r\n'"
        $chunks = @(acme p)
        $chunks[0].GetType() | Should -Be ([byte[]])
        $chunks[0] | Should -Be 255, 0, 13, 10
    }

    It 'with a path picked, and <Count> columns as the default table' -Tag Posix -ForEach @{ Count = 2 }, @{ Count = 5 } {
        $names = ('e', 'd', 'c', 'b', 'a')[0..($Count - 1)]
        $json = '{"items": [{"a":1,"b":2,"c":3,"d":4,"e":5,"f":6}]}'
        $entry = "exec: [echo, '$json'], output: json, select: '.items[]', columns: [$($names -join ',')]"
        $null = New-Tree @{ 'clitree.yaml' = "commands: { p: { $entry } }" }
        (acme p | Out-String).Trim().Split("`n")[0].Trim() | Should -Be "$names"
        (acme p).f | Should -Be 6
    }

    It 'on request, and stays text on request' -Tag Posix {
        $print = 'echo ''{"a": 1}'''
        $null = New-Tree @{ plain = "#!/bin/sh`n$print"; declared = "#!/bin/sh`n# OUTPUT: json`n$print" }
        (Invoke-CliTreeCommand acme plain -As Json).a, (Invoke-CliTreeCommand acme declared -As Text) |
            Should -Be 1, '{"a": 1}'
    }

    It 'from a real program: ip -j addr' {
        Assert-Program ip
        $null = New-Tree @{ 'clitree.yaml' = 'commands: { addr: { exec: [ip, -j, addr], output: json } }' }
        (acme addr | Where-Object ifname -EQ lo).flags | Should -Contain LOOPBACK
    }
}

Describe 'Output that does not parse' -Tag Posix {
    It 'gives an error with the position and the text, and keeps exit code <_>' -ForEach 0, 3 {
        Use-Output json "echo '{`"a`": 1}'; echo 'fatal: not json'; seq 100000; exit $_"
        $results = acme p 2>&1
        $?, $LASTEXITCODE, $results.Count, $results[0].a | Should -Be $false, $_, 2, 1
        $results[1].FullyQualifiedErrorId | Should -BeLike 'OutputUnreadable,*'
        "$($results[1])" | Should -BeLike '*line 2, position*fatal: not json'
    }
}

Describe 'A program whose output is read' -Tag Posix {
    It 'has its stderr and exit code treated as in a direct call' {
        Use-Output json 'echo oops >&2; exit 2'
        $ErrorActionPreference = 'Stop'
        $Error.Clear()
        "$(acme p 2>&1)", "$(acme p 2>$null || "code $LASTEXITCODE")", $Error.Count | Should -Be oops, 'code 2', 0
    }

    It 'takes objects as JSON Lines, however many' {
        Use-Output json 'cat' '# INPUT: json'
        $back = [pscustomobject]@{
            Name  = "a`nb"
            When  = [datetime]'2026-01-02'
            Day   = [DayOfWeek]1
            Inner = @{ List = 1, 2 }
        } | acme p
        $back.Name, $back.When, $back.Day, "$($back.Inner.List)" |
            Should -Be "a`nb", '2026-01-02T00:00:00.0000000', Monday, '1 2'
        (1..20000 | ForEach-Object { @{ n = $_; pad = 'x' * 50 } } | acme p).Count | Should -Be 20000
    }

    It 'joins sh and PowerShell in both directions' {
        Register-CliTree acme $Checkout/examples/acme
        (acme hosts | Where-Object Load -GT 2 | acme restart).Name | Should -Be web-2, db-1
        $null = New-Tree @{ 'list.ps1' = '[pscustomobject]@{ Name = "a" }'; take = "#!/bin/sh`n# INPUT: json`ncat" }
        acme list | acme take | Should -Be '{"Name":"a"}'
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $tools = New-Tree @{
        'x'         = $Echo
        'db/x'      = $Echo
        'loose.ps1' = '$args | ForEach-Object { "$($_ -is [array] ? "array" : ${_}?.GetType().Name):$_" }'
        'typed.ps1' = '[CmdletBinding()] param([string] $Name, [int] $Count, [string[]] $Tag, [Alias("f")] [switch] $Force, [Parameter(ValueFromRemainingArguments)] $Rest) $PSBoundParameters.GetEnumerator() | Sort-Object Key | ConvertTo-Json -Compress -Depth 4'
    }
    Push-Location (New-Folder @{ 'one.txt' = ''; 'two.txt' = ''; 'with space.md' = '' })
    $variables = '$s = "a b"; $e = ""; $n = $null; $star = "*.txt"; $list = "p", "q r", "*.md"; $none = @(); $h = [ordered]@{ Name = "v w"; Force = $true }; $i = 42; $d = 1.50; $flag = "-f"; $o = [pscustomobject]@{ A = 1 }; $when = [datetime]"2026-01-02"'

    function Compare-Call($File, $Command, $Words) {
        $direct, $mounted = "& '$tools/$File'", "acme $Command" | ForEach-Object {
            $line = [scriptblock]::Create("$variables; function forward { $_ @args }; $($Words -like 'forward*' ? $Words : "$_ $Words")")
            try { (& $line) -join "`n" } catch { "failed: $($_.FullyQualifiedErrorId)" }
        }
        $mounted | Should -BeExactly $direct -Because "the words were $Words"
    }

    $forms = @(
        'a', '--', '-b', '-v', '-d', '-e', '-am', '-?', '-', '--force', '--k=v', '--k="a b"', '--k=a,b', '--k=$s',
            '-a:b', '-o:"a b"', '-x:$false', '-x: y', '-x:$n', '-x:$list', '-x:a,b', '-x:007', '-Dk=a.b', '-k.v'
        'a,b', 'a, b', '"a b",c', 'c,"a b"', '$s,$i', '1,2', "@('a','b')", "'*'", '*.txt', '"*.txt"', '*.none',
            't?o.txt', '$star', '"$star"', '~', '~/x', "'~'", "''", '""', '$e', '$n', '$none', '$s', '$list'
        '007', '1.10', '0x10', '1kb', '1e3', '-5', '-0.50', '$i', '$d', '$true', '$flag', '$o', '$when', '(1 + 2)',
            '$(1; 2)', '$()', '"$i items"', 'a$i', 'a"b c"d', '''say "hi"''', "'back\'", 'é日本', '`$x', "'`$(exit)'"
        '@list', '@none', '@h', '@s', '@n', '@{a=1}', '[int]', '-Name', '-Name:z', '-Force', '-Force:$false', '-Count',
            '-Tag', "'-Name'", "'--'"
    )
}

AfterAll { Pop-Location; Unregister-CliTree * }

Describe 'A program gets the arguments of a direct call' -Tag Posix {
    It 'for each form alone' { $forms | ForEach-Object { Compare-Call x x $_ } }

    It 'for <_>' -ForEach @(
        '-- --force', 'a -- -b -- c', '-v -d -am hi', '--% $s "a b" %HOME%', '@list -a:b @h "*" @list', '@h @h',
            '@none -- @list', '{ 1 }', '-Verbose -ErrorAction Stop -OutVariable v'
        'forward a -b "c d" -e:f', 'forward @h', "a ```n b"
    ) { Compare-Call x x $_ }

    It 'for generated lines' {
        $random = [Random]::new(20260101)
        1..250 | ForEach-Object { Compare-Call 'db/x' ('db x', 'db:x', "'db' x")[$_ % 3] (1..$random.Next(2, 7) |
            ForEach-Object { $forms[$random.Next($forms.Count)] } | Join-String -Separator ' ') }
    }

    It 'and the field cases come out as stated' {
        acme x -- --force | Should -BeExactly '[--]', '[--force]'
        acme x -v -D -am hi | Should -BeExactly '[-v]', '[-D]', '[-am]', '[hi]'
        acme x a,b | Should -BeExactly '[a,b]'
        acme x @('a', 'b') | Should -BeExactly '[a]', '[b]'
        acme x '*' | Should -BeExactly '[*]'
        acme x *.txt | Should -BeExactly '[one.txt]', '[two.txt]'
    }

    It 'when the names of the command are in a list or a splat too' {
        $line = 'db', 'x', 'a b', '-c'
        acme @line | Should -Be '[a b]', '[-c]'
        acme $line | Should -Be '[a b]', '[-c]'
    }

    It 'with each expression evaluated once and redirected once' {
        $counter = [Collections.Generic.List[int]]::new()
        & acme x $($counter.Add(1); $counter.Count) > out.log
        $counter.Count | Should -Be 1
        Get-Content out.log | Should -Be '[1]'
    }

    It 'under the legacy way of passing arguments' {
        $PSNativeCommandArgumentPassing = 'Legacy'
        '"" a', '''say "hi"''', '$list', 'a,b' | ForEach-Object { Compare-Call x x $_ }
    }

    It 'however many there are' {
        $many = 1..20000
        (acme x @many).Count | Should -Be 20000
    }
}

Describe 'A .ps1 binds as in a direct call' {
    It 'for each form alone, into <_>' -ForEach 'loose', 'typed' {
        $name = $_
        $forms | Where-Object { $name -eq 'loose' -or $_ -notin '--force', '-?' } |
            ForEach-Object { Compare-Call "$name.ps1" $name $_ }
    }

    It 'for generated lines, into <_>' -ForEach 'loose', 'typed' {
        $name, $random = $_, [Random]::new(7)
        $usable = $forms | Where-Object { $_ -notin '--force', '-?', '-d' }
        1..200 | ForEach-Object { Compare-Call "$name.ps1" $name (1..$random.Next(2, 6) |
            ForEach-Object { $usable[$random.Next($usable.Count)] } | Join-String -Separator ' ') }
    }

    It 'for <_>' -Tag Posix -ForEach '@h -Name typed', '-Na x -Co 3', 'forward -Name x -Force', '-Tag a,b -f',
        '-Count notanumber' { Compare-Call typed.ps1 typed $_ }
}

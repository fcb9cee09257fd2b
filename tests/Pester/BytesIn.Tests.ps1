BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    $tools = New-Tree @{
        'copy'      = "#!/bin/sh`nexec cat"
        'db/sum'    = "#!/bin/sh`n# OPTION: --level <int>`nexec cksum"
        'first'     = "#!/bin/sh`nexec head -c 1 > /dev/null"
        'count'     = "#!/bin/sh`n# OUTPUT: json`nexec wc -c"
        'lines.ps1' = 'process { "[$_]" }'
    }
    Push-Location (New-Folder)
    $bytes = [byte[]]::new(300000)
    [Random]::new(1).NextBytes($bytes)
    [IO.File]::WriteAllBytes("$PWD/data", $bytes)
    $sum = cat data | cksum
}

AfterAll { Pop-Location; Unregister-CliTree * }

Describe 'A program''s bytes reach a program of a tree untouched' -Tag Posix {
    It 'in <_>' -ForEach @(
        'cat data | acme db sum'
        'cat data | acme db:sum --level 3 2>&1'
        '$words = "db", "sum"; cat data | cat | acme @words'
        'cat data | acme copy | cksum'
        'cat data | acme copy | acme copy | acme db sum'
        'cat data | acme copy > copied; cat copied | cksum'
        '$OutputEncoding = [Text.Encoding]::Unicode; cat data | acme db sum'
        'Get-Content data -AsByteStream -Raw | acme db sum'
    ) {
        & ([scriptblock]::Create($_)) 3>&1 | Should -BeExactly $sum
    }

    It 'with their line ends, and with no line end added' {
        printf 'a\r\nb' | acme copy | od -An -tx1 | Should -Be ' 61 0d 0a 62'
    }

    It 'and the pipeline ends when the program stops reading, or never starts' {
        cat data | acme first
        $? | Should -BeTrue
        (Get-Failure { cat data | acme db sum --level x }).FullyQualifiedErrorId | Should -BeLike 'UsageError*'
        cat data | acme db sum --help | Should -Not -BeNullOrEmpty
    }
}

Describe 'Text stays text' -Tag Posix {
    It 'for a .ps1, and after a script block, as in a direct call' {
        printf 'a\r\nb' | acme lines | Should -Be '[a]', '[b]'
        & { printf a; printf b } | acme copy | Should -Be a, b
    }

    It 'with one warning where that has changed the bytes: <_>' -ForEach @(
        'cat data | acme count'
        'cat data | Invoke-CliTreeCommand acme db sum'
        '$PSNativeCommandArgumentPassing = "Legacy"; cat data | acme db sum'
    ) {
        $warnings = @(& ([scriptblock]::Create($_)) 3>&1).Where{ $_ -is [Management.Automation.WarningRecord] }
        $warnings | Should -HaveCount 1
        "$warnings" | Should -BeLike '*changed its bytes*Get-Content FILE -AsByteStream -Raw | acme *'
    }

    It 'with no warning where nothing was lost, or no program wrote it' {
        printf 'café\n' | acme count 3>&1 | Should -Be 6
        Write-Output "`u{FFFD}" | acme count 3>&1 | Should -Be 4
    }
}

Describe 'The preference variable that CliTree watches' -Tag Posix {
    It 'keeps its value and its type, and is PowerShell''s own again with the last tree gone' {
        $before = $global:PSNativeCommandArgumentPassing
        try {
            $global:PSNativeCommandArgumentPassing = 'Legacy'
            { $global:PSNativeCommandArgumentPassing = 'nonsense' } | Should -Throw
            Unregister-CliTree *
            $variable = Get-Variable PSNativeCommandArgumentPassing -Scope Global
            $variable.GetType().Name, $variable.Value | Should -Be PSVariable, Legacy
        }
        finally {
            $global:PSNativeCommandArgumentPassing = $before
        }
    }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Windows.ps1

    # Mounts the program as 'acme p', with its output read in a format.
    function Use-Program($Format, $Words, $More = @{}) {
        $entry = @{ exec = @($WindowsProgram) + $Words; output = $Format } + $More
        $null = New-Tree @{ 'clitree.yaml' = @{ commands = @{ p = $entry } } | ConvertTo-Json -Depth 5 }
    }
}

AfterAll { Unregister-CliTree * }

Describe 'Output becomes objects' -Tag Windows {
    It 'from a batch file that prints <Format>' -ForEach @(
        @{ Format = 'json'; Lines = '[{"n": 1, "s": "a"},', '{"n": 2, "s": "b"}]' }
        @{ Format = 'json'; Lines = '{"n": 1, "s": "a"}', '{"n": 2, "s": "b"}' }
        @{ Format = 'yaml'; Lines = '- {n: 1, s: a}', '- {n: 2, s: b}' }
        @{ Format = 'csv'; Lines = 'n,s', '1,"a"', '2,b' }
    ) {
        $null = New-Tree @{ 'p.cmd' = Get-Batch (@("rem OUTPUT: $Format") + ($Lines -replace '^', 'echo ')) }
        acme p | ConvertTo-Json -Compress | Should -BeExactly '[{"n":1,"s":"a"},{"n":2,"s":"b"}]'
    }

    It 'from UTF-8, whatever the code page' {
        Use-Program json 'print', '{"name": "café 日本"}'
        (acme p).name | Should -BeExactly 'café 日本'
    }

    It 'as bytes, untouched' {
        Use-Program bytes 'bytes', 'ff000d0a1a'
        [Convert]::ToHexString(@(acme p)[0]) | Should -Be ff000d0a1a
    }

    It 'as they arrive, and the program ends when the pipeline has had enough' {
        Use-Program json 'wait'
        $id = (acme p | Select-Object -First 1).id
        $id | Should -BeGreaterThan 1
        Wait-Until { -not (Test-Running $id) }
    }

    It 'that go back in as JSON Lines' {
        Use-Program json 'copy' @{ input = 'json' }
        $back = [pscustomobject]@{ Name = "é`r`n日本" }, [pscustomobject]@{ Name = 'C:\x' } | acme p
        $back.Name | Should -BeExactly "é`r`n日本", 'C:\x'
    }

    It 'or else an error with the text' {
        Use-Program json 'print', 'not json'
        "$(Get-Failure { acme p })" | Should -BeLike '*not json*'
    }
}

Describe 'A program whose output is read' -Tag Windows {
    It 'keeps its standard error and exit code' {
        Use-Program json 'fail', '2'
        "$(acme p 2>&1)", $LASTEXITCODE | Should -Be failed, 2
    }

    It 'gets its words whole' {
        Use-Program json 'print'
        (acme p '{"path": "C:\\a b\\", "quote": "\""}').PSObject.Properties.Value | Should -BeExactly 'C:\a b\', '"'
    }

    It 'may be a batch file in a folder named <_>' -ForEach 'with space', 'a (x86)', 'R&D' {
        $folder = New-Folder @{ "$_/p.cmd" = Get-Batch 'rem OUTPUT: json', 'echo {"word": "%~1"}' }
        Register-CliTree odd "$folder\$_"
        (odd p 'a b').word | Should -Be 'a b'
    }
}

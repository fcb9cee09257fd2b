BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    Assert-Program git
    $checkouts = New-Folder @{
        'some+tools/deploy' = "#!/bin/sh`n# OPTION: -e, --env <name>  Where`n# OPTION: --force  Insist`n# OPTION: --secret  Hidden`n# OPTION: --bogus  Wrong`n# OPTION: -Q  Other case"
        'some+tools/db'     = "#!/bin/sh`n# ARGUMENT: <verb:up|sideways>"
    }
    $repository = Join-Path $checkouts 'some+tools'
    git -C $repository init -q
    git -C $repository -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -q --allow-empty -m First
    $head = git -C $repository rev-parse HEAD

    function Measure-Key([hashtable[]] $Rows, [string] $Part = '*') {
        $key = Join-Path $TestDrive 'key.json'
        $common = @{ repository = 'some/tools'; commit = $head; part = 'one'; language = 'shell' }
        foreach ($row in $Rows) { $common.Keys | Where-Object { -not $row.ContainsKey($_) } | ForEach-Object { $row[$_] = $common[$_] } }
        ConvertTo-Json $Rows -Depth 5 | Set-Content $key
        & "$Checkout/bench/Accuracy/Flags.ps1" -Checkouts $checkouts -Key $key -Part $Part -Misses 3>&1 6>&1
    }
}

Describe 'The measure of flags' -Tag Posix {
    It 'counts a flag once, and an offer that the key lacks as invented' {
        $expected = @{ flags = '-e|--env -f|--force --lost -q' }
        $result = Measure-Key @{ path = 'deploy'; expected = @($expected); neutral = '--secret' }

        $score = $result | Where-Object Language -EQ all
        $score.Flags | Should -Be '2/4 50.0%'
        $score.Invented | Should -BeLike '2/*'
        $result | Where-Object { $_ -isnot [Management.Automation.PSCustomObject] } | ForEach-Object { "$_".Split(': ')[1] } |
            Sort-Object | Should -Be 'invented --bogus', 'invented -Q', 'missed flag --lost', 'missed flag -q'
    }

    It 'counts subcommands, and their flags, but no file names' {
        $expected = @{ subcommands = 'up down' }, @{ after = 'up'; flags = '--steps' }
        Push-Location $repository
        try { $score = Measure-Key @{ path = 'db'; expected = $expected } | Where-Object Language -EQ all }
        finally { Pop-Location }

        $score.Flags, $score.Subcommands, $score.Invented | Should -Be '0/1 0.0%', '1/2 50.0%', '1/2 50.0%'
    }

    It 'warns of a checkout that is missing or at another commit' {
        $result = Measure-Key @{ path = 'db'; commit = 'abc'; expected = @(@{}) }, @{ path = 'x'; repository = 'gone/away' }

        $warnings = $result | Where-Object { $_ -is [Management.Automation.WarningRecord] }
        $warnings.Count | Should -Be 2
        "$warnings" | Should -BeLike '*gone/away is left out*the key describes abc*'
        ($result | Where-Object Language -EQ all).Scripts | Should -Be 1
    }

    It 'refuses a part that the key lacks' {
        { Measure-Key @{ path = 'db' } -Part two } | Should -Throw "*no part named 'two'*"
    }
}

# The keg branch on 10,000 notes in each dialect, beside Select-String on the same files.

$count = 10000
$prose = "Plain text keeps, and it can be searched with anything that reads lines.`n" * 12
Register-CliTree kn -Root (Get-CliTreeBranch keg)
$ProgressPreference = 'SilentlyContinue'

foreach ($dialect in 'keg', 'tapper') {
    $keg = (kn init "$Scratch/$dialect-notes" --dialect $dialect).Path
    $files = foreach ($id in 1..$count) {
        $file = Join-Path ([IO.Directory]::CreateDirectory("$keg/$id")) README.md
        $topic = $id % 100 ? 'gardens' : 'Docker'
        $link = "See [the one before](../$($id - 1)) on $topic."
        [IO.File]::WriteAllText($file, "# Note number $id`n`n$prose`n$link`n")
        if ($dialect -eq 'tapper') {
            [IO.File]::WriteAllText("$keg/$id/meta.yaml", "rank: $id`ntags:`n  - all`n  - group$($id % 50)`n")
        }
        $file
    }
    if ($dialect -eq 'keg') {
        $groups = foreach ($group in 1..50) { "group$group $(0..199 | ForEach-Object { 50 * $_ + $group })" }
        Set-Content $keg/dex/tags (@("all $(1..$count)") + $groups)
    }
    kn index -k $keg

    $search = { Select-String -LiteralPath $files -Pattern docker }
    Assert-Result Grep ((kn grep docker -k $keg).Count, (& $search).Count) (100, 100)
    Compare-Work "keg grep, $dialect dialect, beside Select-String" -Faster 1 -Rounds 7 -WarmUps 2 `
        { kn grep docker -k $keg } $search

    # Every note is read each time. Emptying the indexes has them written each time too.
    $generated = (Get-ChildItem -LiteralPath $keg/dex | Where-Object Name -NE tags).FullName
    Compare-Work "keg index, $dialect dialect, beside Select-String" -AtMost 2 -Rounds 7 -WarmUps 2 `
        { $generated.ForEach{ [IO.File]::WriteAllText($_, '') }; kn index -k $keg } $search
    Assert-Result Index (Get-Content -LiteralPath $keg/dex/nodes.tsv).Count ($count + 1)

    # Remove-Item would take longer over these folders than the rows do.
    [IO.Directory]::Delete($keg, $true)
}
Unregister-CliTree kn

BeforeDiscovery {
    $root = (Resolve-Path "$PSScriptRoot/../..").Path
    $pages = @(Get-Item -LiteralPath "$root/README.md") + (Get-ChildItem -LiteralPath "$root/docs" -Filter *.md) |
        Where-Object BaseName -Like ($env:CLITREE_PAGE ?? '*') |
        ForEach-Object { @{ Name = $_.Name; Page = $_.FullName } }
}

BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    # The page's faults, from a new pwsh in a folder that is also its home and holds a copy of examples/.
    function Test-Page($Page) {
        $folder = New-Folder
        Copy-Item -LiteralPath "$Checkout/examples" -Destination $folder -Recurse
        $unset = 'CONFIG', 'STATE', 'CACHE', 'DATA' | ForEach-Object { '-u', "XDG_${_}_HOME" }
        $said = Invoke-Fresh -NoImport -Wrapper (@('env') + $unset + "HOME=$folder") -Script @"
`$env:PSModulePath = '$Checkout/out' + [IO.Path]::PathSeparator + `$env:PSModulePath
`$env:PATH = '$folder/.local/bin' + [IO.Path]::PathSeparator + `$env:PATH
Set-Location '$folder'
[Environment]::CurrentDirectory = '$folder'
& '$PSScriptRoot/Support/Invoke-Page.ps1' '$Page'
"@
        if (@($said)[-1] -ne 'FINISHED') { return "The page did not finish: $said" }
        @($said) -clike 'FAULT *'
    }
}

Describe 'The examples' -Tag Posix {
    It 'of <Name> run' -ForEach $pages {
        $hasExamples = Select-String -LiteralPath $Page -Pattern '^```powershell', '^<!-- ' -Quiet
        if ($hasExamples) { Test-Page $Page | Should -BeNullOrEmpty }
        else { Get-Content -LiteralPath $Page -TotalCount 1 | Should -BeLike '# *' }
    }

    It 'are caught when they fail, or print something else' {
        $blocks = @(
            '', 'powershell', 'Get-CliTree nothing'
            '', 'powershell', 'sh -c "exit 3"'
            '<!-- fails -->', 'powershell', '"fine"'
            '<!-- output -->', 'text', 'other'
            '<!-- run -->', 'sh', 'false'
            '<!-- not run: why -->', 'powershell', 'if ('
            '<!-- not run: why -->', 'powershell', 'throw'
        )
        $text = for ($i = 0; $i -lt $blocks.Count; $i += 3) {
            $blocks[$i], ('```' + $blocks[$i + 1]), $blocks[$i + 2], '```'
        }
        $folder = New-Folder @{ 'p.md' = $text -join "`n" }
        (Test-Page "$folder/p.md") -replace '^FAULT p.md:(\d+).*', '$1' | Should -Be 2, 6, 10, 14, 18, 22
    }
}

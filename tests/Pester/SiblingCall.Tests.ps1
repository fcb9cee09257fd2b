BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
    . $PSScriptRoot/Support/Launchers.ps1
}

Describe '$CLITREE_SELF from pwsh' -Tag Linux {
    It 'is a native launcher, though a package has dropped the execute bit, and starts no pwsh' {
        Assert-NativeLauncher
        $module = Join-Path (New-Folder) CliTree
        Copy-Item (Split-Path $ModulePath) $module -Recurse
        chmod -x (Get-Item $module/native/*/clitree).FullName
        $tools = New-Folder @{
            calls      = "#!/bin/sh`n`"`$CLITREE_SELF`" leaf 'a b'"
            leaf       = "#!/bin/sh`necho `"`$CLITREE_NAME [`$1]`""
            self       = "#!/bin/sh`necho `"`$CLITREE_SELF`""
            'half.ps1' = 'param([int] $Number) $Number / 2'
        }
        $first, $second, $launcher, $other = Invoke-Fresh -NoImport "Import-Module '$module'
            Register-CliTree one '$tools'; Register-CliTree two '$tools'
            one calls; two calls; one self; two self"
        $first, $second | Should -Be 'one [a b]', 'two [a b]'

        # One copy of the program serves both.
        ($launcher, $other | ForEach-Object { (Get-Content $_) -match '--launcher' } | Sort-Object -Unique) | Should -HaveCount 1
        $countStarts = Watch-Pwsh $launcher
        & $launcher calls | Should -Be 'one [a b]'
        & $countStarts | Should -Be 0
        & $launcher half -Number 8 | Should -Be 4
    }
}

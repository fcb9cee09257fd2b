BeforeDiscovery {
    $cmdlets = (Import-PowerShellDataFile "$PSScriptRoot/../../CliTree.psd1").CmdletsToExport | ForEach-Object { @{ Name = $_ } }
}

BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

Describe 'Get-Help' {
    It 'covers <Name> and each of its parameters, from docs/cmdlets.md' -ForEach $cmdlets {
        $section = (Get-Content "$Checkout/docs/cmdlets.md" -Raw) -split '(?m)^## ' -match "^$Name\s"
        $section | Should -HaveCount 1
        $help = Get-Help $Name
        $parameters = (Get-Command $Name).Parameters.Keys | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters } | Sort-Object
        [regex]::Matches($section, '(?m)^\| `-(\w+)`').ForEach{ $_.Groups[1].Value } | Sort-Object | Should -Be ($parameters -notmatch '^(WhatIf|Confirm)$')
        $help.parameters.parameter.Where{ $_.description.Text }.name | Sort-Object | Should -Be $parameters
        $help.Synopsis | Should -Match '^[A-Z][^\[]+\.$'
        $help.examples.example.code -match $Name | Should -Not -BeNullOrEmpty
    }

    It 'has about_CliTree' {
        $topic = Get-Help about_CliTree
        $topic.Synopsis | Should -BeLike 'Turns folders*'
        "$topic" | Should -Match '(?m)^        Register-CliTree acme'
    }
}

Describe 'The module' {
    It 'exports every public cmdlet by name' {
        $types = (Get-Command Register-CliTree).ImplementingType.Assembly.GetExportedTypes()
        $declared = $types.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Import-PowerShellDataFile $ModulePath).CmdletsToExport | Sort-Object | Should -Be ($declared | Sort-Object)
    }

    It 'has a notice for each library that it carries' {
        $folder = Split-Path $ModulePath
        $rows = (Get-Content $folder/THIRD-PARTY-NOTICES.md) -match '^\| \w.*(MIT|BSD|Apache)'
        $carried = (Get-ChildItem $folder/lib, $folder/mcp).BaseName -notlike 'CliTree.*'
        $rows -replace '^\| (\S+).*', '$1' | Sort-Object | Should -Be ($carried | Sort-Object)
    }
}

Describe 'The docs' {
    It 'are all in the README''s table' {
        $readme = Get-Content "$Checkout/README.md" -Raw
        (Get-ChildItem "$Checkout/docs/*.md").Name | Where-Object { $readme -notmatch "\]\(docs/$_\)" } | Should -BeNullOrEmpty
    }
}

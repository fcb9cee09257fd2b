BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

AfterAll { Unregister-CliTree * }

Describe 'Numbers in <Format> output' -Tag Posix -ForEach @(
    @{ Format = 'csv'; Text = 'price\n9.5\n10.0\n2.50\n11\n' }
    @{ Format = 'tsv'; Text = 'price\n9.5\n10.0\n2.50\n11\n' }
    @{ Format = 'json'; Text = '[{"price": 9.5}, {"price": 10.0}, {"price": 2.50}, {"price": 11}]' }
    @{ Format = 'yaml'; Text = '[{price: 9.5}, {price: 10.0}, {price: 2.50}, {price: 11}]' }
) {
    BeforeAll {
        $null = New-Tree @{
            prices = "#!/bin/sh`n# OUTPUT: $Format`nprintf '$Text'"
            take   = "#!/bin/sh`n# INPUT: json`ncat"
        }
    }

    It 'compare, sort and add up as numbers' {
        "$((acme prices | Where-Object price -GT 9).price)" | Should -BeExactly '9.5 10.0 11'
        "$((acme prices | Sort-Object price).price)" | Should -BeExactly '2.50 9.5 10.0 11'
        (acme prices | Measure-Object price -Sum).Sum | Should -Be 33
    }

    It 'reach the next program as written' {
        acme prices | acme take |
            Should -BeExactly '{"price":9.5}', '{"price":10.0}', '{"price":2.50}', '{"price":11}'
    }
}

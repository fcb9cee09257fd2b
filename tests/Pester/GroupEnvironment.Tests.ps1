BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1
}

Describe "A manifest's env, dotenv and directory" {
    BeforeAll {
        $null = New-Tree @{
            'clitree.yaml'   = "env: { STAGE: test }`ndotenv: .env`ndirectory: '_work [1]'"
            '.env'           = 'REGION=north'
            '_work [1]/keep' = ''
            'show.ps1'       = 'process { "$_ $env:STAGE $env:REGION $(Split-Path $PWD -Leaf)" }'
            'fail.ps1'       = 'Set-Location ..; throw "no"'
        }
    }

    It 'hold for a .ps1, and the session gets its own back' {
        $before = $PWD.Path

        1, 2 | acme show | Should -Be '1 test north _work [1]', '2 test north _work [1]'

        $PWD.Path | Should -Be $before
        $env:REGION | Should -BeNullOrEmpty
    }

    It 'leave the session where it was after a failure' {
        $before = $PWD.Path

        { acme fail } | Should -Throw

        $PWD.Path | Should -Be $before
    }
}

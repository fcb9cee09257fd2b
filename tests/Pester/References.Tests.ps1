BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

Describe 'An argc script' -Tag Posix {
    It 'has its subcommands without their closing underscores' {
        $null = New-Tree @{
            x = "#!/bin/sh`n# @cmd`ntest_() { :; }`n# @cmd`ntest_::env__() { :; }`n# @cmd`nfunction a_b_ { :; }"
        } @{ Probe = 'Never' }

        Get-Tab 'acme x ' | Sort-Object | Should -Be a_b, test
        Get-Tab 'acme x test ' | Should -Be env
    }
}

Describe 'Help that was written for Bonzai' {
    It 'fills in <Template>' -ForEach @(
        @{ Template = '{{statedir}}'; Text = { $env:XDG_STATE_HOME } }
        @{ Template = '{{indent 2 "in"}}'; Text = { '  in' } }
        @{ Template = '{{ indent 1 .Name }}'; Text = { ' x' } }
        @{ Template = '{{pre `a "b"`}}'; Text = { 'a "b"' } }
    ) {
        Register-CliTree acme -Command (New-CliTreeCommand x { } -Description "a:${Template}:b")

        (Get-CliTreeHelp acme x).Description | Should -BeExactly "a:$(& $Text):b"
    }
}

Describe 'A test that compares with an outside program' -Tag Posix {
    It 'finds <Fault> in the version <Version>' -ForEach @(
        @{ Version = '2026.4.2 linux-x64'; Fault = '*is version 2026.4.2, and the test needs 2026.9 or later' }
        @{ Version = 'mise 2026.10.0'; Fault = '' }
    ) {
        $folder = New-Folder @{ mise = "#!/bin/sh`necho $Version" }

        "$(Get-ProgramFault "$folder/mise" 2026.9)" | Should -BeLike $Fault
    }
}

Describe 'What the manual gives in place of' {
    BeforeAll { $saved = $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME, $env:VISUAL }
    BeforeEach { $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME = (New-Folder), (New-Folder) }
    AfterAll {
        $env:XDG_CONFIG_HOME, $env:XDG_STATE_HOME, $env:VISUAL = $saved
        Unregister-CliTree *
    }

    It 'tapper''s flags works' -Tag Posix {
        Register-CliTree kn -Root (Get-CliTreeBranch keg)
        $project = New-Folder @{ editor = "#!/bin/sh`necho edited >> `"`$1`"" }
        $env:VISUAL = "$project/editor"
        $null = kn init "$project/docs"
        $null = kn create First --keg $project
        $null = kn edit 1 --keg $project
        Remove-Item "$project/docs/dex/nodes.tsv"
        $null = kn index --keg $project

        kn cat 1 --keg $project | Should -Contain edited
        Get-Content "$project/docs/dex/nodes.tsv" -Raw | Should -BeLike '*First*'
    }

    It 'cmd-live''s commands is a command' {
        Register-CliTree live $Checkout/examples/live
        $rows = (Get-Content $Checkout/docs/live.md -Raw) -replace '(?s).*\| cmd-live \| Here \|' -split "`n"
        $lines = $rows | ForEach-Object { [regex]::Matches(($_ -split '\|')[2] ?? '', '(?<=`)[a-z]+( [a-z]+)?') } | ForEach-Object Value

        $lines.Count | Should -BeGreaterThan 10
        $lines | ForEach-Object { Get-CliTreeCommand live $_ -Force -ErrorAction Stop | Should -Not -BeNullOrEmpty }
    }
}

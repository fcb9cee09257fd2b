BeforeAll { . $PSScriptRoot/Support/Trees.ps1 }

AfterAll { Unregister-CliTree * }

Describe 'A C# command behind the <_> launcher' -Tag Posix -ForEach 'script', 'default' {
    BeforeAll { $isPortable = $_ -eq 'script' }

    It 'has no pipeline with /dev/null as its input, and has one with a pipe or a file' {
        $notes = New-Folder @{ keg = 'title: Notes'; '1/README.md' = '# One'; '2/README.md' = '# Only'; ids = '2' }
        $null = New-Tree @{ 'clitree.yaml' = 'commands: { notes: { branch: keg } }' }
        $bin = New-Folder
        $null = Install-CliTreeLauncher acme -Destination $bin -Portable:$isPortable
        $grep = "'$bin/acme' notes grep On --keg '$notes' --id-only"

        sh -c "$grep < /dev/null; echo -; true | $grep; echo -; $grep < '$notes/ids'" | Should -Be 1, 2, '-', '-', 2
    }
}

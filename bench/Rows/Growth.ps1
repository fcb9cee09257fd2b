# Ten times the job should cost at most ten times the time. Each row's baseline is a tenth of its work.

$large, $small = (Get-ScriptFolder 10000), (Get-ScriptFolder 1000)
Compare-Work 'First menu: 10,000 commands beside 1,000' -AtMost 12 -Rounds 7 `
    { Register-CliTree acme $large; acme } { Register-CliTree acme $small; acme }

Set-Script "$Scratch/words/program" '#!/bin/sh'
$parsed = New-CliTreeCommand parsed { $CliTree.Arguments.Count } -Option '--tag <string>...' -Argument '<n:int>...'
Register-CliTree acme "$Scratch/words" -Command $parsed
$most, $many, $few = 100000, 10000, 1000 | ForEach-Object { , @(1..$_ | ForEach-Object { "$_"; '--tag'; 'x' }) }
Assert-Result Words (acme parsed @many) 10000
Compare-Work 'A program: 30,000 words beside 3,000' { acme program @many } { acme program @few } -AtMost 12 -Rounds 7
Compare-Work 'A parsed command: 30,000 words beside 3,000' -AtMost 12 -Rounds 7 `
    { acme parsed @many } { acme parsed @few }
Compare-Work 'A parsed command: 300,000 words beside 30,000' -AtMost 12 -Rounds 7 `
    { acme parsed @most } { acme parsed @many }
Unregister-CliTree acme

# A file is parsed again after each write, so these rows time reading as well as editing.
foreach ($size in 10000, 1000) {
    $lines = 1..$size | ForEach-Object { "key${_}: value $_  # a remark" }
    Set-Script "$env:XDG_CONFIG_HOME/keys$size/config.yaml" ($lines -join "`n")
    Register-CliTree "keys$size" "$Scratch/words"
}
$change = { param($Tree) Set-CliTreeConfig $Tree key500 (Get-Random); Get-CliTreeConfig $Tree }
Assert-Result Keys (& $change keys10000).Count 10000
Compare-Work 'Set one and list all: 10,000 keys beside 1,000' -AtMost 12 -Rounds 7 `
    { & $change keys10000 } { & $change keys1000 }
Unregister-CliTree keys*

# Ten times the job should cost at most ten times the time. Each row's baseline is a tenth of its work.

$large, $small = (Get-ScriptFolder 10000), (Get-ScriptFolder 1000)
Compare-Work 'First menu: 10,000 commands beside 1,000' { Register-CliTree acme $large; acme } { Register-CliTree acme $small; acme } -AtMost 12 -Rounds 7

Set-Script "$Scratch/words/program" '#!/bin/sh'
Register-CliTree acme "$Scratch/words" -Command (New-CliTreeCommand parsed { $CliTree.Arguments.Count } -Option '--tag <string>...' -Argument '<n:int>...')
$many, $few = 10000, 1000 | ForEach-Object { , @(1..$_ | ForEach-Object { "$_"; '--tag'; 'x' }) }
Assert-Result Words (acme parsed @many) 10000
Compare-Work 'A program: 30,000 words beside 3,000' { acme program @many } { acme program @few } -AtMost 12 -Rounds 7
Compare-Work 'A parsed command: 30,000 words beside 3,000' { acme parsed @many } { acme parsed @few } -AtMost 12 -Rounds 7
Unregister-CliTree acme

# What another shell pays for each call: a new pwsh, the module, and the tree.

Register-CliTree acme (Get-ScriptFolder 1000)
$launcher = (Install-CliTreeLauncher acme "$Scratch/bin")[0].FullName
Unregister-CliTree acme
Set-Script "$Scratch/empty.ps1" ''
$bare = { Invoke-Pwsh -NoProfile -File "$Scratch/empty.ps1" }

& $launcher task00042
Assert-Result Launcher $LASTEXITCODE 0
Compare-Work 'Launcher runs a script, beside an empty pwsh' { & $launcher task00042 } $bare -Rounds 11 -WarmUps 2

Assert-Result 'Launcher Tab' @(& $launcher --complete --shell=bash 'acme task0004').Count 10
Compare-Work 'Launcher answers Tab, beside an empty pwsh' { & $launcher --complete --shell=bash 'acme task0004' } $bare -Rounds 11 -WarmUps 2

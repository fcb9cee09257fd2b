# Reading one key of a configuration in a warm session.

$values = [ordered]@{}
1..1000 | ForEach-Object { $values["key$_"] = "value $_" }
$json = "$Scratch/values.json"
$values | ConvertTo-Json | Set-Content -LiteralPath $json

# A tree of its own name keeps this file away from the other rows.
Register-CliTree configured (Get-ScriptFolder 100)
Set-CliTreeConfig configured -Value $values
Assert-Result Config (Get-CliTreeConfig configured key500 -ValueOnly) (Get-Content $json | ConvertFrom-Json).key500
Compare-Work 'One of 1,000 config keys, beside ConvertFrom-Json' -Faster 10 -Calls 20 -WarmUps 10 `
    { Get-CliTreeConfig configured key500 -ValueOnly } { (Get-Content $json | ConvertFrom-Json).key500 }

$script = "$(Get-ScriptFolder 100)/task00042"
Compare-Work 'Running an empty sh script beside that config' -AtMost 1.15 -Calls 20 -Rounds 31 -WarmUps 10 `
    { configured task00042 } { & $script }

$file = configured config file
[IO.File]::WriteAllText($file, [IO.File]::ReadAllText($file).Replace('value 500', 'other 500'))
Assert-Result 'An outside edit' (Get-CliTreeConfig configured key500 -ValueOnly) 'other 500'
Unregister-CliTree configured

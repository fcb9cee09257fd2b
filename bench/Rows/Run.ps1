# Running commands and menus in a warm session, through the registered name.

foreach ($size in $Sizes) {
    $script = "$(Get-ScriptFolder $size)/task00042"
    Register-CliTree acme (Get-ScriptFolder $size)
    Compare-Work "Running an empty sh script, $size commands" -AtMost 1.15 -Calls 20 -Rounds 31 -WarmUps 10 `
        { acme task00042 } { & $script }
    Assert-Result Run $LASTEXITCODE 0
}

$folder = Get-ScriptFolder 1000
Register-CliTree acme $folder
Assert-Result Menu ((acme) -match 'Do task number').Count 1000
Compare-Work 'Warm menu of 1,000, beside Get-ChildItem' { acme } { Get-ChildItem $folder } -Faster 2 -WarmUps 10

Set-Script "$Scratch/streams/pass.ps1" 'process { $_ }'
Set-Script "$Scratch/streams/lines" "#!/bin/sh`n# OUTPUT: json`nexec cat '$Scratch/lines.json'"
1..100000 | ForEach-Object { "{`"id`": $_, `"name`": `"host-$_`", `"load`": 0.5, `"up`": true}" } |
    Set-Content "$Scratch/lines.json"
Register-CliTree acme "$Scratch/streams"
Assert-Result Objects (1..100000 | acme pass).Count 100000
Compare-Work '100,000 objects through a .ps1' -AtMost 1.3 -Rounds 9 `
    { 1..100000 | acme pass } { 1..100000 | & "$Scratch/streams/pass.ps1" }
Assert-Result Json (acme lines)[-1].name host-100000
$converted = { & "$Scratch/streams/lines" | ConvertFrom-Json }
Compare-Work '100,000 JSON Lines streamed, beside ConvertFrom-Json' -Faster 3 -Rounds 11 `
    { acme lines > $null } { & $converted > $null }
Compare-Work '100,000 JSON Lines kept, beside ConvertFrom-Json' -Rounds 7 `
    { $kept = acme lines } { $kept = & $converted }

Add-Type @'
using System.Management.Automation;
public static class BareObjects
{
    public static PSObject[] Make(int count)
    {
        var made = new PSObject[count];
        for (var i = 0; i < count; i++)
        {
            var members = (made[i] = new PSObject(4)).Members;
            members.Add(new PSNoteProperty("id", (long)i), true);
            members.Add(new PSNoteProperty("name", "host-" + i), true);
            members.Add(new PSNoteProperty("load", 0.5), true);
            members.Add(new PSNoteProperty("up", true), true);
        }
        return made;
    }
}
'@
Compare-Work '  Floor: those objects made in C#, with no JSON' -Rounds 7 `
    { $kept = [BareObjects]::Make(100000) } { $kept = & $converted }
Unregister-CliTree acme

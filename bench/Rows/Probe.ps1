# The first menu of binaries that are slow to describe themselves.

if (-not (Get-Command cc -ErrorAction Ignore)) { return 'Skipped the probing row: cc is not installed.' }

$folder, $log = "$Scratch/binaries", "$Scratch/asked.log"
Set-Script "$Scratch/slow.c" @"
#include <stdio.h>
#include <unistd.h>
const char *flag = "--summary";
int main(void) { fputs("asked\n", fopen("$log", "a")); usleep(100000); puts("Slow to answer"); }
"@
cc -o "$Scratch/slow" "$Scratch/slow.c"
$null = New-Item $folder -ItemType Directory
$binaries = 1..40 | ForEach-Object { Copy-Item "$Scratch/slow" "$folder/slow$_" -PassThru }
Register-CliTree acme $folder
Compare-Work 'First menu of 40 slow binaries, beside asking in turn' -Faster 8 -Rounds 3 -WarmUps 0 `
    { Clear-CliTreeCache; acme } { $binaries | ForEach-Object { & $_ --summary } }
Unregister-CliTree acme

Clear-Content $log
$menu = "Import-Module '$ModulePath'; Register-CliTree acme '$folder'; ((acme) -match 'Slow to answer').Count"
Assert-Result Menu (Invoke-Pwsh -NoProfile -Command $menu) 40
"  The next pwsh started $(@(Get-Content $log).Count) of them. Target: none."

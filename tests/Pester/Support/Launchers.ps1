# Dot-source this after Trees.ps1: it runs launchers from bash.

$NativeProgram = Get-Item "$Checkout/out/CliTree/native/*/clitree" -ErrorAction Ignore | ForEach-Object FullName

# Skips the test when the build left the native launcher out; CI has a C toolchain, so there it fails.
function Assert-NativeLauncher {
    if ($NativeProgram) { return }
    if ($env:CI) { throw 'The build left the native launcher out.' }
    Set-ItResult -Skipped -Because 'the build left the native launcher out (no C toolchain, or CLITREE_SKIP_NATIVE)'
}

# Runs a line of bash in a new folder, with the launchers in $bin on PATH.
function Invoke-Bash($Line) {
    env --default-signal=PIPE -C (New-Folder) "PATH=${bin}:$env:PATH" bash -c "exec < /dev/null 2>&1; $Line"
}

# Makes a native launcher's pwsh note each of its starts in a file, and returns a block that counts and forgets them.
function Watch-Pwsh($Launcher) {
    $folder = New-Folder @{ pwsh = "#!/bin/sh`necho started >> `"`$0.log`"`nexec '$($Pwsh -join "' '")' `"`$@`"" }
    $text = (Get-Content -LiteralPath $Launcher -Raw) -replace '(# pwsh: .*\n)+', "# pwsh: $folder/pwsh`n"
    [IO.File]::WriteAllText($Launcher, $text)
    {
        @(Get-Content "$folder/pwsh.log" -ErrorAction Ignore).Count
        Remove-Item "$folder/pwsh.log" -ErrorAction Ignore
    }.GetNewClosure()
}

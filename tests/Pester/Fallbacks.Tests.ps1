# What still works when a release of PowerShell renames every private member that CliTree uses.
BeforeAll {
    . $PSScriptRoot/Support/Trees.ps1

    $folder = New-Folder @{
        'greet.ps1' = 'param([ValidateSet("Ada", "Bob")] $Name) "hello $Name"'
        'count.ps1' = '[CmdletBinding()] param([Parameter(ValueFromPipeline)] $Item) process { $Item * 2 }'
        'fail.ps1'  = 'exit 3'
        'throw.ps1' = 'throw "broken"'
        'lines.sh'  = "#!/bin/sh`necho one; echo two"
        'rows.sh'   = "#!/bin/sh`n# OUTPUT: json`necho '{""n"":1}'; echo complaint >&2"
    }

    # One new pwsh answers every case, each on a line of its own.
    $lines = Invoke-Fresh -NoImport @"
[AppContext]::SetSwitch('CliTree.PublicPowerShellOnly', `$true)
Import-Module '$ModulePath'
Set-Location '$folder'
Register-CliTree acme .
$({
    "run=$(acme greet -Name Ada)"
    "pipe=$(1, 2 | acme count)"
    "tab=$((TabExpansion2 'acme greet -Name B').CompletionMatches.CompletionText)"
    $native = [Management.Automation.CommandCompletion]::CompleteInput('acme gr', 7, $null)
    "native=$($native.CompletionMatches.CompletionText)"
    acme fail
    "status=$? $LASTEXITCODE"
    try { acme throw } catch { "thrown=$($_.Exception.Message -like '*broken*')" }
    "unknown=$((acme nothing 2>&1).FullyQualifiedErrorId -replace ',.*')"
    "menu=$([bool](acme | Select-String greet))"
    acme lines > ../redirected.txt
    "file=$(Get-Content ../redirected.txt)"
    "program=$(acme lines | sort -r)"
    $rows = acme rows 2>&1
    "rows=$($rows.Where{ $_.n }.n) $($rows.Where{ $_ -is [Management.Automation.ErrorRecord] })"
    $null = 1 | acme count -OutVariable kept
    "outVariable=$($null -eq $kept)"
    Invoke-CliTreeCommand acme fail
    "cmdlet=$LASTEXITCODE"
    Unregister-CliTree acme
    "gone=$($null -eq (Get-Alias acme -ErrorAction Ignore))"
})
"@
    $seen = $lines -match '^\w+=' -join "`n" | ConvertFrom-StringData
}

Describe 'Without the private members of PowerShell' -Tag Posix {
    It '<What>' -ForEach @(
        @{ What = 'a tree is registered and runs a script'; Key = 'run'; Expected = 'hello Ada' }
        @{ What = 'input streams'; Key = 'pipe'; Expected = '2 4' }
        @{ What = 'TabExpansion2 is wrapped'; Key = 'tab'; Expected = 'Bob' }
        @{ What = 'the native completer is registered'; Key = 'native'; Expected = 'greet' }
        @{ What = 'the exit code decides the status'; Key = 'status'; Expected = 'False 3' }
        @{ What = 'a throw can be caught'; Key = 'thrown'; Expected = 'True' }
        @{ What = 'our own errors keep their id'; Key = 'unknown'; Expected = 'UnknownCommand' }
        @{ What = 'the menu shows'; Key = 'menu'; Expected = 'True' }
        @{ What = 'output reaches a file as text'; Key = 'file'; Expected = 'one two' }
        @{ What = 'output reaches a program as text'; Key = 'program'; Expected = 'two one' }
        @{ What = 'objects and standard error both arrive'; Key = 'rows'; Expected = '1 complaint' }
        @{ What = '-OutVariable is lost, which shows that the fallbacks ran'; Key = 'outVariable'; Expected = 'True' }
        @{ What = 'the cmdlet sets the exit code'; Key = 'cmdlet'; Expected = '3' }
        @{ What = 'a tree is unregistered'; Key = 'gone'; Expected = 'True' }
    ) {
        $seen[$Key] | Should -Be $Expected -Because ($lines -join "`n")
    }
}

# A function's parameters as its command's words. Each is handed on as a PowerShell parameter, an option, a count of a
# flag or an argument.
function ConvertTo-Word(
    [Management.Automation.PSCmdlet] $Caller,
    [string[]] $Path,
    [Collections.IDictionary] $Passing
) {
    $given = $Caller.MyInvocation.BoundParameters
    $words = [Collections.Generic.List[object]] @($Path)
    foreach ($name in $Passing.psbase.Keys.Where({ $given.ContainsKey($_) })) {
        $kind, $flag = $Passing[$name]
        $value = $given[$name]
        if ($value -is [switch]) {
            $words.Add($value ? $flag : "$flag=false")
        }
        elseif ($kind -eq 'parameter' -and $value -is [string]) {
            $words.Add("$flag=$value")
        }
        elseif ($kind -eq 'parameter') {
            $words.Add($flag)
            $words.Add($value)
        }
        elseif ($kind -eq 'count') {
            for ($i = 0; $i -lt $value; $i++) { $words.Add($flag) }
        }
        else {
            foreach ($item in $value) {
                if ($kind -eq 'option') { $words.Add($flag) }
                $words.Add($item)
            }
        }
    }

    , $words.ToArray()
}

# A function has no exit code, so a failure becomes an error. A usage error has been reported as one already.
function Close-Run([Management.Automation.PSCmdlet] $Caller) {
    $code = $global:LASTEXITCODE
    if ($code -in 0, 80) { return }
    $failure = [InvalidOperationException] "The command exited with $code."
    $Caller.WriteError([Management.Automation.ErrorRecord]::new($failure, 'CommandFailed', 'NotSpecified', $code))
}

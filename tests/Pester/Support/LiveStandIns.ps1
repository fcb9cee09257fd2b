# Stand-ins for the programs that examples/live calls. Each answers as its program's source does, and reaches nothing.
# They are written to the folder $bin, and record their arguments there, one call a line.

$NoContent = 'Endpoint responded with status 204'

function New-StandIn($Name, $Body) {
    Set-File $bin/$Name "#!/bin/sh`nprintf '%s\t' `"`$@`" >> '$bin/calls'; echo >> '$bin/calls'`n$Body"
}

function Get-Call {
    if (Test-Path $bin/calls) { Get-Content $bin/calls | ForEach-Object { $_.Trim() -replace "`t", '|' } }
}

# twitch-cli 1.1.20 to 1.1.25 prints everything on standard output, and exits 1 on a refusal and on status 204.
# $For holds the answers for particular requests, such as 'get users'.
function Use-Twitch($Answer = $NoContent, $ExitCode, $For = @{}) {
    $all = [ordered]@{} + $For + @{ '*' = $Answer }
    $number = 0
    $cases = foreach ($request in $all.Keys) {
        $file = "$bin/twitch-$((++$number))"
        Set-File $file $all[$request]
        $isFailure = $all[$request] -eq $NoContent -or $all[$request] -like '*"error"*'
        "$($request -replace ' ', '?')) /bin/cat '$file'; exit $($ExitCode ?? [int]$isFailure);;"
    }
    New-StandIn twitch "case `"`$2 `$3`" in $cases esac"
}

# gh prints the body whatever it says. For GraphQL's errors it adds their text on standard error, and exits 1.
function Use-Gh($Refusal) {
    if (-not $Refusal) { return New-StandIn gh "printf '%s' '{`"data`":{`"changeUserStatus`":{`"status`":null}}}'" }
    New-StandIn gh "printf '%s' '{`"errors`":[{`"message`":`"$Refusal`"}]}'; echo 'gh: $Refusal' >&2; exit 1"
}

# twurl prints the body with no line end, and exits 0 whatever the status.
function Use-Twurl($Answer = '{"data":{"id":"77","text":"x"}}') { New-StandIn twurl "printf '%s' '$Answer'" }

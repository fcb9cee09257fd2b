# A tree of embedded commands. Run this after importing CliTree, then try `chores add 'Water the plants' --due 2h`.

$chores = [Collections.Generic.List[object]]::new()

$add = New-CliTreeCommand add -Summary 'Add a chore' -Alias new -Argument '<title>  What to do' -Option @(
    '-d, --due <duration>  How soon [default: 1d]'
    '-t, --tag <string>...  Labels'
) {
    param([string] $Title, [timespan] $Due, [string[]] $Tag)
    $CliTree.State.Chores.Add([pscustomobject]@{ Title = $Title; Due = (Get-Date) + $Due; Tags = $Tag })
}

$list = New-CliTreeCommand list -Summary 'List the chores, the soonest first' {
    $CliTree.State.Chores | Sort-Object Due
}

# This one's param block is its whole declaration.
$done = New-CliTreeCommand done -Summary 'Tick chores off, named or piped in' {
    param([Parameter(Mandatory, ValueFromPipelineByPropertyName)] [string] $Title)
    process {
        $removed = $CliTree.State.Chores.RemoveAll({ $args[0].Title -eq $Title })
        if (-not $removed) { throw [CliTree.UsageException] "There is no chore '$Title'." }
    }
}

$root = @{
    Summary    = 'Chores for this session'
    Command    = $add, $list, $done
    Default    = 'list'
    Shortcut   = @{ soon = 'add --due 1h' }
    Initialize = { $CliTree.State.Chores = $chores }.GetNewClosure()
}
New-CliTreeCommand chores @root | Register-CliTree chores

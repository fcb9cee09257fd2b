# Gives a file that only defines functions a script scope of its own, as running it would. The call of its function is
# made ready while that scope is current, and so runs below it. No variable is set here, as the function would see it.
begin {
    . $args[0].Path
    $args[0].LoadedIn = $ExecutionContext
}

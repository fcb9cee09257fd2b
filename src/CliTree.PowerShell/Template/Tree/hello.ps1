<#
.SYNOPSIS
Say hello, as an object

.EXAMPLE
{{command}} world -Times 2
#>
param(
    # Whom to greet
    [string] $Name = 'world',

    # How often
    [ValidateRange(1, 10)]
    [int] $Times = 1
)

foreach ($number in 1..$Times) {
    [pscustomobject]@{ Number = $number; Greeting = "Hello, $Name!" }
}

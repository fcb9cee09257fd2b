# The parser alone, in a .NET process of its own.

$null = dotnet build "$Checkout/bench/CliTree.Bench" --configuration Release
$ours, $theirs = dotnet "$(Get-BuildOutput CliTree.Bench)/CliTree.Bench.dll"
Write-Row 'Parsing a line, beside System.CommandLine' $ours $theirs -AtMost 1

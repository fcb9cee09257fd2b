using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "CliTree")]
[OutputType(typeof(Problem))]
public sealed class TestCliTreeCommand : CliTreeCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string[]? Tree { get; set; }

    private protected override void Process()
    {
        var host = NewHost();
        TreesLike(Tree).ForEach(tree => WriteObject(tree.Test(host.Surroundings, host), enumerateCollection: true));
    }
}

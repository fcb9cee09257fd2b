using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTree")]
[OutputType(typeof(TreeEntry))]
public sealed class GetCliTreeCommand : CliTreeCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string[]? Name { get; set; }

    private protected override void Process() =>
        TreesLike(Name).ForEach(tree => WriteObject(new TreeEntry(tree, Surroundings)));
}

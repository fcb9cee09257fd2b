using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsLifecycle.Unregister, "CliTree", SupportsShouldProcess = true)]
public sealed class UnregisterCliTreeCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string[] Name { get; set; } = [];

    private protected override void Process()
    {
        foreach (var tree in TreesLike(Name).FindAll(tree => ShouldProcess(tree.Name, "Unregister the tree")))
        {
            Registration.Remove(Registry, tree);
        }
    }
}

using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>Gives a tree its name and its Tab in a runspace, and takes both away again.</summary>
internal static class Registration
{
    public static void Add(TreeRegistry registry, CommandTree tree)
    {
        registry.Add(tree);
        TabHook.Of(registry).Attach(tree.Name);
    }

    public static void Remove(TreeRegistry registry, CommandTree tree)
    {
        registry.Remove(tree);
        TabHook.Of(registry).Detach(tree.Name, isLast: !registry.Trees.Any());
    }
}

using System.Runtime.CompilerServices;

namespace CliTree.PowerShell.Session;

/// <summary>How a registered tree is had outside its runspace. Nothing is worked out until it is asked for.</summary>
/// <param name="Definition">Writes PowerShell that imports the module and registers the tree.</param>
/// <param name="Launcher">Finds or writes a program that runs the tree; null when no folder can be written to.</param>
internal sealed record Portability(Func<string> Definition, Func<Surroundings, string?> Launcher)
{
    private static readonly ConditionalWeakTable<CommandTree, Portability> All = [];

    public static Portability? Of(CommandTree tree) => All.TryGetValue(tree, out var known) ? known : null;

    public void KeepFor(CommandTree tree) => All.AddOrUpdate(tree, this);
}

using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Finds the commands whose declarations bear on a key. It reads files, but never runs a program to ask.
/// </summary>
internal static class DeclaringCommands
{
    /// <summary>How many commands one Tab reads. A key that names a group reaches further.</summary>
    public const int PerTab = 200;

    /// <summary>The running command and its groups, the commands along a key, and some of those below it.</summary>
    /// <returns>The deepest first, so that a default which a tree gives beats that of a branch within it.</returns>
    public static List<(CommandNode Node, Command Declared)> For(CommandNode running, KeyPath key, int below)
    {
        var names = key.Steps.TakeWhile(step => !step.IsEach).Select(step => step.Name).ToList();
        var others = Along(running, names);
        if (others.Count > names.Count && below > 0)
        {
            others.AddRange(Below(others[^1]).Take(below));
        }

        return
        [
            .. running
                .Lineage.Where(node => !node.IsBuiltIn)
                .Select(node => (Node: node, Declared: node.Command))
                .Concat(others.Select(node => (Node: node, Declared: Known(node))))
                .DistinctBy(pair => pair.Node.FullName)
                .OrderByDescending(pair => pair.Node.Depth),
        ];
    }

    /// <summary>The root, and the commands that the first names select in turn.</summary>
    public static List<CommandNode> Along(CommandNode any, IEnumerable<string?> names)
    {
        List<CommandNode> nodes =
        [
            any.Inquiry.Purpose == Detail.Run ? any.Lineage[0] : any.Inquiry.For(Detail.Run).Root(),
        ];
        foreach (var name in names)
        {
            if (name is null || Named(nodes[^1], name).Find(child => child.Name == name) is not { } child)
            {
                break;
            }

            nodes.Add(child);
        }

        return nodes;
    }

    /// <summary>
    /// The subcommands of a name, in any letter case. Keys hold real names only, which spares the search for an alias.
    /// </summary>
    public static List<CommandNode> Named(CommandNode group, string name)
    {
        if (!HasChildren(group))
        {
            return [];
        }

        var names = group.Gather(source => source.Named(name)).Select(command => command.Name).Distinct();
        return [.. names.Select(group.Find).OfType<CommandNode>().Where(child => !child.IsBuiltIn)];
    }

    /// <summary>Every command below one, the nearer first.</summary>
    public static IEnumerable<CommandNode> Below(CommandNode node)
    {
        var groups = new Queue<CommandNode>([node]);
        while (groups.TryDequeue(out var group))
        {
            if (!HasChildren(group))
            {
                continue;
            }

            foreach (var child in group.Children().Where(child => !child.IsBuiltIn))
            {
                groups.Enqueue(child);
                yield return child;
            }
        }
    }

    /// <summary>What a command declares, as far as that is known without a probe.</summary>
    public static Command Known(CommandNode node) => node.Outline.Program is null ? node.Command : node.Outline;

    private static bool HasChildren(CommandNode node) =>
        node.Depth < node.TreeOptions.Limits.Depth && Known(node).HasChildren;
}

using System.IO.Enumeration;

namespace CliTree.Agents;

/// <summary>The commands of a tree that its author has chosen for agents. Nothing else can be listed or called.</summary>
internal sealed class ToolCatalog
{
    private readonly CommandNode root;
    private readonly List<string> patterns;

    public ToolCatalog(CommandNode root)
    {
        this.root = root;
        var chosen = root.TreeOptions.Mcp.Concat(root.Command.Mcp);
        patterns = [.. chosen.Select(pattern => string.Join(' ', Words(pattern)))];
    }

    /// <summary>Each is described only when it is reached.</summary>
    public IEnumerable<CommandNode> All() => patterns.Count == 0 ? [] : Below(root);

    /// <summary>The chosen command with exactly this path; an alias or another letter case finds none.</summary>
    public CommandNode? Find(IReadOnlyList<string> path)
    {
        var node = root;
        foreach (var name in path)
        {
            if (node.Find(name) is not { } child || child.Name != name || !IsOffered(child))
            {
                return null;
            }

            node = child;
        }

        return node != root && IsTool(node) ? node : null;
    }

    /// <summary>The patterns that choose nothing.</summary>
    public IEnumerable<string> Unused() =>
        patterns.Where(pattern => !All().Any(node => node.Lineage.Any(step => Matches(pattern, step))));

    private static string[] Words(string pattern) => pattern.Split([' ', ':'], StringSplitOptions.RemoveEmptyEntries);

    private static bool Matches(string pattern, CommandNode node) =>
        node.Parent is not null && FileSystemName.MatchesSimpleExpression(pattern, node.FullName);

    // A shortcut could lead anywhere, so only the command behind it can be chosen.
    private static bool IsOffered(CommandNode node) =>
        node.Outline.Kind
            is not (CommandKind.BuiltIn or CommandKind.Shortcut or CommandKind.Broken or CommandKind.Untrusted)
        && !node.Outline.Hidden
        && !node.Command.Hidden;

    private IEnumerable<CommandNode> Below(CommandNode group)
    {
        if (group.Depth >= group.TreeOptions.Limits.Depth || !group.Command.HasChildren)
        {
            yield break;
        }

        foreach (var child in group.Children().Where(MayLeadToTool).Where(IsOffered))
        {
            if (IsTool(child))
            {
                yield return child;
            }

            foreach (var tool in Below(child))
            {
                yield return tool;
            }
        }
    }

    // Choosing a group chooses all that is in it.
    private bool IsTool(CommandNode node) =>
        node.Command.IsRunnable && patterns.Exists(pattern => node.Lineage.Any(step => Matches(pattern, step)));

    // This spares the rest of the tree from being read or probed.
    private bool MayLeadToTool(CommandNode node)
    {
        var name = node.FullName + " ";
        return patterns.Exists(pattern =>
        {
            var start = pattern.Split('*', '?')[0];
            return name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
                || start.StartsWith(name, StringComparison.OrdinalIgnoreCase);
        });
    }
}

namespace CliTree;

/// <summary>Visits the commands below a node.</summary>
public static class TreeWalk
{
    /// <summary>The listed commands below a node, each group before its own.</summary>
    /// <param name="node">Where to start.</param>
    /// <param name="includeHidden">Adds hidden commands and empty groups.</param>
    /// <param name="levels">How far down to go; one is the node's children.</param>
    public static IEnumerable<CommandNode> Below(
        CommandNode node,
        bool includeHidden = false,
        int levels = int.MaxValue
    )
    {
        var children = node.Depth < node.Tree.Options.Limits.Depth ? node.Children() : [];
        foreach (var child in children)
        {
            // What is left out for a fault is a problem of this look.
            if (child.Outline is { Kind: CommandKind.Broken or CommandKind.Group, Fault: { } fault })
            {
                node.Inquiry.Report(fault);
            }
        }

        children = includeHidden ? children : [.. children.Where(child => child.IsListed)];
        ParallelProbing.Describe(children, node.Inquiry);
        foreach (var child in children)
        {
            // A probe may have found that it is hidden after all.
            if (includeHidden || !child.Command.Hidden)
            {
                yield return child;
                foreach (
                    var descendant in levels > 1 && child.Command.HasChildren
                        ? Below(child, includeHidden, levels - 1)
                        : []
                )
                {
                    yield return descendant;
                }
            }
        }
    }
}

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
        if (node.Depth >= node.TreeOptions.Limits.Depth)
        {
            yield break;
        }

        var children = node.Children();
        ReportFaults(children, node.Inquiry);
        if (!includeHidden)
        {
            children = [.. children.Where(child => child.IsListed)];
        }

        ParallelProbing.Describe(children, node.Inquiry);

        // A probe may have found that one is hidden after all.
        foreach (var child in children.Where(child => includeHidden || !child.Command.Hidden))
        {
            yield return child;
            if (levels <= 1 || !child.Command.HasChildren)
            {
                continue;
            }

            foreach (var descendant in Below(child, includeHidden, levels - 1))
            {
                yield return descendant;
            }
        }
    }

    // What is left out for a fault is a problem of this look.
    private static void ReportFaults(IReadOnlyList<CommandNode> children, Inquiry inquiry)
    {
        foreach (var child in children)
        {
            if (child.Outline is { Kind: CommandKind.Broken or CommandKind.Group, Fault: { } fault })
            {
                inquiry.Report(fault);
            }
        }
    }
}

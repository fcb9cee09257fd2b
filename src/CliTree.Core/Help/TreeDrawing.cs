namespace CliTree.Help;

/// <summary>Draws the commands below a node with lines between them, each beside its summary.</summary>
internal static class TreeDrawing
{
    public static Row[] Of(CommandNode top) =>
        [
            new Row(TerminalText.Line(top.CommandLine), new Placeholders(top).Line(top.Command.Summary) ?? ""),
            .. Below(top, ""),
        ];

    private static IEnumerable<Row> Below(CommandNode group, string trunk)
    {
        var children = TreeWalk.Below(group, levels: 1).Where(child => group.IsBuiltIn || !child.IsBuiltIn).ToList();
        foreach (var child in children)
        {
            var item = MenuItem.Of(child, child.FullName.Length - child.Name.Length);
            var isLast = child == children[^1];
            var branch = isLast ? "└── " : "├── ";
            yield return new Row(trunk + branch + item.Name, item.Summary);
            if (!child.Command.HasChildren)
            {
                continue;
            }

            foreach (var row in Below(child, trunk + (isLast ? "    " : "│   ")))
            {
                yield return row;
            }
        }
    }
}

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
        return children.SelectMany(child =>
        {
            var (item, isLast) = (MenuItem.Of(child, child.FullName.Length - child.Name.Length), child == children[^1]);
            return (child.Command.HasChildren ? Below(child, trunk + (isLast ? "    " : "│   ")) : []).Prepend(
                new Row(trunk + (isLast ? "└── " : "├── ") + item.Name, item.Summary)
            );
        });
    }
}

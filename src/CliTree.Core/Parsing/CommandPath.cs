namespace CliTree.Parsing;

/// <summary>Finds a command by its names alone: no flags, shortcuts or defaults are followed.</summary>
internal static class CommandPath
{
    /// <exception cref="CliTreeException">A name is unknown.</exception>
    public static CommandNode Find(CommandNode root, IEnumerable<string> names) =>
        names.Aggregate(root, (node, name) =>
            node.Find(name)
            ?? Split(name).Aggregate(node, (group, part) => group.Find(part) ?? throw UnknownCommand.In(group, part))
        );

    /// <summary>
    /// The node that one name leads to; <c>db migrate</c>, <c>db:migrate</c> and <c>.db.migrate</c> go two levels down.
    /// </summary>
    public static CommandNode? Step(CommandNode node, string name) =>
        node.Find(name) ?? Split(name).Aggregate((CommandNode?)node, (at, part) => at?.Find(part));

    public static string[] Split(string path) =>
        path.Split(path.StartsWith('.') ? ['.'] : [' ', ':'], StringSplitOptions.RemoveEmptyEntries);
}

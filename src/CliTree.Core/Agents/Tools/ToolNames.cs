using CliTree.Text;

namespace CliTree.Agents;

/// <summary>Names that every client accepts: ASCII letters, digits, <c>_</c> and <c>-</c>, at most 64 of them.</summary>
internal static class ToolNames
{
    private const int Longest = 64;
    private const int MarkLength = 8;

    /// <summary>
    /// <c>db migrate</c> is <c>db_migrate</c>. Commands that would share a name each get a mark of their own path,
    /// so that a name never passes from one command to another.
    /// </summary>
    public static List<(string Name, CommandNode Node)> Of(IReadOnlyList<CommandNode> nodes)
    {
        var byName = nodes.ToLookup(node => Plain(node.FullName));
        var named = new List<(string, CommandNode)>();
        foreach (var node in nodes)
        {
            var name = Plain(node.FullName);
            var needsMark = name.Length > Longest || byName[name].Count() > 1;
            named.Add((needsMark ? Marked(name, node) : name, node));
        }

        return named;
    }

    /// <summary>The tools whose names pass the limit once a client has put <c>mcp__TREE__</c> ahead of them.</summary>
    public static IEnumerable<Problem> TooLong(CommandNode root)
    {
        var nodes = new ToolCatalog(root).All().Take(ToolIndex.MostTools + 1).ToList();
        var room = Longest - $"mcp__{root.TreeName}__".Length;
        var tools = nodes.Count > ToolIndex.MostTools ? [] : Of(nodes);
        foreach (var tool in tools.Where(tool => tool.Name.Length > room))
        {
            yield return new Problem(
                Severity.Warning,
                "ToolNameTooLong",
                tool.Node.Command.Source ?? tool.Node.CommandLine,
                $"The tool '{tool.Name}' may pass a client's limit of {Longest} characters, as clients put the server's "
                    + $"name ahead of it. Give the command a path of at most {room}."
            );
        }
    }

    /// <summary>The name of a property, which has the same limits.</summary>
    public static string Key(string name) => Plain(name[..Math.Min(name.Length, Longest - MarkLength)]);

    private static string Plain(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-' ? letter : '_'));

    private static string Marked(string name, CommandNode node)
    {
        var hash = Sha256.Of(string.Join('/', node.Path));
        var kept = name[..Math.Min(name.Length, Longest - MarkLength - 1)];
        return $"{kept}_{Convert.ToHexString(hash)[..MarkLength].ToLowerInvariant()}";
    }
}

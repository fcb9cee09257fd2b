using CliTree.Data;

namespace CliTree.Agents;

/// <summary>For a tree with more tools than clients take: three tools that find, explain and run the others.</summary>
internal static class ToolIndex
{
    public const string SearchName = "search";
    public const string DescribeName = "describe";
    public const string RunName = "run";

    // The lowest cap that a common client has.
    public const int MostTools = 40;

    private const int MostMatches = 50;

    public static ToolCard[] Cards(string tree)
    {
        var query = Text("Words to look for in names and help. Leave it out to list commands.");
        var command = Text("The command's name as search gives it, such as 'db migrate'.");
        var arguments = new Dictionary<string, object?>
        {
            ["type"] = "object",
            ["description"] = "The command's input, by the schema that describe gives.",
        };
        return
        [
            Card(SearchName, $"Finds commands of '{tree}'.", ToolSchema.Object(new() { ["query"] = query })) with
            {
                IsReadOnly = true,
            },
            Card(
                DescribeName,
                $"Gives the help and input schema of a command of '{tree}'.",
                ToolSchema.Object(new() { ["command"] = command }, "command")
            ) with
            {
                IsReadOnly = true,
            },
            Card(
                RunName,
                $"Runs a command of '{tree}'.",
                ToolSchema.Object(new() { ["command"] = command, ["arguments"] = arguments }, "command")
            ),
        ];
    }

    public static ToolResult Search(ToolCatalog catalog, DataRecord input)
    {
        var words = (input.GetValueOrDefault("query") as string ?? "").Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
        var matches = catalog
            .All()
            .Select(node => (Node: node, Score: Score(node, words)))
            .Where(match => match.Score > 0 || words.Length == 0)
            .OrderByDescending(match => match.Score)
            .ToList();
        var answer = new Dictionary<string, object?>
        {
            ["commands"] = matches.Take(MostMatches).Select(match => Line(match.Node)).ToArray(),
            ["total"] = matches.Count,
        };
        if (matches.Count > MostMatches)
        {
            answer["note"] = $"Only the best {MostMatches} are shown. Search for other words to see the rest.";
        }

        return ToolResult.Of(answer);
    }

    public static ToolResult Describe(CommandNode node)
    {
        var card = ToolCard.Of(node.FullName, node);
        return ToolResult.Of(
            new Dictionary<string, object?>
            {
                ["command"] = card.Name,
                ["description"] = card.Description,
                ["inputSchema"] = ToolJson.Parse(card.InputSchema),
                ["readOnly"] = card.IsReadOnly,
                ["destructive"] = card.IsDestructive,
            }
        );
    }

    /// <summary>The command that the input of describe or run names.</summary>
    /// <exception cref="UsageException">It names none that is served.</exception>
    public static CommandNode CommandIn(ToolCatalog catalog, DataRecord input)
    {
        if (input.GetValueOrDefault("command") is not string name)
        {
            throw new UsageException("Give 'command' as text, such as 'db migrate'.");
        }

        // A file's name may itself hold a space.
        return catalog.Find(name.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            ?? catalog.All().FirstOrDefault(node => node.FullName == name)
            ?? throw new UsageException($"There is no command '{name}'. Use {SearchName} to find one.");
    }

    /// <exception cref="UsageException">The input of run has something else there.</exception>
    public static DataRecord ArgumentsIn(DataRecord input)
    {
        if (input.Keys.FirstOrDefault(key => key is not ("command" or "arguments")) is { } stray)
        {
            throw new UsageException($"Put '{stray}' inside 'arguments'.");
        }

        return input.GetValueOrDefault("arguments") switch
        {
            null => new DataRecord([]),
            DataRecord arguments => arguments,
            _ => throw new UsageException("Give 'arguments' as an object."),
        };
    }

    private static Dictionary<string, object?> Line(CommandNode node) =>
        new()
        {
            ["command"] = node.FullName,
            ["summary"] = new Help.Placeholders(node, isForOthers: true).Line(node.Command.Summary),
        };

    // A word in the name counts most, and one in the long help least.
    private static int Score(CommandNode node, string[] words)
    {
        int Count(string? text) =>
            words.Count(word => text?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);
        return (4 * Count(node.FullName)) + (2 * Count(node.Command.Summary)) + Count(node.Command.Description);
    }

    private static Dictionary<string, object?> Text(string description) =>
        new() { ["type"] = "string", ["description"] = description };

    private static ToolCard Card(string name, string description, object schema) =>
        new(name, description, JsonValues.ToText(schema, indented: false));
}

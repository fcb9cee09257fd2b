using CliTree.Data;
using CliTree.Execution;
using CliTree.Help;

namespace CliTree.Agents;

/// <summary>What a client is told about one tool. The schema is JSON text, so that two cards compare by value.</summary>
internal sealed record ToolCard(string Name, string Description, string InputSchema)
{
    // Descriptions all go into the agent's context, so a manual-sized one is cut.
    private const int LongestDescription = 2000;

    public string? Title { get; init; }

    public bool IsReadOnly { get; init; }

    public bool IsDestructive { get; init; }

    public static ToolCard Of(string name, CommandNode node)
    {
        var placeholders = new Placeholders(node, isForOthers: true);
        var schema = ToolSchema.Of(ToolInput.Of(node), text => placeholders.Line(text));
        var isDestructive = CommandQuestion.QuestionFor(node) is not null;
        return new ToolCard(name, Describe(node, placeholders), JsonValues.ToText(schema, indented: false))
        {
            Title = TerminalText.Line(node.CommandLine),
            IsDestructive = isDestructive,
            IsReadOnly = !isDestructive && node.Lineage.Any(step => step.Command.ReadOnly),
        };
    }

    private static string Describe(CommandNode node, Placeholders placeholders)
    {
        var command = node.Command;
        List<string?> parts = [command.Summary ?? $"Runs '{node.CommandLine}'."];
        if (command.Deprecated is { } advice)
        {
            parts.Add($"Deprecated. {advice}".TrimEnd());
        }

        // An agent that must write the words itself needs to see how a line looks.
        if (command.TakesAnyWords)
        {
            parts.AddRange(command.Usage.Select(line => "Usage: " + line));
        }

        parts.Add(command.Description);
        parts.Add(SynopsisEntries.Of(command)?.ToString() is { Length: > 0 } words ? "It takes:\n" + words : null);
        parts.AddRange(command.Examples.Select(example => "Example: " + example));
        var text = placeholders.Block(string.Join("\n\n", parts.OfType<string>().Distinct()));
        if (text.Length <= LongestDescription)
        {
            return text;
        }

        var end = char.IsHighSurrogate(text[LongestDescription - 1]) ? LongestDescription - 1 : LongestDescription;
        return text[..end] + "… (cut)";
    }
}

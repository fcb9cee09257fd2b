using CliTree.Data;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree.Agents;

/// <summary>An agent's input as the line that a person would type, in which every value stays a value.</summary>
internal sealed class ToolLine
{
    private readonly List<Word> words = [];
    private readonly List<ToolInput> inputs;
    private readonly Dictionary<string, object> given = [];

    /// <exception cref="UsageException">The input does not fit the command.</exception>
    public ToolLine(CommandNode node, DataRecord input)
    {
        Node = node;
        inputs = ToolInput.Of(node);
        Take(input);
        foreach (var step in node.Lineage)
        {
            if (step.Parent is not null)
            {
                words.Add(new Word(step.Name));
            }

            // A group's flags stand ahead of the command's name, where they stay out of a program's own words.
            AddOptions(step);
            AddArguments(step);
        }
    }

    public CommandNode Node { get; }

    public IReadOnlyList<Word> Words => words;

    /// <summary>The line for a person to read.</summary>
    public override string ToString() =>
        string.Join(' ', words.Select(word => PosixQuoting.Quote(word.Text)).Prepend(Node.TreeName));

    /// <summary>The route that the parser found for these words, unless a value has led it elsewhere.</summary>
    /// <exception cref="UsageException">A value was read as a subcommand.</exception>
    public Route Check(Route route)
    {
        if (!route.Node.Path.SequenceEqual(Node.Path))
        {
            throw new UsageException(
                $"A value would be read as a command in place of '{Node.CommandLine}', so nothing was run."
            );
        }

        return route;
    }

    private void Take(DataRecord input)
    {
        foreach (var (key, value) in input)
        {
            if (!inputs.Exists(known => known.Key == key))
            {
                var keys = inputs.ConvertAll(known => known.Key);
                var choices = keys.Count == 0 ? "It takes none." : $"It takes: {string.Join(", ", keys)}.";
                throw new UsageException(
                    $"'{Node.CommandLine}' has no input '{key}'.{Spelling.Hint(key, keys)} {choices}"
                );
            }

            // Models often send null for what they mean to leave out.
            if (value is not null)
            {
                given[key] = value;
            }
        }
    }

    private void AddOptions(CommandNode owner)
    {
        foreach (var input in inputs.Where(input => input.Owner == owner && input.Parameter is Option))
        {
            if (given.TryGetValue(input.Key, out var value))
            {
                words.AddRange(new ToolValue(input, value, Node).AsOption());
            }
        }
    }

    private void AddArguments(CommandNode owner)
    {
        var declared = owner == Node ? ToolInput.ArgumentsOf(Node.Command) : Route.LeadingArguments(owner.Command);
        var skipped = new List<Argument>();
        foreach (var argument in declared)
        {
            var input = inputs.Find(known =>
                known.Owner == owner && known.Parameter is Argument own && own.Name == argument.Name
            );
            if (input is null || !given.TryGetValue(input.Key, out var value))
            {
                skipped.Add(argument);
                continue;
            }

            words.AddRange(skipped.Select(earlier => StandIn(earlier, input)));
            skipped.Clear();
            words.AddRange(new ToolValue(input, value, Node).AsArgument());
        }

        // The next command's name would be taken for a group's argument that is left out.
        if (owner != Node && skipped.Find(argument => argument.Required) is { } missing)
        {
            throw new UsageException($"Missing '{missing.Name}'.");
        }
    }

    // Arguments are known by their places, so none can be left out ahead of one that is given.
    private static Word StandIn(Argument skipped, ToolInput later) =>
        new(
            skipped.Default
                ?? throw new UsageException($"'{later.Key}' can be given only together with '{skipped.Name}'.")
        );
}

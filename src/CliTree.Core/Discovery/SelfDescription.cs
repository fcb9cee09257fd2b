using System.Text;
using System.Text.Json;
using CliTree.Data;
using CliTree.Parsing;

namespace CliTree.Discovery;

/// <summary>
/// Reads a program's answer to <c>--describe-commands</c> or <c>--help-opencli</c>. The first is a subset of the
/// second:
/// nested <c>commands</c> with <c>name</c>, <c>summary</c>, <c>aliases</c> and <c>defaultCommand</c>.
/// </summary>
internal static class SelfDescription
{
    private const int MostValues = 16;

    /// <summary>The program's command, with the subtree that it describes down to <paramref name="levels"/>.</summary>
    /// <exception cref="CliTreeException">The answer is not such a document.</exception>
    public static Command Read(
        string json,
        Command program,
        int levels,
        Func<Command, Detail, Inquiry, Command> describeLeaf
    )
    {
        var document = Parse(json);
        var top = document.GetValueOrDefault("command") as DataRecord ?? document;
        var described = Describe(top, program, levels, describeLeaf);
        if (document.GetValueOrDefault("info") is not DataRecord info)
        {
            return described;
        }

        return described with
        {
            Summary = described.Summary ?? Text(info, "summary"),
            Description = described.Description ?? Text(info, "description"),
            Version = Text(info, "version"),
        };
    }

    private static DataRecord Parse(string json)
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json));
            return JsonValues.Read(ref reader) as DataRecord ?? throw Fault("it is not an object");
        }
        catch (JsonException failure)
        {
            throw new CliTreeException(
                "ProbeFailed",
                $"printed bad JSON at line {failure.LineNumber + 1}, position {failure.BytePositionInLine + 1}",
                failure
            );
        }
    }

    private static Command Describe(
        DataRecord entry,
        Command command,
        int levels,
        Func<Command, Detail, Inquiry, Command> describeLeaf
    )
    {
        var children = new List<Command>();
        if (levels > 0)
        {
            var entries = Records(entry, "commands");
            children.AddRange(
                entries.Select(child => Describe(child, Child(child, command), levels - 1, describeLeaf))
            );
        }

        var options = Records(entry, "options").Select(ReadOption).ToList();
        var described = WithHelp(entry, command) with
        {
            ParsesItself = !command.IsParsed,
            Default = NonEmptyText(entry, "defaultCommand"),
            MenuWhenBare = true,
            Sources = [],
            Describe = describeLeaf,
        };

        // What the manifest declares wins over what the program says.
        if (!command.IsParsed)
        {
            var arguments = children.Count > 0 ? [] : ReadArguments(Records(entry, "arguments"));
            described = described with { Options = options, Arguments = arguments };
        }

        if (children.Count == 0)
        {
            return described;
        }

        // A group with options of its own has to get its words, in their order, as the program alone can read them.
        var group = described with { Sources = [new CommandList(children)], Describe = null };
        return options.Count > 0 ? group : group with { Kind = CommandKind.Group, Program = null };
    }

    // OpenCLI's draft has only a description, whose first line then serves as the summary.
    private static Command WithHelp(DataRecord entry, Command command)
    {
        var summary = Text(entry, "summary");
        var description = Text(entry, "description");
        var isOnlySummary = summary is null && description?.Contains('\n') == false;
        return command with
        {
            Summary = command.Summary ?? NonEmptyText(entry, "summary") ?? description?.Split('\n')[0],
            Description = command.Description ?? (isOnlySummary ? null : description),
            Hidden = command.Hidden || summary is "" || IsTrue(entry, "hidden"),
            Examples = [.. command.Examples, .. Texts(entry, "examples")],
        };
    }

    private static Command Child(DataRecord entry, Command parent)
    {
        var name = NonEmptyText(entry, "name") ?? throw Fault("a command has no name");
        return new Command(name)
        {
            Kind = CommandKind.Executable,
            Source = parent.Source,
            Aliases = Texts(entry, "aliases"),
            Program = parent.Program! with { Arguments = [.. parent.Program.Arguments, name] },
            Output = parent.Output,
            JsonInput = parent.JsonInput,
        };
    }

    private static Option ReadOption(DataRecord entry)
    {
        var flags = Texts(entry, "aliases")
            .Prepend(Text(entry, "name") ?? "")
            .Where(flag => flag.TrimStart('-').Length > 0)
            .Select(flag => flag[0] is '-' or '/' or '+' ? flag : Option.Dashed(flag))
            .Distinct()
            .ToList();
        var names = flags.Select(flag => flag.TrimStart('-')).Distinct().OrderBy(name => name.Length == 1).ToList();
        if (names.Count == 0)
        {
            throw Fault("an option has no name");
        }

        var values = Records(entry, "arguments").ToList();
        var declared = new Declaration(names[0]) { Aliases = names[1..], Spellings = flags };
        if (values is [var first, ..])
        {
            declared = WithValue(declared, first) with { Placeholder = Text(first, "name") ?? "value" };
        }

        return new Option(WithEntry(declared, entry), null)
        {
            Hidden = IsTrue(entry, "hidden"),
            Local = !IsTrue(entry, "recursive"),
            FurtherValues = [.. FurtherValues(values).Take(MostValues)],
        };
    }

    // An option takes a word for each of its arguments, and more for one whose arity has a higher minimum.
    private static IEnumerable<Argument> FurtherValues(List<DataRecord> values)
    {
        for (var at = 0; at < values.Count; at++)
        {
            var words = Arity(values[at]).Least;
            for (var word = at == 0 ? 1 : 0; word < words; word++)
            {
                yield return new Argument(DeclareArgument(values[at]) with { Required = true, Repeated = false }, null);
            }
        }
    }

    // The program enforces these itself, so they are eased into an order that the declaration rules accept.
    private static List<Argument> ReadArguments(IEnumerable<DataRecord> entries)
    {
        var arguments = new List<Argument>();
        foreach (var entry in entries.DistinctBy(entry => Text(entry, "name")))
        {
            var declared = DeclareArgument(entry);
            declared = declared with
            {
                Required = declared.Required && arguments.TrueForAll(earlier => earlier.Required),
                Repeated = Arity(entry).Most is null or > 1,
            };
            arguments.Add(new Argument(declared, null) { Hidden = IsTrue(entry, "hidden") });
            if (declared.Repeated)
            {
                break;
            }
        }

        return arguments;
    }

    private static Declaration DeclareArgument(DataRecord entry) =>
        WithEntry(WithValue(new Declaration(Text(entry, "name") ?? "value"), entry), entry);

    private static Declaration WithEntry(Declaration declared, DataRecord entry) =>
        declared with
        {
            Summary = Text(entry, "summary") ?? Text(entry, "description"),
            Required = IsTrue(entry, "required"),
        };

    private static Declaration WithValue(Declaration declared, DataRecord value)
    {
        var choices = Texts(value, "acceptedValues");
        var (least, most) = Arity(value);
        return declared with
        {
            Repeated = most is null || most > Math.Max(least, 1),
            Type = choices.Count > 0 ? DataTypes.Choice(choices) : null,
        };
    }

    // With no arity there is one value. An arity with no maximum has no limit.
    private static (long Least, long? Most) Arity(DataRecord value)
    {
        if (value.GetValueOrDefault("arity") is not DataRecord arity)
        {
            return (1, 1);
        }

        return (arity.GetValueOrDefault("minimum") as long? ?? 1, arity.GetValueOrDefault("maximum") as long?);
    }

    private static string? NonEmptyText(DataRecord entry, string key) =>
        Text(entry, key) is { Length: > 0 } text ? text : null;

    private static bool IsTrue(DataRecord entry, string key) => entry.GetValueOrDefault(key) is true;

    private static string? Text(DataRecord entry, string key) => entry.GetValueOrDefault(key) as string;

    private static List<string> Texts(DataRecord entry, string key) =>
        [.. (entry.GetValueOrDefault(key) as object?[] ?? []).OfType<string>()];

    private static IEnumerable<DataRecord> Records(DataRecord entry, string key) =>
        entry.GetValueOrDefault(key) switch
        {
            null => [],
            object?[] items => items.Select(item =>
                item as DataRecord ?? throw Fault($"an item of '{key}' is not an object")
            ),
            _ => throw Fault($"'{key}' is not a list"),
        };

    private static CliTreeException Fault(string cause) =>
        new("ProbeFailed", $"printed JSON that describes no commands: {cause}");
}

using System.Text;
using System.Text.Json;
using CliTree.Data;
using CliTree.Parsing;

namespace CliTree.Discovery;

/// <summary>
/// Reads a program's answer to <c>--describe-commands</c> or <c>--help-opencli</c>. The first is a subset of the second:
/// nested <c>commands</c> with <c>name</c>, <c>summary</c>, <c>aliases</c> and <c>defaultCommand</c>.
/// </summary>
internal static class SelfDescription
{
    /// <summary>The program's command, with the subtree that it describes down to <paramref name="levels"/>.</summary>
    /// <exception cref="CliTreeException">The answer is not such a document.</exception>
    public static Command Read(
        string json,
        Command program,
        int levels,
        Func<Command, Interest, Inquiry, Command> describeLeaf
    )
    {
        try
        {
            var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(json));
            var document = JsonValues.Read(ref reader) as DataRecord ?? throw Fault("it is not an object");
            var info = document.GetValueOrDefault("info") as DataRecord;
            var described = Describe(
                document.GetValueOrDefault("command") as DataRecord ?? document,
                program,
                levels,
                describeLeaf
            );
            return info is null
                ? described
                : described with
                {
                    Summary = described.Summary ?? Text(info, "summary"),
                    Description = described.Description ?? Text(info, "description"),
                    Version = Text(info, "version"),
                };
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
        Func<Command, Interest, Inquiry, Command> describeLeaf
    )
    {
        // OpenCLI's draft has only a description, whose first line then serves as the summary.
        var (summary, description) = (Text(entry, "summary"), Text(entry, "description"));
        var children =
            levels <= 0
                ? []
                : Records(entry, "commands")
                    .Select(child => Describe(child, Child(child, command), levels - 1, describeLeaf))
                    .ToList();
        var options = Records(entry, "options").Select(ReadOption).ToList();
        return command with
        {
            Summary = command.Summary ?? (summary is { Length: > 0 } ? summary : description?.Split('\n')[0]),
            Description = command.Description
                ?? (summary is null && description?.Contains('\n') == false ? null : description),
            Hidden = command.Hidden || summary is "" || IsTrue(entry, "hidden"),
            Examples = [.. command.Examples, .. Texts(entry, "examples")],
            Options = command.IsParsed ? command.Options : options,
            Arguments =
                command.IsParsed ? command.Arguments
                : children.Count > 0 ? []
                : ReadArguments(Records(entry, "arguments")),
            ParsesItself = !command.IsParsed,
            Sources = children.Count > 0 ? [new CommandList(children)] : [],
            Default = Text(entry, "defaultCommand") is { Length: > 0 } name ? name : null,
            MenuWhenBare = true,
            Kind = children.Count > 0 && options.Count == 0 ? CommandKind.Group : command.Kind,

            // A group with options of its own has to get its words, in their order, as the program alone can read them.
            Program = children.Count > 0 && options.Count == 0 ? null : command.Program,
            Describe = children.Count > 0 ? null : describeLeaf,
        };
    }

    private static Command Child(DataRecord entry, Command parent)
    {
        var name = Text(entry, "name") is { Length: > 0 } given ? given : throw Fault("a command has no name");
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
        var names = Texts(entry, "aliases")
            .Prepend(Text(entry, "name") ?? "")
            .Select(name => name.TrimStart('-'))
            .Where(name => name.Length > 0)
            .Distinct()
            .OrderBy(name => name.Length == 1)
            .ToList();
        var value = Records(entry, "arguments").FirstOrDefault();
        var declared = Declare(names.FirstOrDefault() ?? throw Fault("an option has no name"), entry, value) with
        {
            Aliases = names[1..],
            Placeholder = value is null ? null : Text(value, "name") ?? "value",
        };
        return new Option(declared, null) { Hidden = IsTrue(entry, "hidden"), Local = !IsTrue(entry, "recursive") };
    }

    // The program enforces these itself, so they are eased into an order that the declaration rules accept.
    private static List<Argument> ReadArguments(IEnumerable<DataRecord> entries)
    {
        var arguments = new List<Argument>();
        foreach (
            var entry in entries
                .DistinctBy(entry => Text(entry, "name"))
                .TakeWhile(_ => arguments is not [.., { Repeated: true }])
        )
        {
            var declared = Declare(Text(entry, "name") ?? "value", entry, entry);
            arguments.Add(
                new Argument(
                    declared with
                    {
                        Required = declared.Required && arguments.TrueForAll(earlier => earlier.Required),
                    },
                    null
                )
                {
                    Hidden = IsTrue(entry, "hidden"),
                }
            );
        }

        return arguments;
    }

    private static Declaration Declare(string name, DataRecord entry, DataRecord? value) =>
        new(name)
        {
            Summary = Text(entry, "summary") ?? Text(entry, "description"),
            Required = IsTrue(entry, "required"),
            Repeated =
                value?.GetValueOrDefault("arity") is DataRecord arity
                && arity.GetValueOrDefault("maximum") is null or > 1L,
            Type =
                value is not null && Texts(value, "acceptedValues") is { Count: > 0 } choices
                    ? DataTypes.Choice(choices)
                    : null,
        };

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

using CliTree.Data;
using CliTree.Help;

namespace CliTree.Export;

/// <summary>The tree in the JSON of OpenCLI's draft 0.1. What the draft has no field for, such as a default, goes in <c>metadata</c>.</summary>
internal static class OpenCliDocument
{
    public static string Write(CommandNode root)
    {
        var top = root.In(root.Inquiry.For(Interest.Help));
        var text = new Placeholders(top, isForOthers: true);
        var info = Record(
            ("title", top.CommandLine),
            ("summary", text.Line(top.Command.Summary)),
            ("description", text.Block(top.Command.Description)),
            ("version", top.Command.Version ?? "0.0.0")
        );
        return JsonValues.ToText(
                Record([
                    ("opencli", "0.1"),
                    ("metadata", Metadata(("generator", TreeExport.Mark))),
                    ("info", info),
                    .. Contents(top, text),
                ]),
                indented: true
            ) + "\n";
    }

    // Absent, false and empty all mean the default.
    private static DataRecord Record(params (string Key, object? Value)[] fields) =>
        new([
            .. fields
                .Where(field => field.Value is not (null or false or object?[] { Length: 0 }))
                .Select(field => KeyValuePair.Create(field.Key, field.Value)),
        ]);

    private static object?[] List<T>(IEnumerable<T> items) => [.. items.Cast<object?>()];

    private static object?[] Metadata(params (string Name, object? Value)[] all) =>
        List(Record(all).Pairs.Select(pair => Record(("name", pair.Key), ("value", pair.Value))));

    private static (string, object?)[] Contents(CommandNode node, Placeholders text) =>
        [
            ("arguments", List(node.Command.Arguments.Select(argument => Describe(argument, text)))),
            (
                "options",
                List(
                    node.Command.Options.Where(option => !option.Hidden || option.PowerShellName is null)
                        .Select(option => Describe(option, node.Command.HasChildren, text))
                )
            ),
            ("examples", List(node.Command.Examples.Select(example => text.Block(example)))),
            (
                "commands",
                List(
                    TreeWalk
                        .Below(node, includeHidden: true, levels: 1)
                        .Where(child =>
                            !child.IsBuiltIn
                            && child.Outline.Kind != CommandKind.Broken
                            && (child.IsListed || child.Command.Hidden)
                        )
                        .Select(Describe)
                )
            ),
        ];

    // The draft has no summary: readers take the description's first line.
    private static DataRecord Describe(CommandNode node)
    {
        var (command, text) = (node.Command, new Placeholders(node, isForOthers: true));
        var description =
            $"{text.Line(command.Summary)}\n\n{text.Block(command.Description ?? command.OwnHelp)}".Trim();
        return Record([
            ("name", node.Name),
            ("aliases", List(command.Aliases)),
            ("description", description.Length > 0 ? description : null),
            ("hidden", command.Hidden),
            ("metadata", Metadata(("deprecated", command.Deprecated), ("default-command", command.Default))),
            .. Contents(node, text),
        ]);
    }

    private static DataRecord Describe(Option option, bool hasChildren, Placeholders text) =>
        Record(
            ("name", option.ToString()),
            ("aliases", List(option.Aliases.Select(Option.Dashed))),
            ("description", text.Line(option.Summary)),
            ("required", option.Required),
            ("recursive", hasChildren && !option.Local),
            ("hidden", option.Hidden),
            (
                "arguments",
                option.IsSwitch
                    ? null
                    : List([
                        Record(
                            ("name", option.Name),
                            ("required", true),
                            ("arity", Arity(1, option.Repeated ? null : 1)),
                            ("acceptedValues", List(option.Type.Choices))
                        ),
                    ])
            ),
            ("metadata", Metadata(option))
        );

    private static DataRecord Describe(Argument argument, Placeholders text) =>
        Record(
            ("name", argument.Name),
            ("description", text.Line(argument.Summary)),
            ("required", argument.Required),
            ("hidden", argument.Hidden),
            ("arity", Arity(argument.Least ?? (argument.Required ? 1 : 0), argument.Repeated ? argument.Most : 1)),
            ("acceptedValues", List(argument.Type.Choices)),
            ("metadata", Metadata(argument))
        );

    // A maximum of null is no limit; left out, it would be one.
    private static DataRecord Arity(long least, long? most) => new([new("minimum", least), new("maximum", most)]);

    private static object?[] Metadata(Parameter parameter) =>
        Metadata(
            ("type", parameter.Type.Choices.Count > 0 ? null : parameter.Type.Name),
            ("default", parameter.Default),
            ("min", parameter.Min),
            ("max", parameter.Max),
            ("pattern", parameter.Pattern),
            ("env", List(parameter.EnvironmentVariables))
        );
}

using CliTree.Data;
using CliTree.Help;

namespace CliTree.Export;

/// <summary>
/// The tree in the JSON of OpenCLI's draft 0.1. What the draft has no field for, such as a default, goes in
/// <c>metadata</c>.
/// </summary>
internal static class OpenCliDocument
{
    public static string Write(CommandNode root)
    {
        var top = root.In(root.Inquiry.ForSurvey());
        var text = new Placeholders(top, isForOthers: true);
        var info = Record(
            ("title", top.CommandLine),
            ("summary", text.Line(top.Command.Summary)),
            ("description", text.Block(top.Command.Description)),
            ("version", top.Command.Version ?? "0.0.0")
        );
        var document = Record([
            ("opencli", "0.1"),
            ("metadata", Metadata(("generator", TreeExport.Mark))),
            ("info", info),
            .. Contents(top, text),
        ]);
        return JsonValues.ToText(document, indented: true) + "\n";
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

    private static (string, object?)[] Contents(CommandNode node, Placeholders text)
    {
        var command = node.Command;
        var options = command.Options.Where(option => !option.Hidden || option.PowerShellName is null);
        var children = TreeWalk.Below(node, includeHidden: true, levels: 1).Where(IsExported);
        return
        [
            ("arguments", List(command.Arguments.Select(argument => Describe(argument, text)))),
            ("options", List(options.Select(option => Describe(option, command.HasChildren, text)))),
            ("examples", List(command.Examples.Select(example => text.Block(example)))),
            ("commands", List(children.Select(Describe))),
        ];
    }

    private static bool IsExported(CommandNode node) =>
        !node.IsBuiltIn && node.Outline.Kind != CommandKind.Broken && (node.IsListed || node.Command.Hidden);

    // The draft has no summary: readers take the description's first line.
    private static DataRecord Describe(CommandNode node)
    {
        var command = node.Command;
        var text = new Placeholders(node, isForOthers: true);
        var description =
            $"{text.Line(command.Summary)}\n\n{text.Block(command.Description ?? command.OwnHelp)}".Trim();
        return Record([
            ("name", node.Name),
            ("aliases", List(command.Aliases.Distinct())),
            ("description", description.Length > 0 ? description : null),
            ("hidden", command.Hidden),
            ("metadata", Metadata(("deprecated", command.Deprecated), ("default-command", command.Default))),
            .. Contents(node, text),
        ]);
    }

    private static DataRecord Describe(Option option, bool hasChildren, Placeholders text) =>
        Record(
            ("name", option.ToString()),
            ("aliases", List(option.Flags.Except([option.ToString()]))),
            ("description", text.Line(option.Summary)),
            ("required", option.Required),
            ("recursive", hasChildren && !option.Local),
            ("hidden", option.Hidden),
            ("arguments", option.IsSwitch ? null : ValuesOf(option, text)),
            ("metadata", Metadata(option))
        );

    private static object?[] ValuesOf(Option option, Placeholders text)
    {
        var name = option.FurtherValues.Count > 0 ? option.Placeholder : option.Name;
        var first = Record(
            ("name", name),
            ("required", true),
            ("arity", Arity(1, option.Repeated ? null : 1)),
            ("acceptedValues", List(option.Type.Choices))
        );
        return [first, .. option.FurtherValues.Select(value => Describe(value, text))];
    }

    private static DataRecord Describe(Argument argument, Placeholders text)
    {
        var least = argument.Least ?? (argument.Required ? 1 : 0);
        var most = argument.Repeated ? argument.Most : 1;
        return Record(
            ("name", argument.Name),
            ("description", text.Line(argument.Summary)),
            ("required", argument.Required),
            ("hidden", argument.Hidden),
            ("arity", Arity(least, most)),
            ("acceptedValues", List(argument.Type.Choices)),
            ("metadata", Metadata(argument))
        );
    }

    // With no maximum there is no limit. The schema allows no null for that.
    private static DataRecord Arity(long least, long? most) => Record(("minimum", least), ("maximum", most));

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

using CliTree.Parsing;

namespace CliTree.Help;

/// <summary>How a command is called: in its author's words, else inferred from its declaration.</summary>
internal static class UsageLine
{
    /// <summary>A misuse of a command, with that command's usage below the cause.</summary>
    public static UsageException WithUsageOf(this UsageException misuse, CommandNode node)
    {
        if (misuse.HasUsage)
        {
            return misuse;
        }

        return new UsageException($"{misuse.Message}\nUsage: {Of(node)[0]}".TrimStart()) { HasUsage = true };
    }

    public static string[] Of(CommandNode node, UsageStyle? style = null, Placeholders? placeholders = null) =>
        node.Command.Usage.Count > 0
            ? [.. node.Command.Usage.Select(line => (placeholders ?? new Placeholders(node)).Line(line))]
            :
            [
                .. (
                    (style ?? node.TreeOptions.Help?.UsageStyle) == UsageStyle.Regex
                        ? RegexUsage.Of(node)
                        : Conventional(node)
                ).Select(words => TerminalText.Line(string.Join(' ', words))),
            ];

    /// <summary>The flags that its help lists. A program that parses its own words inherits none.</summary>
    public static List<Option> OptionsOf(CommandNode node) =>
        [
            .. (node.Command.IsRunnable && !node.Command.IsParsed ? node.Command.Options : node.OptionsInScope()).Where(
                option => !option.Hidden
            ),
        ];

    private static IEnumerable<IEnumerable<string>> Conventional(CommandNode node)
    {
        var command = node.Command;
        var path = string.Join(
            ' ',
            node.Lineage.SelectMany(step =>
                (step == node ? [] : Route.LeadingArguments(step.Command)).Select(Form).Prepend(step.Name)
            )
        );
        var options = OptionsOf(node);
        IEnumerable<string> flags =
        [
            .. options.Exists(option => !option.Required && option.Position is null)
                ? ["[options]"]
                : Array.Empty<string>(),
            .. options
                .Where(option => option.Required || option.Position is not null)
                .OrderBy(option => option.Position ?? -1)
                .Select(Form),
        ];
        var lines = new List<IEnumerable<string>>();
        if (command.IsRunnable)
        {
            lines.Add(
                command.TakesAnyWords
                    ? ["[<args>...]"]
                    : flags.Concat(command.Arguments.Where(argument => !argument.Hidden).Select(Form))
            );
        }

        if (command.HasChildren || !command.IsRunnable)
        {
            lines.Add([
                .. flags,
                .. Route.LeadingArguments(command).Select(Form),
                command.Default is null ? "<command>" : "[<command>]",
                "[<args>...]",
            ]);
        }

        return lines.Select(words => words.Prepend(path));
    }

    /// <summary><c>-e, --env &lt;dev|prod&gt;</c>; a PowerShell script's parameter keeps its own spelling.</summary>
    public static string Label(Option option, bool asPowerShell) =>
        (asPowerShell && option.PowerShellName is { } name ? "-" + name : string.Join(", ", option.Flags))
        + Value(option);

    public static string Form(Argument argument)
    {
        var form =
            $"<{(argument.Type.Choices.Count > 0 && argument.Name == string.Join('-', argument.Type.Choices) ? argument.Type.Name : argument.Name)}>{(argument.Repeated ? "..." : "")}";
        return argument.Required || argument.Least > 0 ? form : $"[{form}]";
    }

    private static string Form(Option option)
    {
        var form = option.Position is null
            ? option + Value(option)
            : $"<{option.Name}>{(option.Repeated ? "..." : "")}";
        return option.Required ? form : $"[{form}]";
    }

    private static string Value(Option option)
    {
        if (option.IsSwitch)
        {
            return "";
        }

        var further = string.Concat(option.FurtherValues.Select(value => $" {value}"));
        var dots = option.Repeated ? "..." : "";
        return $" <{option.Placeholder ?? option.Type.Name}>{further}{dots}";
    }
}

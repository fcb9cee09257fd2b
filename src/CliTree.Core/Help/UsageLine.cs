using CliTree.Parsing;

namespace CliTree.Help;

/// <summary>How a command is called: in its author's words, else inferred from its declaration.</summary>
internal static class UsageLine
{
    public static IReadOnlyList<string> Of(CommandNode node)
    {
        var command = node.Command;
        if (command.Usage.Count > 0)
        {
            return [.. command.Usage.Select(TerminalText.Line)];
        }

        var path = string.Join(' ', node.Lineage.SelectMany(step => (step == node ? [] : Route.LeadingArguments(step.Command)).Select(Form).Prepend(step.Name)));
        var options = (command.IsRunnable && !command.IsParsed ? command.Options : node.OptionsInScope()).Where(option => !option.Hidden).ToList();
        IEnumerable<string> flags = [.. options.Exists(option => !option.Required && option.Position is null) ? ["[options]"] : Array.Empty<string>(), .. options.Where(option => option.Required || option.Position is not null).OrderBy(option => option.Position ?? -1).Select(Form)];
        var lines = new List<IEnumerable<string>>();
        if (command.IsRunnable)
        {
            lines.Add(command.IsParsed || command.Options.Count + command.Arguments.Count > 0 ? flags.Concat(command.Arguments.Where(argument => !argument.Hidden).Select(Form)) : ["[<args>...]"]);
        }

        if (command.HasChildren || !command.IsRunnable)
        {
            lines.Add([.. flags, .. Route.LeadingArguments(command).Select(Form), command.Default is null ? "<command>" : "[<command>]", "[<args>...]"]);
        }

        return [.. lines.Select(words => TerminalText.Line(string.Join(' ', words.Prepend(path))))];
    }

    /// <summary><c>-e, --env &lt;dev|prod&gt;</c>; a PowerShell script's parameter keeps its own spelling.</summary>
    public static string Label(Option option, bool asPowerShell) =>
        (asPowerShell && option.PowerShellName is { } name ? "-" + name : string.Join(", ", option.Flags)) + Value(option);

    public static string Form(Argument argument)
    {
        var form = $"<{(argument.Type.Choices.Count > 0 && argument.Name == string.Join('-', argument.Type.Choices) ? argument.Type.Name : argument.Name)}>{(argument.Repeated ? "..." : "")}";
        return argument.Required || argument.Least > 0 ? form : $"[{form}]";
    }

    private static string Form(Option option)
    {
        var form = option.Position is null ? option + Value(option) : $"<{option.Name}>{(option.Repeated ? "..." : "")}";
        return option.Required ? form : $"[{form}]";
    }

    private static string Value(Option option) => option.IsSwitch ? "" : $" <{option.Placeholder ?? option.Type.Name}>{(option.Repeated ? "..." : "")}";
}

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

    public static string[] Of(CommandNode node, UsageStyle? style = null, Placeholders? placeholders = null)
    {
        if (node.Command.Usage.Count > 0)
        {
            placeholders ??= new Placeholders(node);
            return [.. node.Command.Usage.Select(line => placeholders.Line(CallSpelling.InUsage(line, node)))];
        }

        var isRegex = (style ?? node.TreeOptions.Help?.UsageStyle) == UsageStyle.Regex;
        var lines = isRegex ? RegexUsage.Of(node) : Conventional(node);
        return [.. lines.Select(words => TerminalText.Line(string.Join(' ', words)))];
    }

    /// <summary>The flags that its help lists. A program that parses its own words inherits none.</summary>
    public static List<Option> OptionsOf(CommandNode node)
    {
        var options = node.Command is { IsRunnable: true, IsParsed: false }
            ? node.Command.Options
            : node.OptionsInScope();
        return [.. options.Append(node.YesFlag).OfType<Option>().Where(option => !option.Hidden)];
    }

    /// <summary>The names that lead to a command, with the arguments that its groups take between them.</summary>
    public static List<string> PathOf(CommandNode node, Func<Argument, string> form)
    {
        var words = new List<string>();
        foreach (var group in node.Lineage.SkipLast(1))
        {
            words.Add(group.Name);
            words.AddRange(Route.LeadingArguments(group.Command).Select(form));
        }

        words.Add(node.Name);
        return words;
    }

    private static IEnumerable<IEnumerable<string>> Conventional(CommandNode node)
    {
        var command = node.Command;
        var path = PathOf(node, Form);
        var flags = FlagsOf(node);
        if (command is { IsRunnable: true, TakesAnyWords: true })
        {
            yield return [.. path, "[<args>...]"];
        }
        else if (command.IsRunnable)
        {
            yield return [.. path, .. flags, .. command.Arguments.Where(argument => !argument.Hidden).Select(Form)];
        }

        if (command.HasChildren || !command.IsRunnable)
        {
            var subcommand = command.Default is null ? "<command>" : "[<command>]";
            yield return
            [
                .. path,
                .. flags,
                .. Route.LeadingArguments(command).Select(Form),
                subcommand,
                "[<args>...]",
            ];
        }
    }

    // Those that are required or have a position are spelled out.
    private static List<string> FlagsOf(CommandNode node)
    {
        var options = OptionsOf(node);
        var spelled = options.FindAll(option => option.Required || option.Position is not null);
        var words = spelled.OrderBy(option => option.Position ?? -1).Select(Form).ToList();
        if (spelled.Count < options.Count)
        {
            words.Insert(0, "[options]");
        }

        return words;
    }

    /// <summary><c>-e, --env &lt;dev|prod&gt;</c>; a PowerShell script's parameter keeps its own spelling.</summary>
    public static string Label(Option option, bool asPowerShell) =>
        (asPowerShell && option.PowerShellName is { } name ? "-" + name : string.Join(", ", option.Flags))
        + Value(option);

    public static string Form(Argument argument)
    {
        var choices = argument.Type.Choices;
        var isNamedByChoices = choices.Count > 0 && argument.Name == string.Join('-', choices);
        var name = isNamedByChoices ? argument.Type.Name : argument.Name;
        var form = argument.Repeated ? $"<{name}>..." : $"<{name}>";
        return argument.Required || argument.Least > 0 ? form : $"[{form}]";
    }

    private static string Form(Option option)
    {
        var byPosition = option.Repeated ? $"<{option.Name}>..." : $"<{option.Name}>";
        var form = option.Position is null ? option + Value(option) : byPosition;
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

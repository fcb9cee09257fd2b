using CliTree.Parsing;

namespace CliTree.Help;

/// <summary>Usage as Bonzai writes it: a regular expression over words, with values to supply in capitals.</summary>
internal static class RegexUsage
{
    private const int MostNames = 12;

    public static IEnumerable<IEnumerable<string>> Of(CommandNode node)
    {
        var command = node.Command;
        string[] start =
        [
            .. UsageLine.PathOf(node, Form),
            .. UsageLine.OptionsOf(node).Where(option => !option.FeedsConfig).Select(Form),
        ];
        if (command.IsRunnable)
        {
            yield return start.Concat(
                command.TakesAnyWords ? ["ARGS*"] : command.Arguments.Where(argument => !argument.Hidden).Select(Form)
            );
        }

        if (command.HasChildren || !command.IsRunnable)
        {
            yield return [.. start, .. Route.LeadingArguments(command).Select(Form), Subcommand(node)];
        }
    }

    private static string Subcommand(CommandNode node)
    {
        var names = node.Children()
            .Where(child => child.IsListed && (node.IsBuiltIn || !child.IsBuiltIn))
            .Take(MostNames + 1)
            .Select(child => Either([.. HelpPage.Shown(child.Outline.Aliases), child.Name]))
            .ToList();
        var choice = names.Count is 0 or > MostNames ? "COMMAND" : Either(names);
        return node.Command.Default is null ? choice : choice + "?";
    }

    private static string Either(IReadOnlyList<string> words) =>
        words is [var only] ? only : $"({string.Join('|', words)})";

    private static string Value(Parameter parameter, string name) =>
        parameter.Type.Choices.Count > 0 ? $"({string.Join('|', parameter.Type.Choices)})" : name.ToUpperInvariant();

    private static string Form(Argument argument)
    {
        var least = argument.Least ?? (argument.Required ? 1 : 0);
        var most = argument.Repeated ? argument.Most : 1;
        return Value(argument, argument.Name) + Count(least, most);
    }

    private static string Form(Option option)
    {
        var count = Count(option.Required ? 1 : 0, option.Repeated || option.Counted ? null : 1);
        var flags = option.Flags.ToList();
        return option.IsSwitch
            ? $"({string.Join('|', flags)}){count}"
            : $"({Either(flags)} {Value(option, option.Name)}){count}";
    }

    private static string Count(int least, int? most) =>
        (least, most) switch
        {
            (1, 1) => "",
            (0, 1) => "?",
            (0, null) => "*",
            (1, null) => "+",
            _ when least == most => $"{{{least}}}",
            (0, _) => $"{{,{most}}}",
            _ => $"{{{least},{most}}}",
        };
}

namespace CliTree.Help;

/// <summary>What a page says of the words that were read from a program's source or its help.</summary>
/// <param name="synopsis">What was read.</param>
/// <param name="told">The words that the author's own text explains already.</param>
internal sealed class SynopsisEntries(Synopsis synopsis, HashSet<string> told)
{
    /// <summary>For the page that shows the command's own help, or else its description. Null where nothing was read.</summary>
    public static SynopsisEntries? ForPage(Command command) =>
        command.OwnHelp is { } own ? Beside(command, WordsOf(own)) : Of(command);

    /// <summary>For a text that has the command's description.</summary>
    public static SynopsisEntries? Of(Command command) =>
        Beside(command, (command.Description ?? "").Split('\n').SelectMany(line => WordsOf(line).Take(1)));

    public IEnumerable<HelpEntry> Arguments =>
        synopsis.Operands.Select(operand => Entry($"<{ValueOf(operand)}>", operand.Summary));

    public IEnumerable<HelpEntry> Options => FlagsOf(synopsis);

    /// <summary>Its subcommands at every depth, each followed by its own flags.</summary>
    public IEnumerable<HelpEntry> Commands =>
        AreTold(synopsis.Subcommands.Select(command => command.Names))
        && synopsis.Subcommands.TrueForAll(command => command.Subcommands.Count == 0 && !FlagsOf(command).Any())
            ? []
            : CommandsOf(synopsis, "");

    /// <summary>All of it as plain text, a line an entry.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            Arguments.Concat(Options).Concat(Commands).Select(entry => $"{entry.Label}  {entry.Text}".TrimEnd())
        );

    private static SynopsisEntries? Beside(Command command, IEnumerable<string> told) =>
        Synopsis.Of(command) is { } synopsis ? new SynopsisEntries(synopsis, [.. told]) : null;

    private static string[] WordsOf(string text) =>
        text.Split(" \t\n,|=:[]{}()<>".ToCharArray(), StringSplitOptions.RemoveEmptyEntries);

    private static HelpEntry Entry(string label, string? summary) =>
        new(TerminalText.Line(label), TerminalText.Line(summary ?? ""), []);

    private static string? ValueOf(SynopsisEntry entry) =>
        entry.Choices.Count > 0 ? string.Join('|', entry.Choices) : entry.Value;

    private static string Label(SynopsisEntry flag)
    {
        var spellings = string.Join(", ", flag.Spellings.OrderBy(spelling => spelling.Length > 2));
        return (ValueOf(flag), flag.Place) switch
        {
            (null, _) => spellings,
            (var value, ValuePlace.Attached) => $"{spellings}=<{value}>",
            (var value, ValuePlace.Optional) => $"{spellings} [<{value}>]",
            (var value, _) => $"{spellings} <{value}>",
        };
    }

    private IEnumerable<HelpEntry> CommandsOf(Synopsis group, string path)
    {
        foreach (var command in group.Subcommands)
        {
            var operands = string.Concat(command.Operands.Select(operand => $" <{ValueOf(operand)}>"));
            yield return Entry(path + string.Join(", ", command.Names) + operands, command.Summary);
            var own = FlagsOf(command).Select(flag => flag with { Label = "  " + flag.Label });
            foreach (var entry in own.Concat(CommandsOf(command, $"{path}{command.Names[0]} ")))
            {
                yield return entry;
            }
        }
    }

    // Like every page, it has no row for the flag that asks for help.
    private IEnumerable<HelpEntry> FlagsOf(Synopsis command)
    {
        var flags = command.Flags.FindAll(flag => !flag.Spellings.Contains("--help"));
        return AreTold(flags.Select(flag => flag.Spellings))
            ? []
            : flags.Select(flag => Entry(Label(flag), flag.Summary));
    }

    // An author's own table is not repeated below itself.
    private bool AreTold(IEnumerable<IReadOnlyList<string>> entries) => entries.All(told.Overlaps);
}

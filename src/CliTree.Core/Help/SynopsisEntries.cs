namespace CliTree.Help;

/// <summary>What a page says of the words that were read from a program's source or its help.</summary>
internal sealed class SynopsisEntries(Synopsis synopsis, string? description)
{
    /// <summary>Null where nothing was read, and where the program's own help is shown instead.</summary>
    public static SynopsisEntries? Of(Command command) =>
        command.OwnHelp is null && Synopsis.Of(command) is { } synopsis
            ? new SynopsisEntries(synopsis, command.Description)
            : null;

    public IEnumerable<HelpEntry> Arguments =>
        synopsis.Operands.Select(operand => Entry($"<{ValueOf(operand)}>", operand.Summary));

    public IEnumerable<HelpEntry> Options => FlagsOf(synopsis);

    /// <summary>Its subcommands at every depth, each followed by its own flags.</summary>
    public IEnumerable<HelpEntry> Commands =>
        AreInDescription(synopsis.Subcommands.Select(command => command.Names))
        && synopsis.Subcommands.TrueForAll(command => command.IsEmpty)
            ? []
            : CommandsOf(synopsis, "");

    /// <summary>All of it as plain text, a line an entry.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            Arguments.Concat(Options).Concat(Commands).Select(entry => $"{entry.Label}  {entry.Text}".TrimEnd())
        );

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
        return AreInDescription(flags.Select(flag => flag.Spellings))
            ? []
            : flags.Select(flag => Entry(Label(flag), flag.Summary));
    }

    // An author's own table is not repeated below itself.
    private bool AreInDescription(IEnumerable<IReadOnlyList<string>> entries)
    {
        var starts = (description ?? "")
            .Split('\n')
            .Select(line => line.Trim().Split(' ', '\t', ',', '|', '=', ':')[0]);
        return entries.All(starts.ToHashSet().Overlaps);
    }
}

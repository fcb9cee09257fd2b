namespace CliTree.Tests.Discovery;

/// <summary>A synopsis as the files of cases write it: a line an entry, with a subcommand's own further in.</summary>
internal static class SynopsisText
{
    public static string Of(Synopsis? synopsis) => synopsis is null ? "" : string.Join('\n', Lines(synopsis));

    private static IEnumerable<string> Lines(Synopsis synopsis) =>
        [
            .. synopsis.Flags.Concat(synopsis.Operands).Select(Line),
            .. synopsis.Subcommands.SelectMany(command =>
                Lines(command)
                    .Select(line => "  " + line)
                    .Prepend(Told(string.Join(", ", command.Names), command.Summary))
            ),
        ];

    private static string Line(SynopsisEntry entry)
    {
        var name = entry.Choices.Count > 0 ? string.Join('|', entry.Choices) : entry.Value;
        var value = (name, entry.Place) switch
        {
            (null, _) => "",
            (_, ValuePlace.Optional) => $" [{name}]",
            (_, ValuePlace.Attached) => $"=<{name}>",
            _ => $" <{name}>",
        };
        return Told((string.Join(", ", entry.Spellings) + value).TrimStart(), entry.Summary);
    }

    private static string Told(string label, string? summary) => summary is null ? label : $"{label}: {summary}";
}

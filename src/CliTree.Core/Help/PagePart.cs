namespace CliTree.Help;

/// <summary>One part of a page. The terminal and every exported manual draw the same parts in the same order.</summary>
internal sealed record PagePart(string? Heading, params Block[] Blocks)
{
    public static IEnumerable<PagePart> Of(HelpPage page) =>
        All(page).Where(part => part.Blocks is not ([] or [Table { Rows: [] }] or [Verbatim { Lines.Count: 0 }]));

    private static IEnumerable<PagePart> All(HelpPage page)
    {
        if (page.OwnHelp is { } own && page.Sections.Count == 0)
        {
            return
            [
                new(null, new Verbatim(own.Split('\n'))),
                new("Commands", TableOf(page.Subcommands)),
                new("Options", TableOf(page.ReadOptions)),
            ];
        }

        var command = page.Command;
        var menus = page
            .Sections.Select(section => section.Items.Select(item => MenuRow(page, item)).ToArray())
            .ToArray();
        return
        [
            new(null, page.Read(command.Prolog)),
            new(null, page.Summary is null ? [] : [Paragraph.Of(page.Summary)]),
            new(null, DeprecationOf(page)),
            new("Usage", new Verbatim(page.Usage)),
            new(null, page.Read(page.WrittenDescription)),
            new("Aliases", page.Aliases.Count > 0 ? [Paragraph.Of(string.Join(", ", page.Aliases))] : []),
            new("Arguments", TableOf(page.Arguments)),
            .. page.Sections.Select(
                (section, at) => new PagePart(section.Heading, new Table(menus[at], menus) { IsMenu = true })
            ),
            new("Commands", TableOf(page.Subcommands)),
            new("Options", TableOf(page.Options)),
            new("Configuration", TableOf(page.Settings)),
            new("Variables", TableOf(page.Variables)),
            new("Examples", new Verbatim(Spaced(page.Examples))),
            .. command.Sections.Zip(page.OwnSections, (written, shown) =>
                new PagePart(shown.Title, page.Read(written.Text))
            ),
            new("Not honoured", LinesOf(command.Caveats.Select(TerminalText.Line).Select(PlainRuns))),
            new("Links", LinesOf(page.Links.Select(LinkRuns))),
            new("Version", LinesOf(page.Legal.Prepend(page.Version).OfType<string>().Select(PlainRuns))),
            new(null, page.Read(command.Epilog)),
        ];
    }

    private static Row MenuRow(HelpPage page, MenuItem item) =>
        new(
            item.Aliases.Count == 0 ? item.Name : $"{item.Name}, {string.Join(", ", item.Aliases)}",
            item.Summary,
            $"{page.Name} {item.Name}"
        );

    private static Table TableOf(IReadOnlyList<HelpEntry> entries) =>
        new([.. entries.Select(entry => new Row(entry.Label, entry.Text))]);

    private static Block[] DeprecationOf(HelpPage page) =>
        page.Deprecated is null ? [] : [Paragraph.Of($"Deprecated. {page.Deprecated}".TrimEnd(), RunStyle.Strong)];

    // Examples of several lines need a gap between them.
    private static string[] Spaced(IReadOnlyList<string> examples)
    {
        var gap = examples.Any(example => example.Contains('\n')) ? "\n\n" : "\n";
        return examples.Count == 0 ? [] : string.Join(gap, examples).Split('\n');
    }

    /// <summary>One paragraph whose line ends are kept; nothing when there are no lines.</summary>
    private static Block[] LinesOf(IEnumerable<Run[]> lines)
    {
        var runs = lines.SelectMany(line => line.Append(Run.LineEnd(0))).SkipLast(1).ToArray();
        return runs.Length == 0 ? [] : [new Paragraph(runs)];
    }

    private static Run[] PlainRuns(string line) => [new Run(line)];

    private static Run[] LinkRuns(HelpLink link) =>
        [
            new Run(link.Title.Length > 0 ? link.Title + ": " : ""),
            new Run(link.Url, Url: HelpLink.IsWebAddress(link.Url) ? link.Url : null),
        ];
}

namespace CliTree.Help;

/// <summary>Lays a help page out as lines for a terminal or a pipe.</summary>
internal static class TextPage
{
    private const int WidestLabel = 34;

    public static List<string> Render(HelpPage page, bool color)
    {
        if (page.OwnHelp is { } own && page.Sections.Count == 0)
        {
            return [.. own.Split('\n')];
        }

        var lines = new List<string>();
        string Paint(string code, string text) => color ? $"\e[{code}m{text}\e[0m" : text;
        void Block(string? heading, IEnumerable<string> body)
        {
            var indented = body.Select(line => heading is null || line.Length == 0 ? line : "  " + line).ToList();
            if (indented.Count > 0)
            {
                lines.AddRange(lines.Count > 0 ? [""] : []);
                lines.AddRange(heading is null ? indented : indented.Prepend(Paint("1", heading.ToUpperInvariant())));
            }
        }

        IEnumerable<string> Columns(IEnumerable<(string Label, string Text)> rows, int width) =>
            rows.Select(row => row.Text.Length == 0 ? Paint("36", row.Label) : Paint("36", row.Label) + new string(' ', Math.Max(width - row.Label.Length, 0) + 2) + row.Text);
        IEnumerable<string> Entries(IReadOnlyList<HelpEntry> entries) =>
            Columns(entries.Select(entry => (entry.Label, string.Join(' ', entry.Notes.Select(note => $"[{note}]").Prepend(entry.Summary)).Trim())), Width(entries.Select(entry => entry.Label)));

        Block(null, page.Summary is null ? [] : [page.Summary]);
        Block(null, page.Deprecated is null ? [] : [Paint("33", $"Deprecated. {page.Deprecated}".TrimEnd())]);
        Block("Usage", page.Usage);
        Block(null, page.Description?.Split('\n') ?? []);
        Block("Aliases", page.Aliases.Count > 0 ? [string.Join(", ", page.Aliases)] : []);
        Block("Arguments", Entries(page.Arguments));
        var width = Width(page.Sections.SelectMany(section => section.Items).Select(Label));
        foreach (var section in page.Sections)
        {
            Block(section.Heading, Columns(section.Items.Select(item => (Label(item), item.Summary)), width));
        }

        Block("Options", Entries(page.Options));
        Block("Examples", page.Examples.SelectMany(example => example.Split('\n')));
        return lines;
    }

    private static string Label(MenuItem item) => item.Aliases.Count == 0 ? item.Name : $"{item.Name}, {string.Join(", ", item.Aliases)}";

    private static int Width(IEnumerable<string> labels) => labels.Select(label => label.Length).Where(length => length <= WidestLabel).DefaultIfEmpty().Max();
}

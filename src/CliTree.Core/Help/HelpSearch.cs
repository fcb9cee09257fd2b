namespace CliTree.Help;

/// <summary>Finds the commands whose help holds every word: those named so first, then those summarised so.</summary>
internal static class HelpSearch
{
    private const int Context = 30;

    public static Row[] Find(CommandNode group, string query)
    {
        var words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool HasAll(string text) =>
            Array.TrueForAll(words, word => text.Contains(word, StringComparison.OrdinalIgnoreCase));
        var found = new List<(int Rank, Row Row)>();
        foreach (var page in HelpPage.AllFrom(group).Skip(group.Depth == 0 ? 1 : 0))
        {
            var (names, body) = (string.Join(' ', page.Aliases.Prepend(page.Node.FullName)), BodyOf(page));
            var heading = $"{names} {page.Summary}";
            if (HasAll($"{heading} {body}"))
            {
                var unseen = Array.Find(words, word => !heading.Contains(word, StringComparison.OrdinalIgnoreCase));
                var text = $"{page.Summary} {(unseen is null ? "" : Excerpt(body, unseen))}".Trim();
                found.Add(
                    (
                        HasAll(names) ? 0
                        : unseen is null ? 1
                        : 2,
                        new Row(TerminalText.Line(page.Node.FullName), text)
                    )
                );
            }
        }

        return [.. found.OrderBy(match => match.Rank).Select(match => match.Row)];
    }

    // A menu's lines and inherited flags are other commands' text, and would make every neighbour a match.
    private static string BodyOf(HelpPage page)
    {
        string?[] texts =
        [
            page.Prolog,
            page.Description,
            page.OwnHelp,
            page.Epilog,
            .. page.Command.Usage.Count > 0 ? page.Usage : [],
            .. page.Examples,
            .. page
                .Arguments.Concat(page.Settings)
                .Concat(page.Variables)
                .Concat(page.Options.Take(page.Command.Options.Count(option => !option.Hidden)))
                .Select(entry => $"{entry.Label} {entry.Text}"),
            .. page.OwnSections.Select(section => $"{section.Title} {section.Text}"),
        ];
        return string.Join(
            ' ',
            texts
                .OfType<string>()
                .SelectMany(text => text.Split([' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries))
        );
    }

    private static string Excerpt(string body, string word)
    {
        var at = body.IndexOf(word, StringComparison.OrdinalIgnoreCase);
        var start = at <= Context ? 0 : body.LastIndexOf(' ', at - Context) + 1;
        var end = body.IndexOf(' ', Math.Min(at + word.Length + Context, body.Length)) is >= 0 and var gap
            ? gap
            : body.Length;
        return $"({(start > 0 ? "..." : "")}{body[start..end]}{(end < body.Length ? "..." : "")})";
    }
}

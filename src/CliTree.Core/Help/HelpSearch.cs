namespace CliTree.Help;

/// <summary>Finds the commands whose help holds every word: those named so first, then those summarised so.</summary>
internal static class HelpSearch
{
    private const int Context = 30;

    private enum Rank
    {
        ByName,
        BySummary,
        ByHelp,
    }

    public static Row[] Find(CommandNode group, string query)
    {
        var words = query.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var found = new List<(Rank Rank, Row Row)>();
        foreach (var page in HelpPage.AllFrom(group).Skip(group.Depth == 0 ? 1 : 0))
        {
            if (Match(page, words) is { } match)
            {
                found.Add(match);
            }
        }

        return [.. found.OrderBy(match => match.Rank).Select(match => match.Row)];
    }

    private static (Rank Rank, Row Row)? Match(HelpPage page, string[] words)
    {
        string? MissingFrom(string text) =>
            Array.Find(words, word => !text.Contains(word, StringComparison.OrdinalIgnoreCase));

        var label = TerminalText.Line(page.Node.FullName);
        var names = string.Join(' ', page.Aliases.Prepend(page.Node.FullName));
        var summary = MenuItem.Brief(page.Summary ?? "").Trim();
        var heading = $"{names} {summary}";
        if (MissingFrom(heading) is not { } unseen)
        {
            var rank = MissingFrom(names) is null ? Rank.ByName : Rank.BySummary;
            return (rank, new Row(label, summary));
        }

        var body = BodyOf(page);
        if (MissingFrom($"{heading} {body}") is not null)
        {
            return null;
        }

        return (Rank.ByHelp, new Row(label, $"{summary} {Excerpt(body, unseen)}".Trim()));
    }

    // A menu's lines and inherited flags are other commands' text, and would make every neighbour a match.
    private static string BodyOf(HelpPage page)
    {
        string?[] texts =
        [
            page.Summary,
            page.Prolog,
            page.Description,
            page.OwnHelp,
            page.Epilog,
            .. page.Command.Usage.Count > 0 ? page.Usage : [],
            .. page.Examples,
            .. page
                .Arguments.Concat(page.Settings)
                .Concat(page.Variables)
                .Concat(page.Subcommands)
                .Concat(page.ReadOptions)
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
        var gap = body.IndexOf(' ', Math.Min(at + word.Length + Context, body.Length));
        var end = gap < 0 ? body.Length : gap;
        var before = start > 0 ? "..." : "";
        var after = end < body.Length ? "..." : "";
        return $"({before}{body[start..end]}{after})";
    }
}

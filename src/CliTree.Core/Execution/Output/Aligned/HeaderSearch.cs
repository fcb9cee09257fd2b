namespace CliTree.Execution;

/// <summary>Finds the line that names a table's columns: the first one that the lines below it line up with.</summary>
internal static class HeaderSearch
{
    public const int RowsCompared = 20;

    private const int LinesTried = 40;

    // Rows line up with each other better than with their header, so the best line need not be the header.
    private const double ShareOfBest = 0.6;
    private const double Convincing = 0.65;
    private const double LeastOfRow = 0.3;

    /// <summary>The header's index in a sample that has a line of text.</summary>
    public static int Find(List<ScreenLine> sample)
    {
        var scores = Scores(sample);
        var enough = scores.Max() * ShareOfBest;
        return Math.Max(0, scores.FindIndex(score => score > 0 && score >= enough));
    }

    /// <summary>Whether the sample surely holds a header and a row, and not only remarks that come before them.</summary>
    public static bool IsConvincing(List<ScreenLine> sample) =>
        Content(sample) is [_, .., var last]
        && Scores(sample).Take(sample.IndexOf(last)).Any(score => score >= Convincing);

    public static List<ScreenLine> Content(List<ScreenLine> lines) =>
        lines.FindAll(line => !line.IsBlank && !line.IsRuler);

    /// <summary>The lines that seem to belong under a header, and may have a say in where its columns are.</summary>
    public static List<ScreenLine> RowsOf(ScreenLine header, List<ScreenLine> lines)
    {
        var rows = lines.FindAll(line => Agreement(header, line) >= LeastOfRow) is { Count: > 0 } found ? found : lines;
        var spaced = rows.FindAll(row => row.Phrases.Count > 1);
        return spaced.Count * 2 > rows.Count ? spaced : rows;
    }

    public static bool IsSentence(ScreenLine line) =>
        line is { Phrases.Count: 1, Words.Count: > 1 } && char.IsLower(line.Text[line.Words[^1].From]);

    private static List<double> Scores(List<ScreenLine> sample) =>
        [
            .. sample
                .Take(LinesTried)
                .Select((line, at) => line.IsBlank || line.IsRuler ? 0 : Score(line, sample[(at + 1)..])),
        ];

    private static double Score(ScreenLine line, List<ScreenLine> below)
    {
        var block = below.SkipWhile(next => next.IsBlank || next.IsRuler).TakeWhile(next => !next.IsBlank);
        var rows = Content([.. block.Take(RowsCompared)]);
        var hasRuler = below is [{ IsRuler: true }, ..] && line.Words.Count > 1;
        return Fit(line, rows) * Likelihood(line) * (hasRuler ? 1.5 : 1);
    }

    private static double Fit(ScreenLine line, List<ScreenLine> rows)
    {
        if (rows.Count == 0)
        {
            // It may be the header of an empty table.
            return line.Phrases.Count > 1 ? 0.5 : 0;
        }

        if (BarredLayout.OfHeader(line, rows) is not null)
        {
            return 1;
        }

        // The worse half may be a footer or another table.
        var agreements = rows.Select(row => Agreement(line, row)).OrderDescending();
        return agreements.Take((rows.Count + 1) / 2).Average();
    }

    // Names are seldom numbers, and a label with a colon starts a remark.
    private static double Likelihood(ScreenLine line)
    {
        var numbers = line.Words.Count(word => char.IsAsciiDigit(line.Text[word.From]));
        var isLabelled =
            line.SpanOf(line.Phrases[0])[^1] == ':'
            || line.SpanOf(line.Words[0])[^1] == ':'
            || line.Text.Contains(" : ", StringComparison.Ordinal);
        return (1 - (0.9 * numbers / line.Words.Count)) * (isLabelled ? 0.5 : 1);
    }

    /// <summary>From 0 to 1: how well a row stands under a line.</summary>
    private static double Agreement(ScreenLine line, ScreenLine row)
    {
        var covered = line.Words.FindAll(word => row.Words.Exists(word.Overlaps));
        var placed = covered.Count(word => row.Words.Exists(word.SharesEdge) || HasPhraseToItself(line, word, row));
        var named = row.Phrases.Select(phrase => line.Words.FindIndex(phrase.Overlaps)).Where(at => at >= 0);
        var agreement = (double)placed / Math.Max(covered.Count, 1) * named.Distinct().Count() / row.Phrases.Count;

        // Some tables are not lined up at all.
        var isProse = line.Phrases.Count == 1;
        var hasAsMany =
            (!isProse && line.Phrases.Count == row.Phrases.Count)
            || (line.Words.Count == row.Words.Count && (!isProse || row.Phrases.Count == 1));
        agreement = Math.Max(agreement, hasAsMany ? 0.8 : 0);

        // Two sentences line up by chance.
        return isProse && row.Phrases.Count == 1 ? agreement * 0.5 : agreement;
    }

    // A centred name shares no edge with its values, nor does the second word of a name.
    private static bool HasPhraseToItself(ScreenLine line, Stretch word, ScreenLine row) =>
        line.Phrases.Count > 1
        && row.Phrases.FindAll(line.Phrases.Find(word.Overlaps).Overlaps) is [var only]
        && line.Phrases.Count(only.Overlaps) == 1;
}

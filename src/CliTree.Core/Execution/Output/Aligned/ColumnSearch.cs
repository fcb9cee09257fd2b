namespace CliTree.Execution;

/// <summary>Finds where the columns of a table stand, when only spaces part them.</summary>
internal static class ColumnSearch
{
    /// <summary>The names in a header. A first column that has none is an empty stretch of its text.</summary>
    public static List<Stretch> InHeader(ScreenLine header, ScreenLine? ruler, List<ScreenLine> rows)
    {
        var words = header.Words;
        var isWordByWord = IsWordByWord(header, rows);
        var leanings = words
            .Select((word, at) => at == 0 || word.IsApart ? 0 : Leaning(header, at, ruler, rows, isWordByWord))
            .ToList();
        var isTight = leanings.Exists(leaning => leaning > 0);
        var names = header.Joined(at =>
            !words[at].IsApart && (leanings[at] == 0 ? ContinuesName(header, at, isTight) : leanings[at] < 0)
        );
        return Unnamed(names[0], rows) is { } first ? [first, .. names] : names;
    }

    /// <summary>The columns of rows that have no header. The last takes all that is left. Null unless they line up.</summary>
    public static List<Stretch>? InRows(List<ScreenLine> rows, int count)
    {
        var full = rows.FindAll(row => row.Words.Count >= count) is { Count: > 0 } found ? found : rows;

        // A few rows that overflow must not close a gap.
        var blocks = Blocks(full, spared: 0);
        blocks = blocks.Count >= count ? blocks : Blocks(full, spared: full.Count / 4);

        var hasEnoughWideGaps = blocks.Count(block => block.IsApart) >= count - 1;
        var columns = new List<Stretch>();
        foreach (var block in blocks)
        {
            if (columns.Count == 0 || (columns.Count < count && (block.IsApart || !hasEnoughWideGaps)))
            {
                columns.Add(block);
            }
            else
            {
                columns[^1] = columns[^1].Through(block);
            }
        }

        // A gap that runs through a few rows may be chance.
        bool IsFlush(Stretch column) =>
            full.Count(row => row.Words.Exists(column.SharesEdge)) * 3
            >= full.Count(row => row.Words.Exists(column.Overlaps)) * 2;
        var isProse =
            full.TrueForAll(row => row.Phrases.Count == 1) && full.Exists(row => !row.Phrases[0].Overlaps(columns[^1]));
        var isChance = isProse || !columns.TrueForAll(IsFlush);
        return columns.Count == count && !isChance ? columns : null;
    }

    /// <summary>
    /// For a word one space after another: above zero where it names a column of its own, below where the two are one
    /// name, and zero where nothing tells.
    /// </summary>
    private static double Leaning(
        ScreenLine header,
        int at,
        ScreenLine? ruler,
        List<ScreenLine> rows,
        bool isWordByWord
    )
    {
        var (left, right) = (header.Words[at - 1], header.Words[at]);
        if (ruler is { Words.Count: > 1 } && ruler.Words.Exists(left.Overlaps) && ruler.Words.Exists(right.Overlaps))
        {
            return ruler.Words.Exists(stroke => stroke.Overlaps(left) && stroke.Overlaps(right)) ? -1 : 1;
        }

        return isWordByWord ? 1 : rows.Sum(row => Vote(header, left, right, row));
    }

    // Rows that are not lined up still tell by their number of words.
    private static bool IsWordByWord(ScreenLine header, List<ScreenLine> rows)
    {
        bool IsLinedUp(ScreenLine row) =>
            row.Phrases.Count > 1 && row.Phrases.TrueForAll(phrase => header.Phrases.Exists(phrase.SharesEdge));
        return rows.TrueForAll(row => row.Words.Count == header.Words.Count) && !rows.TrueForAll(IsLinedUp);
    }

    private static double Vote(ScreenLine header, Stretch left, Stretch right, ScreenLine row)
    {
        var both = left.Through(right);
        var under = row.Words.FindAll(both.Overlaps);

        // A row that lines up with no name here may have been pushed along.
        var isInPlace = row
            .Phrases.Where(both.Overlaps)
            .Concat(under)
            .Any(text => header.Words.Exists(text.SharesEdge));
        var weight = isInPlace ? 1 : 0.2;
        if (under.Exists(word => word.Start <= left.End && left.End < word.End))
        {
            return -weight;
        }

        if (under.Exists(left.Overlaps) && under.Exists(right.Overlaps))
        {
            return under.Exists(right.SharesEdge) ? weight : 0.4 * weight;
        }

        // With one side empty, the other may still show an edge in the middle of the two. That only breaks a tie.
        var showsEdge = under.Exists(word =>
            (word.Start == right.Start && word.End != right.End) || (word.End == left.End && word.Start > left.Start)
        );
        return showsEdge || (under.Exists(left.Overlaps) && StartsNextName(header, right, row)) ? 0.01 : 0;
    }

    // A word with nothing under it goes with the value to its right, unless that starts with a later word.
    private static bool StartsNextName(ScreenLine header, Stretch word, ScreenLine row) =>
        row.Words.Find(next => next.Start >= word.End) is { IsApart: true } value
        && header.Phrases.Find(word.Overlaps).Overlaps(value)
        && !header.Words.Exists(later => later.Start == value.Start && later.End != value.End);

    // Where single spaces part other columns, an empty one is no wider than its name. Names of several words mix cases.
    private static bool ContinuesName(ScreenLine header, int at, bool isTight)
    {
        var words = header.Words;
        var both = header.TextOf(words[at - 1].Through(words[at]));
        var mixesCases = both.Any(char.IsUpper) && both.Any(char.IsLower);
        return !isTight || mixesCases || (at + 1 < words.Count && words[at + 1].IsApart);
    }

    private static Stretch? Unnamed(Stretch firstName, List<ScreenLine> rows)
    {
        // "1.2 GB" under a name that is flush right is one value.
        bool HasLabel(ScreenLine row) =>
            row.Words.FindIndex(word => word.End > firstName.Start) is > 0 and var next
            && (
                row.Words[next].IsApart
                || row.Words[next].End != firstName.End
                || !row.TextOf(row.Words[0]).Any(char.IsLetterOrDigit)
            );

        var labels = rows.Where(HasLabel).Select(row => row.Words[0]).ToList();
        return labels.Count == 0
            ? null
            : new Stretch(0, 0, labels.Min(word => word.Start), labels.Max(word => word.End));
    }

    // The stretches in which more than the spared number of rows have text.
    private static List<Stretch> Blocks(List<ScreenLine> rows, int spared)
    {
        var filled = new int[rows.Max(row => row.Words[^1].End) + 1];
        foreach (var word in rows.SelectMany(row => row.Words))
        {
            for (var cell = word.Start; cell < word.End; cell++)
            {
                filled[cell]++;
            }
        }

        return new ScreenLine(0, string.Concat(filled.Select(count => count > spared ? 'x' : ' '))).Words;
    }
}

using System.Text;

namespace CliTree.Execution;

/// <summary>
/// Cuts rows that spaces line up. Most are cut where the columns stand. For one that overflows, every way to deal its
/// words out to the columns has a cost, and the cheapest wins.
/// </summary>
internal sealed class SpacedLayout : ITableLayout
{
    private const double Oddity = SpacedColumn.Oddity;

    // Words beyond one for each column and this many more go to the last cell, which bounds the search.
    private const int MostWordsDealt = 24;
    private const int MostColumnsSearched = 48;

    private readonly SpacedColumn[] columns;

    private SpacedLayout(IEnumerable<SpacedColumn> columns) => this.columns = [.. columns];

    /// <summary>Whether each row of the sample has one word for each column.</summary>
    private bool IsWordByWord { get; init; }

    private bool HasWideGaps { get; init; }

    /// <summary>The layout that some rows show under these names, which need not be one by places.</summary>
    public static ITableLayout Of(List<Stretch> names, List<ScreenLine> rows)
    {
        var guess = new SpacedLayout(names.Select((name, at) => new SpacedColumn(name, isLast: at == names.Count - 1)));
        var dealt = rows.Select(guess.Best).Where(deal => deal.Cells >= Math.Min(2, names.Count)).ToList();
        var isWordByWord = rows.Count > 0 && rows.TrueForAll(row => row.Words.Count == names.Count);
        if (dealt.Count == 0)
        {
            return isWordByWord ? new WordLayout(names.Count) : guess;
        }

        var costs = dealt.Select(deal => deal.Cost).Order().ToList();
        var (low, usual) = (costs[(costs.Count - 1) / 4], costs[(costs.Count - 1) / 2]);
        if (usual > (isWordByWord ? Oddity / 3 : Math.Max(Oddity, names.Count * Oddity / 3)))
        {
            return new WordLayout(names.Count);
        }

        // The rows that fit best show what the columns are like.
        var clean = dealt.FindAll(deal => deal.Cost <= low + (isWordByWord ? 0 : Oddity / 2));
        return new SpacedLayout(
            guess.columns.Select((column, at) => new SpacedColumn(column, clean.ConvertAll(deal => deal[at])))
        )
        {
            IsWordByWord = isWordByWord && clean.TrueForAll(deal => deal.Cells == names.Count),
            HasWideGaps = clean.TrueForAll(deal => deal.Line.Phrases.Count > 1),
        };
    }

    public string?[]? Cut(ScreenLine line, bool isDoubtful)
    {
        var deal = InPlace(line);
        if (deal.Cost + deal.CostOfEmpties >= Oddity)
        {
            deal = Remeasured(line) ?? (isDoubtful ? null : ByCount(line)) ?? Cheapest(line);
        }

        return IsRow(deal, isDoubtful) ? deal.Texts() : null;
    }

    private bool IsRow(Deal deal, bool isDoubtful)
    {
        var line = deal.Line;
        if (columns.Length == 1)
        {
            return true;
        }

        if (deal.Cells == 1)
        {
            var isRemark = isDoubtful || line.Text[line.Words[^1].To - 1] is '.' or ':';
            return deal.Cost < Oddity && !isRemark;
        }

        if (isDoubtful)
        {
            return deal.Cost < Oddity;
        }

        var isProse = HasWideGaps && line.Phrases.Count == 1 && line.Words.Count > columns.Length;
        return isProse
            ? deal.Cost + deal.CostOfEmpties < deal.Cells * Oddity * 0.7
            : deal.Cost < deal.Cells * Oddity * 1.2;
    }

    private Deal Best(ScreenLine line)
    {
        var cheapest = Cheapest(line);
        return Remeasured(line) is { } other && other.Cost < cheapest.Cost ? other : cheapest;
    }

    private Deal InPlace(ScreenLine line)
    {
        var firsts = new int[columns.Length + 1];
        var at = 0;
        for (var next = 1; next < columns.Length; next++)
        {
            var column = columns[next];
            while (
                at < line.Words.Count
                && line.Words[at].Start < column.Earliest
                && line.Words[at].End <= column.Name.Start
            )
            {
                at++;
            }

            firsts[next] = at;
        }

        firsts[^1] = line.Words.Count;
        return Priced(line, firsts);
    }

    // Many programs pad to a number of characters or of bytes, whatever the screen makes of them.
    private Deal? Remeasured(ScreenLine line)
    {
        if (line.IsAscii)
        {
            return null;
        }

        Func<string, int>[] measures = [word => word.EnumerateRunes().Count(), Encoding.UTF8.GetByteCount];
        return measures
            .Select(measure => InPlace(new ScreenLine(line.Number, line.Text, measure)))
            .FirstOrDefault(deal => deal.Cost < Oddity);
    }

    // Wherever they stand, as many phrases as there are columns are the cells. So may words be.
    private Deal? ByCount(ScreenLine line)
    {
        int[] firsts;
        if (line.Phrases.Count == columns.Length && ArePartedWidely())
        {
            firsts = [.. line.Phrases.Select(phrase => line.Words.FindIndex(word => word.From == phrase.From))];
        }
        else if (IsWordByWord && line.Words.Count == columns.Length)
        {
            firsts = [.. Enumerable.Range(0, columns.Length)];
        }
        else
        {
            return null;
        }

        return new Deal(line, [.. firsts, line.Words.Count], 0, 0, columns.Length);
    }

    private bool ArePartedWidely() => columns.Skip(1).All(column => column.Name.IsApart);

    private Deal Cheapest(ScreenLine line)
    {
        var plain = InPlace(line);
        if (plain.Cost + plain.CostOfEmpties == 0 || columns.Length > MostColumnsSearched)
        {
            return plain;
        }

        // best[c, w] is the cheapest way to deal the first w words out to the first c columns.
        var count = Math.Min(line.Words.Count, columns.Length + MostWordsDealt);
        var best = new (double Cost, int Shift, int First)?[columns.Length + 1, count + 1];
        best[0, 0] = (0, 0, 0);
        for (var column = 0; column < columns.Length; column++)
        {
            for (var first = 0; first <= count; first++)
            {
                if (best[column, first] is not var (cost, shift, _) || cost > plain.Cost + plain.CostOfEmpties)
                {
                    continue;
                }

                for (var end = column == columns.Length - 1 ? count : first; end <= count; end++)
                {
                    var placing = Place(column, line, first, end, shift);
                    if (!(best[column + 1, end]?.Cost <= cost + placing.Cost))
                    {
                        best[column + 1, end] = (cost + placing.Cost, placing.Shift, first);
                    }
                }
            }
        }

        if (best[columns.Length, count] is null)
        {
            return plain;
        }

        var firsts = new int[columns.Length + 1];
        firsts[^1] = count;
        for (var column = columns.Length; column > 0; column--)
        {
            firsts[column - 1] = best[column, firsts[column]]!.Value.First;
        }

        firsts[^1] = line.Words.Count;
        return Priced(line, firsts);
    }

    private Placing Place(int column, ScreenLine line, int first, int end, int shift)
    {
        if (first == end)
        {
            return new Placing(columns[column].CostOfEmpty, shift);
        }

        var placing = columns[column].Place(line, first, end, shift);
        var start = line.Words[first].Start - Math.Min(shift, 0);
        var stop = line.Words[end - 1].End - Math.Max(placing.Shift, 0);
        var covered = 0;
        for (var other = column - 1; other >= 0 && columns[other].Name.End > start; other--)
        {
            covered++;
        }

        for (var other = column + 1; other < columns.Length && columns[other].Name.Start < stop; other++)
        {
            covered++;
        }

        // A single word cannot help how long it is.
        return placing with
        {
            Cost = placing.Cost + (Oddity * Math.Min(covered, end - first)),
        };
    }

    private Deal Priced(ScreenLine line, int[] firsts)
    {
        var (cost, costOfEmpties, cells, shift) = (0.0, 0.0, 0, 0);
        for (var column = 0; column < columns.Length; column++)
        {
            var placing = Place(column, line, firsts[column], firsts[column + 1], shift);
            shift = placing.Shift;
            if (firsts[column] == firsts[column + 1])
            {
                costOfEmpties += placing.Cost;
                continue;
            }

            cost += placing.Cost;
            cells++;
        }

        return new Deal(line, firsts, cost, costOfEmpties, cells);
    }

    /// <summary>A row's words, dealt out to the columns.</summary>
    /// <param name="Line">The row.</param>
    /// <param name="Firsts">The index of each column's first word, and then the number of words.</param>
    /// <param name="Cost">What is odd about the cells that have text.</param>
    /// <param name="CostOfEmpties">What is odd about the others.</param>
    /// <param name="Cells">How many have text.</param>
    private sealed record Deal(ScreenLine Line, int[] Firsts, double Cost, double CostOfEmpties, int Cells)
    {
        public (ScreenLine Line, int First, int End) this[int column] => (Line, Firsts[column], Firsts[column + 1]);

        public string?[] Texts()
        {
            var texts = new string?[Firsts.Length - 1];
            for (var column = 0; column < texts.Length; column++)
            {
                var (_, first, end) = this[column];
                texts[column] = first == end ? null : Line.TextOf(Line.Words[first].Through(Line.Words[end - 1]));
            }

            return texts;
        }
    }
}

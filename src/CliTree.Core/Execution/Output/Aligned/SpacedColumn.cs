using CliTree.Data;

namespace CliTree.Execution;

/// <summary>What it costs to take some words for a column's cell, and how far they stand from their place.</summary>
internal readonly record struct Placing(double Cost, int Shift);

/// <summary>One column of a table that spaces line up: where its cells stand, and what they are like.</summary>
internal sealed class SpacedColumn
{
    /// <summary>The cost of one thing that is out of the ordinary.</summary>
    public const double Oddity = 1;

    private readonly int left;
    private readonly int right;
    private readonly bool isLast;
    private readonly bool isFlushRight;
    private readonly bool isRagged;
    private readonly bool holdsNumbers;
    private readonly bool holdsSingleWords;
    private readonly bool holdsWideGaps;

    /// <summary>A column of which only the name's place is known.</summary>
    public SpacedColumn(Stretch name, bool isLast)
    {
        Name = name;
        (left, right, Earliest) = (name.Start, name.End, name.Start);
        this.isLast = isLast;
        isRagged = true;
        CostOfEmpty = Oddity / 2;
    }

    /// <summary>The same column, once some rows have been cut.</summary>
    public SpacedColumn(SpacedColumn known, List<(ScreenLine Line, int First, int End)> cells)
        : this(known.Name, known.isLast)
    {
        var filled = cells.FindAll(cell => cell.End > cell.First);
        CostOfEmpty = filled.Count == cells.Count ? 2 * Oddity : 0.05;
        if (filled.Count == 0)
        {
            return;
        }

        var places = filled.ConvertAll(cell => cell.Line.Words[cell.First].Through(cell.Line.Words[cell.End - 1]));
        var (start, starting) = Commonest(places.Select(place => place.Start), Name.Start);
        var (end, ending) = Commonest(places.Select(place => place.End), Name.End);
        left = starting * 2 > places.Count ? start : left;
        right = ending * 2 > places.Count ? end : right;
        isFlushRight = ending > starting || (ending == starting && start != Name.Start);
        isRagged = Math.Max(starting, ending) * 4 < places.Count * 3;
        Earliest = Math.Min(Name.Start, places.Min(place => place.Start));
        holdsNumbers = filled.Zip(places).All(cell => IsNumber(cell.First.Line.SpanOf(cell.Second)));
        holdsSingleWords = filled.TrueForAll(cell => cell.End == cell.First + 1);
        holdsWideGaps = filled.Exists(cell => WideGaps(cell.Line, cell.First, cell.End) > 0);
    }

    public Stretch Name { get; }

    /// <summary>The first cell of the screen that its text is known to fill.</summary>
    public int Earliest { get; }

    public double CostOfEmpty { get; }

    /// <summary>Takes the words from <paramref name="first"/> up to <paramref name="end"/> for its cell.</summary>
    /// <param name="line">The row.</param>
    /// <param name="first">The index of the first word.</param>
    /// <param name="end">The index after the last.</param>
    /// <param name="shift">How far the cell before stood from its place.</param>
    public Placing Place(ScreenLine line, int first, int end, int shift)
    {
        var cell = line.Words[first].Through(line.Words[end - 1]);
        var isPushed = first > 0 && cell.End > right && line.Words[first - 1].End >= Math.Min(cell.Start - 2, Earliest);
        var placing = Position(cell, shift, isPushed);

        // A number where one belongs speaks for itself, however far it was pushed.
        var isExpected = isPushed && holdsNumbers && placing.Cost > Oddity / 2 && IsNumber(line.SpanOf(cell));
        return placing with { Cost = isExpected ? 0.3 : placing.Cost + CostOfContent(line, cell, first, end) };
    }

    private static bool IsNumber(ReadOnlySpan<char> text) => WrittenNumber.Of(text) is not null || text is "-";

    private static (int Value, int Count) Commonest(IEnumerable<int> values, int preferred) =>
        values
            .GroupBy(value => value)
            .Select(same => (same.Key, Count: same.Count()))
            .MaxBy(same => (2 * same.Count) + (same.Key == preferred ? 1 : 0));

    private static int WideGaps(ScreenLine line, int first, int end)
    {
        var count = 0;
        for (var at = first + 1; at < end; at++)
        {
            count += line.Words[at].IsApart ? 1 : 0;
        }

        return count;
    }

    private Placing Position(Stretch cell, int shift, bool isPushed)
    {
        if (cell.Start == left || cell.End == right)
        {
            return new Placing(0, 0);
        }

        // A value that overflows moves all that follows it by the same amount.
        if (cell.Start == left + shift || cell.End == right + shift)
        {
            return new Placing(0.2, shift);
        }

        var ownShift = isFlushRight ? cell.End - right : cell.Start - left;
        var distance = Math.Max(cell.Start - Math.Max(right, Name.End), Earliest - cell.End);
        if (distance < 0)
        {
            return isRagged ? new Placing(0.3, shift) : new Placing(Oddity, ownShift);
        }

        return new Placing(isPushed ? 1.2 * Oddity : (1.5 * Oddity) + (distance / 4.0), ownShift);
    }

    // The last column is often free text.
    private double CostOfContent(ScreenLine line, Stretch cell, int first, int end)
    {
        var cost = holdsNumbers && !IsNumber(line.SpanOf(cell)) ? 1.5 * Oddity : 0;
        if (end == first + 1)
        {
            return cost;
        }

        var gaps = holdsWideGaps ? 0 : WideGaps(line, first, end);
        var (forGaps, forWords) = isLast ? (Math.Min(gaps, 1) * 0.5, 0.3) : (gaps * 2 * Oddity, 1.5 * Oddity);
        return cost + forGaps + (holdsSingleWords ? forWords : 0) + (holdsNumbers ? Oddity : 0);
    }
}

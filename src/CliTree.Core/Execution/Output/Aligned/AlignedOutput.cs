using System.Diagnostics;

namespace CliTree.Execution;

/// <summary>How the lines of one table are cut into cells.</summary>
internal interface ITableLayout
{
    /// <summary>The cells, with null for an empty one; null for a line that is no row.</summary>
    /// <param name="line">The line.</param>
    /// <param name="isDoubtful">Whether the table seemed to have ended, so that only a clean fit will do.</param>
    string?[]? Cut(ScreenLine line, bool isDoubtful);
}

/// <summary>Reads a table that was printed for people. It learns the columns from a sample, and then streams.</summary>
internal sealed class AlignedOutput(OutputRule rule, OutputSource source) : LineOutput(source)
{
    private const int SampleLines = 200;

    // A program that watches something prints a few rows and then waits.
    private static readonly TimeSpan SampleTime = TimeSpan.FromSeconds(1);

    private readonly List<ScreenLine> sample = [];
    private long? waitingSince;
    private ITableLayout? layout;
    private ScreenLine? header;
    private string[] names = [];
    private bool isDoubtful;

    public override TimeSpan? Patience =>
        waitingSince is { } since ? SampleTime - Stopwatch.GetElapsedTime(since) : null;

    public override void Hurry()
    {
        waitingSince = null;
        if (rule.Header.Count > 0 ? sample.Exists(line => line.Words.Count > 1) : HeaderSearch.IsConvincing(sample))
        {
            Settle();
        }
    }

    public override void End()
    {
        if (sample.Exists(line => !line.IsBlank && !line.IsRuler))
        {
            Settle();
        }

        base.End();
    }

    protected override void Read(string line)
    {
        var shown = new ScreenLine(LineNumber, line);
        if (layout is not null)
        {
            ReadRow(shown);
            return;
        }

        if (sample.Count == 0 && (shown.IsBlank || shown.IsRuler))
        {
            return;
        }

        sample.Add(shown);
        waitingSince ??= Stopwatch.GetTimestamp();
        if (sample.Count == SampleLines)
        {
            Settle();
        }
    }

    private void Settle()
    {
        var rows = rule.Header.Count > 0 ? UseGivenNames() : FindNames();
        rows.ForEach(ReadRow);
        sample.Clear();
        waitingSince = null;
    }

    private List<ScreenLine> UseGivenNames()
    {
        var rows = HeaderSearch.Content(sample);
        names = TableRecords.Names(rule.Header);
        layout = (ITableLayout?)BarredLayout.OfRows(rows, names.Length)
            ?? (
                ColumnSearch.InRows(rows, names.Length) is { } columns
                    ? SpacedLayout.Of(columns, rows)
                    : new WordLayout(names.Length)
            );
        return sample;
    }

    private List<ScreenLine> FindNames()
    {
        var at = HeaderSearch.Find(sample);
        header = sample[at];
        var below = sample[(at + 1)..];
        var rows = HeaderSearch.Content(below).FindAll(row => !row.HasWordsOf(header));
        if (BarredLayout.OfHeader(header, rows) is { } barred)
        {
            layout = barred;
            names = TableRecords.Names(barred.Cut(header, isDoubtful: false)!);
        }
        else
        {
            var voters = HeaderSearch.RowsOf(header, rows);
            var columns = ColumnSearch.InHeader(header, below is [{ IsRuler: true } ruler, ..] ? ruler : null, voters);
            layout = SpacedLayout.Of(columns, voters);
            names = TableRecords.Names(columns.Select(header.TextOf));
        }

        WarnOfHeader(header, HeaderSearch.Content(sample[..at]), hasRows: rows.Count > 0);
        return [.. below.SkipWhile(line => line.IsBlank || line.IsRuler)];
    }

    private void WarnOfHeader(ScreenLine found, List<ScreenLine> above, bool hasRows)
    {
        if (above.Count > 0)
        {
            var text = OutputSource.Quote(string.Join(" / ", above.Select(line => line.Text.Trim())));
            var count = above.Count == 1 ? "A line" : $"{above.Count} lines";
            Source.Warn($"{count} above the header in {Source.Name} made no row: {text}");
        }

        if (!hasRows && HeaderSearch.IsSentence(found))
        {
            LeaveOut(found.Number, found.Text);
        }
        else if (TableRecords.LacksColumns(names, rule) || names.Any(name => TableRecords.Typed(name) is not string))
        {
            Source.WarnOfMissingHeader(found.Text);
        }
    }

    private void ReadRow(ScreenLine line)
    {
        if (line.IsBlank)
        {
            isDoubtful = true;
        }
        else if (line.IsRuler || (header is not null && line.HasWordsOf(header)))
        {
            // Neither holds data. Long tables repeat their header.
            isDoubtful &= line.IsRuler;
        }
        else if (layout!.Cut(line, isDoubtful) is { } cells)
        {
            isDoubtful = false;
            Ready.Enqueue(TableRecords.Of(names, cells));
        }
        else
        {
            LeaveOut(line.Number, line.Text);
        }
    }
}

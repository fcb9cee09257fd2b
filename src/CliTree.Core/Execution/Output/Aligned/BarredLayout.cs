using CliTree.Help;

namespace CliTree.Execution;

/// <summary>A table whose cells are parted by something drawn: the bars of a box or of Markdown, or single tabs.</summary>
internal sealed class BarredLayout : ITableLayout
{
    private const string Bars = "|│┃║┆╎";

    private readonly string separators;
    private readonly int[] barCells;
    private readonly bool hasLeftBorder;
    private readonly bool hasRightBorder;

    private BarredLayout(ScreenLine model, string separators)
    {
        this.separators = separators;
        barCells = [.. BarsIn(model.Text).Select(at => CellOf(model.Text, at))];
        hasLeftBorder = separators == Bars && Bars.Contains(model.Text.TrimStart()[0]);
        hasRightBorder = separators == Bars && barCells.Length > 1 && Bars.Contains(model.Text.TrimEnd()[^1]);
    }

    private int Width => barCells.Length + 1 - (hasLeftBorder ? 1 : 0) - (hasRightBorder ? 1 : 0);

    /// <summary>Null unless most rows have the header's bars.</summary>
    public static BarredLayout? OfHeader(ScreenLine header, List<ScreenLine> rows)
    {
        // Several tabs in a row are padding.
        var separators = header.Text.AsSpan().ContainsAny(Bars) ? Bars : "\t";
        if (!header.Text.AsSpan().ContainsAny(separators) || header.Text.Contains("\t\t", StringComparison.Ordinal))
        {
            return null;
        }

        var layout = new BarredLayout(header, separators);
        var fitting = rows.Count(row => layout.BarsIn(row.Text).Count == layout.barCells.Length);
        var barred = rows.Count(row => row.Text.AsSpan().ContainsAny(separators));
        var holds = rows.Count == 0 || (fitting * 2 >= barred && fitting * 4 >= rows.Count);
        return holds && layout.Width > 0 ? layout : null;
    }

    /// <summary>Null unless most rows have bars that part so many cells.</summary>
    public static BarredLayout? OfRows(List<ScreenLine> rows, int width) =>
        rows.Take(HeaderSearch.RowsCompared)
            .Select(model => OfHeader(model, rows))
            .FirstOrDefault(layout => layout?.Width == width);

    public string?[]? Cut(ScreenLine line, bool isDoubtful)
    {
        var text = line.Text;
        var bars = BarsIn(text);
        if (bars.Count > barCells.Length)
        {
            // A cell holds a bar of its own.
            bars.RemoveAll(at => !barCells.Contains(CellOf(text, at)));
        }

        var isShort = separators != Bars && bars.Count > 0 && bars.Count == BarsIn(text).Count;
        if (bars.Count != barCells.Length && !isShort)
        {
            return null;
        }

        int[] edges = [-1, .. bars, text.Length];
        List<string?> cells = [.. edges.Zip(edges.Skip(1), (left, right) => CellText(text[(left + 1)..right]))];
        var isOutside = (hasLeftBorder && cells[0] is not null) || (hasRightBorder && cells[^1] is not null);
        return isOutside ? null : [.. cells.Skip(hasLeftBorder ? 1 : 0).Take(Width)];
    }

    private static int CellOf(string text, int at) => DisplayWidth.Of(text[..at]);

    private string? CellText(string padded)
    {
        var text = separators == Bars ? padded.Replace(@"\|", "|", StringComparison.Ordinal).Trim() : padded.Trim();
        return text.Length > 0 ? text : null;
    }

    private List<int> BarsIn(string text)
    {
        var found = new List<int>();
        for (var at = 0; at < text.Length; at++)
        {
            var isEscaped = text[at] == '|' && at > 0 && text[at - 1] == '\\';
            if (separators.Contains(text[at]) && !isEscaped)
            {
                found.Add(at);
            }
        }

        return found;
    }
}

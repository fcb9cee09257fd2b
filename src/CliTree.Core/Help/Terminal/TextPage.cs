namespace CliTree.Help;

/// <summary>
/// Lays a page out as lines for a terminal, or with no <paramref name="width"/> for a pipe, where nothing is wrapped.
/// </summary>
internal sealed class TextPage(int? width, bool color)
{
    private const int WidestLabel = 34;
    private const int NarrowestText = 16;
    private const int LeastOfSummary = 8;

    private readonly List<string> lines = [];

    public List<string> Render(IEnumerable<PagePart> parts)
    {
        foreach (var part in parts)
        {
            if (lines.Count > 0)
            {
                lines.Add("");
            }

            if (part.Heading is { } heading)
            {
                lines.Add(Paint("1", heading.ToUpperInvariant()));
            }

            Add(part.Blocks, part.Heading is null ? "" : "  ", isTight: false);
        }

        return lines;
    }

    private static Run Strong(Run run) => run.Text == "\n" ? run : run with { Style = run.Style | RunStyle.Strong };

    private string Paint(string code, string text) => color ? LineWrapper.Paint(code, text) : text;

    private void Add(Block[] blocks, string indent, bool isTight)
    {
        for (var i = 0; i < blocks.Length; i++)
        {
            if (i > 0 && !(isTight && blocks[i] is ItemList))
            {
                lines.Add(indent.TrimEnd());
            }

            Add(blocks[i], indent);
        }
    }

    private void Add(Block block, string indent)
    {
        switch (block)
        {
            case Paragraph paragraph:
                lines.AddRange(Wrap(paragraph.Runs, indent.Length).Select(line => indent + line));
                break;
            case Subheading heading:
                Add(new Paragraph(Array.ConvertAll(heading.Runs, Strong)), indent);
                break;
            case Verbatim verbatim:
                lines.AddRange(
                    verbatim.Lines.Select(line => (indent + (verbatim.IsCode ? "    " : "") + line).TrimEnd())
                );
                break;
            case Quotation quotation:
                Add(quotation.Blocks.Length > 0 ? quotation.Blocks : [Paragraph.Of("")], indent + "> ", isTight: false);
                break;
            case ItemList list:
                Array.ForEach(list.Items, item => Add(item, indent));
                break;
            case Table table:
                Add(table, indent);
                break;
        }
    }

    private void Add(ListItem item, string indent)
    {
        var first = lines.Count;
        var inner = indent + new string(' ', item.Marker.Length + 1);
        Add(item.Blocks.Length > 0 ? item.Blocks : [Paragraph.Of("")], inner, isTight: true);
        lines[first] = $"{indent}{item.Marker} {lines[first][Math.Min(inner.Length, lines[first].Length)..]}".TrimEnd();
    }

    private void Add(Table table, string indent)
    {
        var margin = indent + new string(' ', LabelColumn(table) + 2);
        foreach (var row in table.Rows)
        {
            Add(row, indent, margin, table.IsMenu);
        }
    }

    // As wide as the widest label that is not far wider than the rest.
    private int LabelColumn(Table table)
    {
        var widest = Math.Min(WidestLabel, (width ?? int.MaxValue) / 2);
        var column = 0;
        foreach (var rows in table.Peers ?? [table.Rows])
        {
            foreach (var row in rows)
            {
                var own = DisplayWidth.Of(row.Label);
                column = own <= widest ? Math.Max(column, own) : column;
            }
        }

        return column > 0 ? column : 2;
    }

    private void Add(Row row, string indent, string margin, bool isOneLine)
    {
        var label = indent + Paint("36", row.Label);
        if (row.Text.Length == 0)
        {
            lines.Add(label);
            return;
        }

        var used = indent.Length + DisplayWidth.Of(row.Label);
        var start = Math.Max(margin.Length, used + 2);
        var padded = label + new string(' ', start - used);
        if (width is null || start + DisplayWidth.Of(row.Text) <= width)
        {
            lines.Add(padded + row.Text);
            return;
        }

        if (isOneLine)
        {
            var room = width.Value - start;
            lines.Add(room < LeastOfSummary ? label : padded + DisplayWidth.Cut(row.Text, room));
            return;
        }

        // A label that overruns its column has a line of its own.
        var text = Wrap([new Run(row.Text)], margin.Length);
        var overruns = start > margin.Length;
        lines.Add(overruns ? label : padded + text[0]);
        lines.AddRange(text.Skip(overruns ? 0 : 1).Select(line => margin + line));
    }

    private List<string> Wrap(Run[] runs, int indent) =>
        new LineWrapper(width is { } cells ? Math.Max(cells - indent, NarrowestText) : int.MaxValue, color).Wrap(runs);
}

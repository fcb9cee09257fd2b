using System.Text;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;

namespace CliTree.Launcher.Output;

/// <summary>Prints objects as PowerShell does: few properties as a table, and many as a list. Nothing is cut.</summary>
internal sealed class TablePrinter(Action<string> writeLine) : IDisposable
{
    private const int WidestPlainTable = 4;

    // Rows are held this long to learn the columns' widths, so that a slow command's first ones still show.
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(300);

    private readonly Lock turn = new();
    private readonly List<DataRecord> held = [];
    private List<Column>? columns;
    private bool isInList;
    private Timer? timer;

    /// <summary>The properties to show, when the command names them.</summary>
    public IReadOnlyList<string> Chosen { get; set; } = [];

    public void Add(object result)
    {
        var view = View(result);
        var row = view ?? ResultValues.Properties(result);
        lock (turn)
        {
            if (view is null && row.Count > WidestPlainTable)
            {
                WriteAsList(row);
                return;
            }

            // An object of another shape starts a table of its own, so that none of its properties goes missing.
            if (columns?.Select(column => column.Name).SequenceEqual(row.Keys) != true)
            {
                End();
                columns = [.. row.Select(cell => new Column(cell.Key, IsRightAligned(cell.Value)))];
                timer = new Timer(_ => Release(), null, Patience, Timeout.InfiniteTimeSpan);
            }

            held.Add(row);
            if (timer is null)
            {
                Release();
            }
        }
    }

    /// <summary>Prints what is held back, and closes the table.</summary>
    public void End()
    {
        lock (turn)
        {
            Release();
            if (columns is not null || isInList)
            {
                writeLine("");
            }

            columns = null;
            isInList = false;
        }
    }

    public void Dispose() => End();

    private static bool IsRightAligned(object? value) => value is bool || ResultValues.IsNumber(value);

    private static string Cell(object? value) => TerminalText.Line(ResultValues.Text(value));

    private static DataRecord Only(DataRecord all, IEnumerable<string> names) =>
        PlainData.Record(
            names.Select(name =>
                (name, all.FirstOrDefault(pair => pair.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value)
            )
        );

    // The first two are also in CliTree.Format.ps1xml.
    private DataRecord? View(object result)
    {
        switch (result)
        {
            case ConfigEntry entry:
                return PlainData.Record([
                    ("Key", entry.Key),
                    ("Value", entry.Display),
                    ("Layer", entry.Layer),
                    ("Origin", entry.Origin),
                ]);
            case VariableEntry entry:
                return PlainData.Record([("Key", entry.Key), ("Value", entry.Value), ("Origin", entry.Origin)]);
            case DataRecord record:
                return Chosen.Count == 0 ? null : Only(record, Chosen);
            default:
                var declared = result.GetType().GetCustomAttributes(typeof(TableColumnAttribute), inherit: false);
                var names = declared.Cast<TableColumnAttribute>().Select(column => column.Property);
                return declared.Length == 0 ? null : Only(ResultValues.Properties(result), names);
        }
    }

    private void WriteAsList(DataRecord row)
    {
        if (!isInList)
        {
            End();
        }

        isInList = true;
        var width = row.Keys.Max(key => DisplayWidth.Of(Cell(key)));
        writeLine("");
        foreach (var (key, value) in row)
        {
            var label = Cell(key) + new string(' ', width - DisplayWidth.Of(Cell(key)));
            writeLine($"{label} : {Cell(value)}".TrimEnd());
        }
    }

    private void Release()
    {
        lock (turn)
        {
            var rows = held.ConvertAll(row => row.Values.Select(Cell).ToArray());
            held.Clear();
            if (timer is not null)
            {
                timer.Dispose();
                timer = null;
                WriteHeading(rows);
            }

            rows.ForEach(WriteRow);
        }
    }

    private void WriteHeading(List<string[]> rows)
    {
        var names = columns!.Select(column => Cell(column.Name)).ToArray();
        for (var i = 0; i < names.Length; i++)
        {
            columns![i].Width = rows.Append(names).Max(row => DisplayWidth.Of(row[i]));
        }

        writeLine("");
        WriteRow(names);
        WriteRow(Array.ConvertAll(names, name => new string('-', DisplayWidth.Of(name))));
    }

    private void WriteRow(string[] cells)
    {
        var line = new StringBuilder();
        foreach (var (column, cell) in columns!.Zip(cells))
        {
            var padding = new string(' ', Math.Max(0, column.Width - DisplayWidth.Of(cell)));
            line.Append(column.IsRightAligned ? padding + cell : cell + padding).Append(' ');
        }

        writeLine(line.ToString().TrimEnd());
    }

    private sealed record Column(string Name, bool IsRightAligned)
    {
        public int Width { get; set; }
    }
}

using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Output;

/// <summary>Lays objects out as PowerShell would show them, and hands on each line as it is ready.</summary>
internal sealed class LineFormatter : IDisposable
{
    private readonly SteppablePipeline pipeline;
    private readonly Action<string> writeLine;

    /// <param name="writeLine">Gets the lines.</param>
    /// <param name="toScreen">Whether PowerShell is to show them itself, at the screen's width and in colour.</param>
    public LineFormatter(Action<string> writeLine, bool toScreen = false)
    {
        this.writeLine = writeLine;
        pipeline = ScriptBlock.Create(toScreen ? "Out-Host" : "Out-String -Stream -Width 4096").GetSteppablePipeline();
        pipeline.Begin(expectInput: true);
    }

    /// <summary>
    /// The items, and from the first of Format-Table or its kin on, the lines that they show. They are read once, as
    /// they may be a launcher's standard input.
    /// </summary>
    public static IEnumerable<object?> WithLayoutAsText(IEnumerable<object?> items)
    {
        var laidOut = new List<object?>();
        foreach (var item in items)
        {
            if (laidOut.Count > 0 || LiveValues.IsLayout(LiveValues.Unwrap(item)))
            {
                laidOut.Add(item);
            }
            else
            {
                yield return item;
            }
        }

        foreach (var line in laidOut.Count > 0 ? LinesOf(laidOut) : [])
        {
            yield return line;
        }
    }

    public void Add(PSObject? item) => Write(pipeline.Process(item));

    public void End() => Write(pipeline.End());

    public void Dispose() => pipeline.Dispose();

    private static List<string> LinesOf(List<object?> items)
    {
        var lines = new List<string>();
        using var formatter = new LineFormatter(lines.Add);
        foreach (var item in items.OfType<object>())
        {
            formatter.Add(PSObject.AsPSObject(item));
        }

        formatter.End();
        return lines;
    }

    private void Write(Array lines)
    {
        foreach (var line in lines)
        {
            writeLine(line.ToString()!.TrimEnd());
        }
    }
}

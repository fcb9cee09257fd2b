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

    /// <summary>The items, with those of Format-Table and its kin as the lines that they show.</summary>
    public static IEnumerable<object?> WithLayoutAsText(IEnumerable<object?> items)
    {
        if (!items.Any(item => LiveValues.IsLayout(LiveValues.Unwrap(item))))
        {
            return items;
        }

        var lines = new List<object?>();
        using var formatter = new LineFormatter(lines.Add);
        foreach (var item in items.OfType<object>())
        {
            formatter.Add(PSObject.AsPSObject(item));
        }

        formatter.End();
        return lines;
    }

    public void Add(PSObject? item) => Write(pipeline.Process(item));

    public void End() => Write(pipeline.End());

    public void Dispose() => pipeline.Dispose();

    private void Write(Array lines)
    {
        foreach (var line in lines)
        {
            writeLine(line.ToString()!.TrimEnd());
        }
    }
}

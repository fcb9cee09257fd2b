using CliTree.Data;

namespace CliTree.Execution;

/// <summary>Makes records of lines that are handed over one by one, and warns of those that make none.</summary>
internal abstract class LineOutput(OutputSource source)
{
    private const int MostWarnings = 10;

    private long leftOut;

    /// <summary>The records that are ready to be taken.</summary>
    public Queue<DataRecord> Ready { get; } = [];

    /// <summary>How much longer the lines that it holds should wait for more; null when they need not be hurried.</summary>
    public virtual TimeSpan? Patience => null;

    protected OutputSource Source => source;

    protected long LineNumber { get; private set; }

    /// <summary>Null for a format that is not read by lines.</summary>
    /// <exception cref="DeclarationException">The rule lacks a pattern, or has a faulty one.</exception>
    public static LineOutput? For(OutputRule rule, OutputSource source) =>
        rule.Format switch
        {
            OutputFormat.Table => new AlignedOutput(rule, source),
            OutputFormat.Regex => new PatternOutput(rule.CompilePattern(), source),
            _ => null,
        };

    public void Add(string line)
    {
        LineNumber++;
        Read(TerminalCodes.Without(line.TrimEnd('\r', '\n')));
    }

    /// <summary>Says that <see cref="Patience"/> has run out.</summary>
    public virtual void Hurry() { }

    public virtual void End()
    {
        if (leftOut > MostWarnings)
        {
            source.Warn($"In all, {leftOut} lines of {source.Name} fit no row and were left out.");
        }
    }

    protected abstract void Read(string line);

    protected void LeaveOut(long number, string line)
    {
        if (++leftOut <= MostWarnings)
        {
            source.Warn($"Line {number} of {source.Name} fits no row, and was left out: {OutputSource.Quote(line)}");
        }
    }
}

namespace CliTree.Discovery;

/// <summary>A line of a text. A copy keeps its place while the original moves on.</summary>
internal struct LineCursor
{
    private readonly string text;
    private int nextStart;

    /// <param name="text">The text.</param>
    /// <param name="start">Where the first line starts.</param>
    public LineCursor(string text, int start = 0)
    {
        this.text = text;
        nextStart = start;
        Advance();
    }

    /// <summary>The line without its line end; null past the last one.</summary>
    public string? Line { get; private set; }

    /// <summary>Counted from one.</summary>
    public int Number { get; private set; }

    public void Advance()
    {
        Number++;
        if (nextStart >= text.Length)
        {
            Line = null;
            return;
        }

        var length = text.AsSpan(nextStart).IndexOfAny('\r', '\n');
        Line = text.Substring(nextStart, length < 0 ? text.Length - nextStart : length);
        nextStart += Line.Length;
        nextStart += text.AsSpan(nextStart) is ['\r', '\n', ..] ? 2 : 1;
    }

    /// <summary>This line and those below it, trimmed.</summary>
    public readonly IEnumerable<string> Rest()
    {
        for (var cursor = this; cursor.Line is { } line; cursor.Advance())
        {
            yield return line.Trim();
        }
    }
}

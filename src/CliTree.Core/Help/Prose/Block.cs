namespace CliTree.Help;

/// <summary>
/// A piece of a page in no output's terms. All its text is plain, and each output escapes it in its own way.
/// </summary>
internal abstract record Block;

internal sealed record Paragraph(Run[] Runs) : Block
{
    public static Paragraph Of(string text, RunStyle style = RunStyle.None) => new([new Run(text, style)]);
}

internal sealed record Subheading(Run[] Runs) : Block;

/// <summary>Lines that are never wrapped: code, or text that its author laid out by hand.</summary>
internal sealed record Verbatim(IReadOnlyList<string> Lines, bool IsCode = false) : Block;

internal sealed record Quotation(Block[] Blocks) : Block;

internal sealed record ItemList(ListItem[] Items) : Block;

/// <summary>One item, with its bullet or number as it was written.</summary>
internal sealed record ListItem(string Marker, Block[] Blocks)
{
    public bool IsNumbered => char.IsAsciiDigit(Marker[0]);
}

/// <summary>Labels beside their texts. Tables with the same <paramref name="Peers"/> line up.</summary>
internal sealed record Table(Row[] Rows, Row[][]? Peers = null) : Block
{
    /// <summary>Whether each row keeps to one line of a terminal, and is cut where it would not.</summary>
    public bool IsMenu { get; init; }
}

/// <summary>One row. In a menu, <paramref name="Command"/> is the command line of the page that it leads to.</summary>
internal sealed record Row(string Label, string Text, string? Command = null);

/// <summary>Text of one style. A line feed in it is where the author's line ended, and may be reflowed.</summary>
internal sealed record Run(string Text, RunStyle Style = RunStyle.None, string? Url = null)
{
    private const int ShortLine = 40;

    /// <summary>
    /// The end of a line of this length. Nobody wraps prose as short as a list of terms, so that break is kept.
    /// </summary>
    public static Run LineEnd(int length, bool isHard = false) =>
        new("\n", isHard || length < ShortLine ? RunStyle.Break : RunStyle.None);
}

[Flags]
internal enum RunStyle
{
    None = 0,
    Emphasis = 1,
    Strong = 2,
    Code = 4,
    Break = 8,
}

namespace CliTree.Help;

/// <summary>Reads an author's Markdown. The library behind it loads only for a text that has some.</summary>
internal static class MarkdownText
{
    /// <param name="text">Text that <see cref="TerminalText.Block"/> has cleaned.</param>
    /// <param name="fill">Fills in placeholders. It is applied to what was parsed, so that a value is never read as Markdown.</param>
    public static Block[] Parse(string text, Func<string, string> fill) =>
        Array.TrueForAll(text.Split('\n'), IsPlain)
            ?
            [
                .. text.Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                    .Select(lines => Plain(lines, fill)),
            ]
            : FormatLibrary.Create<IMarkdownReader>("CliTree.Formats.MarkdownReader, CliTree.Formats").Read(text, fill);

    private static bool IsPlain(string line) =>
        line.Length == 0
        || (
            char.IsLetter(line[0])
            && line.AsSpan().IndexOfAny("*_`[<\t") < 0
            && !line.Contains("  ", StringComparison.Ordinal)
        );

    private static Paragraph Plain(string lines, Func<string, string> fill) =>
        new([
            .. lines
                .Split('\n')
                .SelectMany(line => new[] { new Run(fill(line)), Run.LineEnd(line.Length) })
                .SkipLast(1),
        ]);
}

/// <summary>The Markdown parser, which lives in CliTree.Formats.</summary>
internal interface IMarkdownReader
{
    Block[] Read(string text, Func<string, string> fill);
}

namespace CliTree.Help;

/// <summary>Reads an author's Markdown. The library behind it loads only for a text that has some.</summary>
internal static class MarkdownText
{
    /// <param name="text">Text that <see cref="TerminalText.Block"/> has cleaned.</param>
    /// <param name="fill">
    /// Fills in placeholders. It is applied to what was parsed, so that a value is never read as Markdown.
    /// </param>
    public static Block[] Parse(string text, Func<string, string> fill)
    {
        if (!Array.TrueForAll(text.Split('\n'), IsPlain))
        {
            var reader = FormatLibrary.Create<IMarkdownReader>("CliTree.Formats.MarkdownReader, CliTree.Formats");
            return reader.Read(text, fill);
        }

        var paragraphs = text.Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. paragraphs.Select(lines => Plain(lines, fill))];
    }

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

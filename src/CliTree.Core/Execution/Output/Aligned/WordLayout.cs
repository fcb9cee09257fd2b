namespace CliTree.Execution;

/// <summary>A table in which nothing lines up, so that only the order of its words tells the cells.</summary>
internal sealed class WordLayout(int width) : ITableLayout
{
    public string?[]? Cut(ScreenLine line, bool isDoubtful)
    {
        if (line.Phrases.Count == width)
        {
            return [.. line.Phrases.Select(line.TextOf)];
        }

        return line.Words.Count < width ? null : [.. line.Joined(at => at >= width).Select(line.TextOf)];
    }
}

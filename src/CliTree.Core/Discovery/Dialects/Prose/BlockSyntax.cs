namespace CliTree.Discovery;

/// <summary>How one comment or docstring of several lines opens and closes.</summary>
/// <param name="OpeningLength">How much of the first line is its opening mark.</param>
/// <param name="Closing">Its closing mark.</param>
/// <param name="ClosesOnOwnLine">Whether that mark counts only at the start of a line.</param>
internal sealed record BlockSyntax(int OpeningLength, string Closing, bool ClosesOnOwnLine = false)
{
    /// <summary>Whether it is also how the language documents the function below it.</summary>
    public bool MayDocumentCode => Closing is "*/" or "#>";

    public bool IsDocstring => Closing is "\"\"\"" or "'''";

    /// <summary>The syntax of the block that a trimmed line opens; null when it opens none.</summary>
    public static BlockSyntax? Opening(string text, ScriptSource script)
    {
        if (script.IsBatch)
        {
            return BatchJump(text);
        }

        return text switch
        {
            ['"', '"', '"', ..] or ['\'', '\'', '\'', ..] => new(3, text[..3]),
            ['r' or 'R' or 'u', '"' or '\'', '"' or '\'', '"' or '\'', ..] => new(4, text[1..4]),
            ['/', '*', '!', ..] => new(3, "*/"),
            ['/', '*', ..] => new(2, "*/"),
            ['{', '-', ' ', ..] or "{-" => new(2, "-}"),
            ['<', '#', ..] => new(2, "#>"),
            ['(', '*', ..] => new(2, "*)"),
            ['-', '-', '[', '[' or '=', ..] => LuaBrackets(text),
            ['=', 'b', 'e', 'g', 'i', 'n', ..] or ['=', 'f', 'o', 'r', ' ', ..] or "=pod" or "=comment" => new(
                text.Length,
                "=",
                ClosesOnOwnLine: true
            ),
            [':', ' ', '\'' or '"'] => new(3, text[2..]),
            [':' or '<', ..] => HereDocument(text),
            _ => null,
        };
    }

    /// <summary>Where the closing mark is in a line; negative when it is not there.</summary>
    public int EndIn(string line)
    {
        if (!ClosesOnOwnLine)
        {
            return line.IndexOf(Closing, StringComparison.Ordinal);
        }

        var text = line.Trim();
        var closes =
            Closing == "=" ? text is "=end" or "=cut" : text.Equals(Closing, StringComparison.OrdinalIgnoreCase);
        return closes ? 0 : -1;
    }

    /// <summary>A line without the star or the hash that many put down the side of a block.</summary>
    public string Inner(string line)
    {
        var text = line.TrimStart();
        var hasSide = text is ['#', ..] || (text is ['*', ..] && Closing == "*/");
        var hasDashes = text is ['-', '-', ..] and ([_, _] or [_, _, ' ', ..]) && Closing[0] == ']';
        return (MayDocumentCode && hasSide) || hasDashes ? text.TrimStart(text[0]) : line;
    }

    private static BlockSyntax? LuaBrackets(string text)
    {
        var second = text.IndexOf('[', 3);
        return second < 0 ? null : new(second + 1, $"]{text[3..second]}]");
    }

    // A shell has no block comment, so people hand a here-document to ":".
    private static BlockSyntax? HereDocument(string text)
    {
        var rest = text.TrimStart(':', ' ');
        var word = rest.TrimStart('<', '-', ' ').Trim('\'', '"', '\\');
        var isOne = rest.StartsWith("<<", StringComparison.Ordinal) && word.Length > 0 && !word.Contains(' ');
        return isOne ? new(text.Length, word, ClosesOnOwnLine: true) : null;
    }

    // A batch file jumps over its long comments.
    private static BlockSyntax? BatchJump(string text)
    {
        var jumps = text.StartsWith("goto ", StringComparison.OrdinalIgnoreCase);
        if (!jumps || !text.Contains("comment", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return new(text.Length, ":" + text[5..].Trim(' ', ':'), ClosesOnOwnLine: true);
    }
}

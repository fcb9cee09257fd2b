namespace CliTree.Discovery;

/// <summary>The frames, rules and bullets that people draw around a comment's text.</summary>
internal static class Ornaments
{
    private const string Marks = "#*=-~_+/\\|:<>^%.! \t—–─━═│║┌┐└┘╔╗╚╝";

    /// <summary>The line without a frame around it, as in <c>=== Tidy up ===</c>.</summary>
    public static string Unframed(string line)
    {
        var text = line.AsSpan().Trim();
        if (text is ['@', '(', '#', ')', .. var stamped])
        {
            return stamped.Trim().ToString();
        }

        // A leader of dots sets the text to the right.
        if (text is ['.', '.', '.', '.', ..] && text.TrimStart('.') is [' ', _, ..] led)
        {
            return led.Trim().ToString();
        }

        if (text is ['>', '>', .., '<', '<'])
        {
            return text.Trim("<> ").ToString();
        }

        // Markdown's heading, and the side mark of a header that prints itself.
        if (text is ['#' or '%' or '?' or '\'', ..] && text.TrimStart(text[0]) is [' ', _, .., not ('#' or '%')] marked)
        {
            return marked[1..].ToString();
        }

        if (text.Length < 3 || text[0] is not ('#' or '*' or '=' or '-' or '~' or '|' or '│' or '║'))
        {
            return TrimRightEdge(line);
        }

        // Markdown's emphasis.
        if (text is ['*', .., '*'] && text.Trim('*') is [not ' ', .., not ' '] stressed && !stressed.Contains('*'))
        {
            return stressed.ToString();
        }

        var inner = text.Trim(text[0]);
        var isFramed = text[^1] == text[0] && inner is [' ', .., ' '] && !inner.Contains(text[0]);
        var hasLeftEdge = text[0] is '|' or '│' or '║' && inner is [' ' or '\t', ..] && !inner.Contains(text[0]);
        if (hasLeftEdge)
        {
            return inner.Trim().ToString();
        }

        var isLongDash = text.Length - text.TrimStart(text[0]).Length > 2 && inner is [' ', ..];
        return (isFramed || isLongDash) && !text.StartsWith("-*-")
            ? TrimRightEdge(inner.Trim().ToString())
            : TrimRightEdge(line);
    }

    public static bool HasBullet(string line) => WithoutBullet(line).Length < line.AsSpan().Trim().Length;

    public static string WithoutBullet(string line)
    {
        var text = line.Trim();
        text = text is ['1', '.' or ')', ' ', .. var item] ? item : text;
        text = text[EmojiLength(text)..].TrimStart();
        return text is ['-' or '*' or '•', ..] or ['=', '>', ..] ? text.TrimStart('-', '*', '•', '=', '>', ' ') : text;
    }

    /// <summary>Whether it is a line of dashes, or of a picture drawn in strokes.</summary>
    public static bool IsRule(string text)
    {
        const int LeastStrokes = 6;
        var strokes = 0;
        var letters = 0;
        foreach (var letter in text)
        {
            strokes += letter is '_' or '|' or '/' or '\\' or (>= '─' and <= '▟') ? 1 : 0;
            letters += char.IsLetter(letter) ? 1 : 0;
        }

        return (strokes >= LeastStrokes && strokes > letters) || text.AsSpan().TrimStart(Marks).IsEmpty;
    }

    private static int EmojiLength(string text)
    {
        var length = 0;
        while (length < text.Length && IsPartOfEmoji(text[length]))
        {
            length++;
        }

        return text.AsSpan(length) is [' ', ..] ? length : 0;
    }

    // A symbol or half of one, a joiner, or the mark that asks for colour.
    private static bool IsPartOfEmoji(char unit) =>
        unit is (>= '\u2600' and <= '\u2BFF') or (>= '\uD83C' and <= '\uDFFF') or '\u200D' or '\uFE0F';

    private static string TrimRightEdge(string line)
    {
        if (line is not [.., '#' or '*' or ':' or '│' or '║'])
        {
            return line;
        }

        var inner = line.TrimEnd(line[^1]).TrimEnd('-', '=');
        var edge = line.Length - inner.Length;
        var isEdge = inner is [.., ' ' or '\t'] && (line[^1] is not ('*' or ':') || edge > 1 || inner is [.., ' ', _]);
        return isEdge ? inner.TrimEnd() : line;
    }
}

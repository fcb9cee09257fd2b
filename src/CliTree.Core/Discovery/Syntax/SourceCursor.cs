namespace CliTree.Discovery;

/// <summary>A place in a script's text, whose lines end in LF.</summary>
internal sealed class SourceCursor(string text)
{
    /// <summary>How deeply a script may nest before the rest of it counts as unreadable.</summary>
    public const int MostNesting = 100;

    public int At { get; set; }

    public bool IsAtEnd => At >= text.Length;

    /// <summary>The character here; zero at the end.</summary>
    public char Next => this[0];

    public ReadOnlySpan<char> Rest => text.AsSpan(Math.Min(At, text.Length));

    /// <summary>The character so far from here; zero outside the text.</summary>
    public char this[int offset] => (uint)(At + offset) < text.Length ? text[At + offset] : '\0';

    public static bool IsNameLetter(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    public bool Sees(string expected) => Rest.StartsWith(expected, StringComparison.Ordinal);

    public bool Take(string expected)
    {
        var isThere = Sees(expected);
        At += isThere ? expected.Length : 0;
        return isThere;
    }

    public char TakeOne()
    {
        var taken = Next;
        At++;
        return taken;
    }

    public string TakeWhile(Func<char, bool> isWanted)
    {
        var start = At;
        while (!IsAtEnd && isWanted(Next))
        {
            At++;
        }

        return At == start ? "" : text[start..At];
    }

    /// <summary>The text up to a mark or to the end. The mark is passed too.</summary>
    public string TakeThrough(string mark)
    {
        var length = Rest.IndexOf(mark, StringComparison.Ordinal);
        var taken = (length < 0 ? Rest : Rest[..length]).ToString();
        At += taken.Length + mark.Length;
        return taken;
    }

    /// <summary>
    /// The text up to a closing character that no backslash escapes. Pairs of brackets inside are kept whole.
    /// </summary>
    public string TakeEnclosed(char opening, char closing)
    {
        var start = Math.Min(At, text.Length);
        for (var depth = 1; !IsAtEnd; At++)
        {
            if (Next == '\\')
            {
                At++;
            }
            else if (Next == closing && --depth == 0)
            {
                return text[start..At++];
            }
            else if (Next == opening && opening != closing)
            {
                depth++;
            }
        }

        return text[start..];
    }

    /// <summary>The lines of a here-document, which starts here.</summary>
    public string TakeDocument(string delimiter)
    {
        var lines = new List<string>();
        while (!IsAtEnd)
        {
            var line = TakeThrough("\n");
            if (line.Trim().TrimEnd(';') == delimiter)
            {
                break;
            }

            lines.Add(line);
        }

        return string.Join('\n', lines);
    }
}

namespace CliTree.Discovery;

/// <summary>A place in a script's text, whose lines end in LF, and the comments that were passed on the way.</summary>
internal sealed class TextCursor(string text)
{
    private const int MostNesting = 48;

    private int limit = text.Length;
    private int depth;

    public int At
    {
        get;
        set => field = Math.Min(value, limit);
    }

    public List<ScriptComment> Comments { get; } = [];

    public bool StopsAtCode { get; init; }

    public int? FirstCode { get; private set; }

    public int? FirstFault { get; private set; }

    public bool IsAtEnd => At >= limit;

    /// <summary>The character here; zero at the end.</summary>
    public char Next => this[0];

    public ReadOnlySpan<char> Rest => text.AsSpan(At, limit - At);

    /// <summary>The character so far from here; zero outside the text.</summary>
    public char this[int offset] => (uint)(At + offset) < limit ? text[At + offset] : '\0';

    public static bool IsNameLetter(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    public string Slice(int start, int end) => text[start..end];

    public string Since(int start) => text[start..At];

    /// <summary>The part, placed from a start to here.</summary>
    public T Placed<T>(T part, int start)
        where T : Part
    {
        part.Start = start;
        part.End = At;
        return part;
    }

    /// <summary>Notes that code starts here. Where only the header is wanted, the text ends here.</summary>
    public void ReachCode()
    {
        if (FirstCode is null && !IsAtEnd)
        {
            FirstCode = At;
            limit = StopsAtCode ? At : limit;
        }
    }

    public void NoteFault(int place) => FirstFault = Math.Min(FirstFault ?? place, place);

    /// <summary>Reads something nested, unless that is too deep for a real script. The stack is not endless.</summary>
    public bool Descend(Action read)
    {
        if (depth == MostNesting)
        {
            return false;
        }

        depth++;
        read();
        depth--;
        return true;
    }

    /// <summary>Reads a stretch that was passed, as if the text ended with it, and comes back.</summary>
    public void Reread(int start, int end, Action read)
    {
        var (outerAt, outerLimit) = (At, limit);
        limit = end;
        At = start;
        if (!Descend(read))
        {
            NoteFault(start);
        }

        limit = outerLimit;
        At = outerAt;
    }

    public bool Sees(string expected) => Next == expected[0] && Rest.StartsWith(expected, StringComparison.Ordinal);

    public bool Take(string expected)
    {
        var isThere = Sees(expected);
        At += isThere ? expected.Length : 0;
        return isThere;
    }

    /// <summary>The first of these that stands here, which is passed.</summary>
    public string? TakeAny(params ReadOnlySpan<string> candidates)
    {
        foreach (var candidate in candidates)
        {
            if (Take(candidate))
            {
                return candidate;
            }
        }

        return null;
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

        return Since(start);
    }

    public void SkipSpaces() => At += Rest.Length - Rest.TrimStart(" \t\f").Length;

    /// <summary>The rest of the line. Its end is not passed.</summary>
    public string TakeLine()
    {
        var start = At;
        var length = Rest.IndexOf('\n');
        At = length < 0 ? limit : At + length;
        return Since(start);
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
        var start = At;
        for (var open = 1; !IsAtEnd; At++)
        {
            if (Next == '\\')
            {
                At++;
            }
            else if (Next == closing && --open == 0)
            {
                return text[start..At++];
            }
            else if (Next == opening && opening != closing)
            {
                open++;
            }
        }

        NoteFault(start);
        return Since(start);
    }

    /// <summary>Passes a comment, if one starts here with this marker. With no closer it ends with its line.</summary>
    public bool TakeComment(string marker, string? closer = null)
    {
        var start = At;
        if (!Take(marker))
        {
            return false;
        }

        var comment = closer is null
            ? new ScriptComment(CommentForm.Line, marker, TakeLine())
            : new ScriptComment(CommentForm.Block, marker, TakeThrough(closer));
        Comments.Add(Placed(comment, start));
        return true;
    }

    /// <summary>Passes a here-document, which starts here, and gives the literal its place and its raw text.</summary>
    public void TakeDocument(Literal document, Func<string, bool> isLastLine)
    {
        document.Start = document.End = At;
        while (!IsAtEnd && !isLastLine(TakeLine()))
        {
            Take("\n");
            document.End = At;
        }

        Take("\n");
        document.Text = Slice(document.Start, document.End);
    }
}

using CliTree.Storage;

namespace CliTree.Configuration;

/// <summary>Finds lines and punctuation between the nodes of a YAML or JSON text, and cuts and pastes there.</summary>
internal sealed class SourceText(string text)
{
    public string Text => text;

    public string NewLine { get; } = FileText.NewLineOf(text);

    /// <summary>The text, ready for another line.</summary>
    public string WithFinalBreak => text is "" or [.., '\n' or '\r'] ? text : text + NewLine;

    /// <summary>The character at an offset; zero past the end.</summary>
    public char this[int at] => at < text.Length ? text[at] : '\0';

    public int LineStart(int at) => text.AsSpan(0, at).LastIndexOfAny('\r', '\n') + 1;

    /// <summary>The offset of the line's end, before its line break.</summary>
    public int LineEnd(int at) =>
        text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var length ? at + length : text.Length;

    public int NextLine(int at)
    {
        var end = LineEnd(at);
        var breakLength = text.AsSpan(end).StartsWith("\r\n") ? 2 : 1;
        return Math.Min(end + breakLength, text.Length);
    }

    public int Column(int at) => at - LineStart(at);

    public bool IsBlank(int start, int end) => text.AsSpan(start..end).IndexOfAnyExcept(" \t\r\n") < 0;

    public bool StartsLine(int at) => IsBlank(LineStart(at), at);

    /// <summary>The blanks that the line starts with.</summary>
    public string Margin(int at) => string.Concat(text[LineStart(at)..at].TakeWhile(letter => letter is ' ' or '\t'));

    /// <summary>Steps back over blanks on the same line.</summary>
    public int BeforeBlanks(int at) => text.AsSpan(0, at).TrimEnd(" \t").Length;

    /// <summary>The offset of the next thing that is neither blank nor a comment.</summary>
    public int NextToken(int at)
    {
        while (true)
        {
            switch (text.AsSpan(at))
            {
                case [' ' or '\t' or '\r' or '\n', ..]:
                    at++;
                    break;
                case ['#', ..] or ['/', '/', ..]:
                    at = LineEnd(at);
                    break;
                case ['/', '*', .. var rest] when rest.IndexOf("*/") is >= 0 and var length:
                    at += length + 4;
                    break;
                default:
                    return at;
            }
        }
    }

    /// <summary>The offset of a node's content, past its anchor and tag.</summary>
    public int Content(int at)
    {
        while (this[at] is '&' or '!')
        {
            at = NextToken(text.AsSpan(at).IndexOfAny(" \t\r\n") is >= 0 and var length ? at + length : text.Length);
        }

        return at;
    }

    /// <summary>Each line after a line break and a margin.</summary>
    public string OnNewLines(IEnumerable<string> lines, int margin) =>
        string.Concat(lines.Select(line => NewLine + (line.Length > 0 ? new string(' ', margin) : "") + line));

    /// <summary>
    /// The lines from one offset's to another's, as a cut that leaves a missing final line break missing.
    /// </summary>
    public Splice WholeLines(int first, int last)
    {
        var start = LineStart(first);
        if (start == 0 || LineEnd(last) < text.Length)
        {
            return new Splice(start, NextLine(last), "");
        }

        var breakLength = text.AsSpan(0, start).EndsWith("\r\n") ? 2 : 1;
        return new Splice(start - breakLength, text.Length, "");
    }

    /// <summary>The text after some splices, given from first to last.</summary>
    public string With(params IEnumerable<Splice> splices)
    {
        var result = new System.Text.StringBuilder(text.Length + 64);
        var at = 0;
        foreach (var splice in splices)
        {
            result.Append(text, at, Math.Max(splice.Start - at, 0)).Append(splice.Text);
            at = Math.Max(at, splice.End);
        }

        return result.Append(text.AsSpan(at)).ToString();
    }
}

/// <summary>Text that takes the place of a range, which may be empty.</summary>
internal sealed record Splice(int Start, int End, string Text)
{
    public static Splice Insert(int at, string text) => new(at, at, text);
}

namespace CliTree.Discovery;

/// <summary>
/// Goes through the lines that start like a comment of any language, with no parse and no copy. Above the first
/// quote or bracket they can be nothing else. Below it, <see cref="IsComment"/> asks the script's model.
/// </summary>
internal ref struct MarkedLines(ScriptSource source)
{
    private readonly bool isBatch = source.IsBatch;
    private ReadOnlySpan<char> rest = source.Text;
    private bool mayBeInText;

    /// <summary>Counted from one.</summary>
    public int Number { get; private set; }

    /// <summary>What follows the marker.</summary>
    public ReadOnlySpan<char> Text { get; private set; }

    public bool IsPastHeader { get; private set; }

    /// <summary>False in a here-document or a string. It may cost a parse, so ask only about a line that matters.</summary>
    public readonly bool IsComment => !mayBeInText || source.Script.HasCommentAt(Number);

    /// <summary>The length of the <c>rem</c> or <c>::</c> that starts a text; zero when none does.</summary>
    public static int BatchMarker(ReadOnlySpan<char> line)
    {
        var bare = line is ['@', ..] ? line.TrimStart("@ \t") : line;
        var lead = line.Length - bare.Length;
        if (bare is [':', ':' or ' ', ..])
        {
            return lead + 2;
        }

        if (!bare.StartsWith("rem", StringComparison.OrdinalIgnoreCase))
        {
            return 0;
        }

        return bare[3..] switch
        {
            [] or [' ' or '\t' or '\n', ..] => lead + 3,
            ['.'] or ['.', ' ' or '\n', ..] => lead + 4,
            _ => 0,
        };
    }

    public bool MoveNext()
    {
        while (!rest.IsEmpty)
        {
            var line = TakeLine();
            var marker = isBatch ? BatchMarker(line) : Marker(line);
            if (marker == 0)
            {
                IsPastHeader = IsPastHeader || !(line.IsWhiteSpace() || IsPreamble(line.Trim()));
                mayBeInText = mayBeInText || line.ContainsAny("\"'`<{[(%");
            }
            else if (Number > 1 || line is not ['#', '!', ..])
            {
                Text = line[marker..];
                return true;
            }
        }

        return false;
    }

    public static int Marker(ReadOnlySpan<char> line) =>
        line switch
        {
            ['#', ..] => 1,
            ['/', '/', ..] or ['-', '-', ..] => 2,
            _ => 0,
        };

    private readonly bool IsPreamble(ReadOnlySpan<char> line) =>
        isBatch && line.Equals("@echo off", StringComparison.OrdinalIgnoreCase);

    private ReadOnlySpan<char> TakeLine()
    {
        var length = rest.IndexOfAny('\r', '\n');
        var line = length < 0 ? rest : rest[..length];
        rest = rest[line.Length..];
        rest = rest is ['\r', '\n', ..] ? rest[2..] : rest[Math.Min(1, rest.Length)..];
        Number++;
        return line;
    }
}

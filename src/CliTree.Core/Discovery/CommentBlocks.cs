namespace CliTree.Discovery;

/// <summary>One comment line, without its marker.</summary>
/// <param name="Number">Counted from one.</param>
/// <param name="Text">All of it.</param>
/// <param name="Key">In upper case, when the line has the form <c>KEY: value</c>.</param>
/// <param name="Value">What follows the key.</param>
internal sealed record CommentLine(int Number, string Text, string? Key, string Value)
{
    /// <summary>Whether the key was written in capitals, which prose seldom is.</summary>
    public bool IsEmphatic => Key is not null && Text.AsSpan().TrimStart().StartsWith(Key, StringComparison.Ordinal);
}

/// <summary>Finds the runs of comment lines that hold CliTree's own keys.</summary>
internal sealed class CommentBlocks
{
    private const int LongestKey = 10;

    private static readonly string[] Keys = (
        "SUMMARY USAGE HELP ALIASES OPTION ARGUMENT OUTPUT SELECT COLUMNS INPUT COMPLETE HIDDEN TAGS DEPRECATED "
        + "EXAMPLE SECTION LINK PROLOG EPILOG CONFIG CONFIRM READONLY"
    ).Split(' ');

    private readonly List<List<CommentLine>> blocks = [];
    private bool isPastHeader;
    private bool hasSummary;

    /// <summary>
    /// Every block with a key ahead of the first line of code. Further down, where comments describe functions,
    /// only a block with a key in capitals, or with the first summary.
    /// </summary>
    public static List<List<CommentLine>> Of(string text, bool isBatch)
    {
        var found = new CommentBlocks();
        found.Scan(text, isBatch);
        return found.blocks;
    }

    /// <summary>The length of the <c>rem</c> or <c>::</c> that starts a line; zero when none does.</summary>
    public static int BatchMarker(ReadOnlySpan<char> line)
    {
        var bare = line is ['@', ..] ? line.TrimStart("@ \t") : line;
        var lead = line.Length - bare.Length;
        if (bare is [':', ':', ..])
        {
            return lead + 2;
        }

        if (!bare.StartsWith("rem", StringComparison.OrdinalIgnoreCase))
        {
            return 0;
        }

        return bare[3..] switch
        {
            [] or [' ' or '\t', ..] => lead + 3,
            ['.'] or ['.', ' ', ..] => lead + 4,
            _ => 0,
        };
    }

    /// <summary>The length of the <c>#</c>, <c>//</c> or <c>--</c> that starts a line; zero when none does.</summary>
    public static int Marker(ReadOnlySpan<char> line) =>
        line switch
        {
            ['#', ..] => 1,
            ['/', '/', ..] or ['-', '-', ..] => 2,
            _ => 0,
        };

    private static string? KeyOf(ReadOnlySpan<char> comment)
    {
        var colon = comment.IndexOf(':');
        var name = (colon < 0 ? comment : comment[..colon]).Trim();
        if (name.Length > LongestKey)
        {
            return null;
        }

        foreach (var key in Keys)
        {
            if (name.Equals(key, StringComparison.OrdinalIgnoreCase) && (colon >= 0 || key is "HIDDEN" or "READONLY"))
            {
                return key;
            }
        }

        return null;
    }

    private static CommentLine Read(int number, ReadOnlySpan<char> comment)
    {
        var text = (comment is [' ', ..] ? comment[1..] : comment).TrimEnd().ToString();
        var key = KeyOf(text);
        var colon = text.IndexOf(':');
        var value = key is null || colon < 0 ? "" : text.AsSpan(colon + 1).Trim().ToString();
        return new CommentLine(number, text, key, value);
    }

    // Most comments have no key, so a block's lines are made only once one is seen.
    private void Scan(string text, bool isBatch)
    {
        var lines = text.AsSpan().EnumerateLines();
        var blockStart = lines;
        var firstNumber = 1;
        var hasKey = false;
        for (var number = 1; ; number++)
        {
            var hasLine = lines.MoveNext();
            var line = hasLine ? lines.Current : [];
            var marker = isBatch ? BatchMarker(line) : Marker(line);
            var isShebang = number == 1 && line is ['#', '!', ..];
            if (marker > 0 && !isShebang)
            {
                hasKey = hasKey || KeyOf(line[marker..]) is not null;
                continue;
            }

            if (hasKey)
            {
                Add(blockStart, firstNumber, number, isBatch);
            }

            if (!hasLine)
            {
                return;
            }

            var isEchoOff = isBatch && line.Trim().Equals("@echo off", StringComparison.OrdinalIgnoreCase);
            isPastHeader |= marker == 0 && !line.IsWhiteSpace() && !isEchoOff;
            blockStart = lines;
            firstNumber = number + 1;
            hasKey = false;
        }
    }

    private void Add(System.Text.SpanLineEnumerator lines, int firstNumber, int endNumber, bool isBatch)
    {
        var block = new List<CommentLine>(endNumber - firstNumber);
        var summarises = false;
        var isEmphatic = false;
        for (var number = firstNumber; number < endNumber && lines.MoveNext(); number++)
        {
            var marker = isBatch ? BatchMarker(lines.Current) : Marker(lines.Current);
            var line = Read(number, lines.Current[marker..]);
            summarises |= line.Key == "SUMMARY";
            isEmphatic |= line.IsEmphatic;
            block.Add(line);
        }

        if (!isPastHeader || isEmphatic || (summarises && !hasSummary))
        {
            blocks.Add(block);
            hasSummary |= summarises;
        }
    }
}

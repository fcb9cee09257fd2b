namespace CliTree.Discovery;

/// <summary>One comment line, without its marker. <paramref name="Key"/> is in upper case when the line has the form <c>KEY: value</c>.</summary>
internal sealed record CommentLine(int Number, string Text, string? Key, string Value)
{
    /// <summary>Whether the key was written in capitals, which prose seldom is.</summary>
    public bool IsEmphatic => Key is not null && Text.TrimStart().StartsWith(Key, StringComparison.Ordinal);
}

/// <summary>Finds the runs of comment lines that describe a script.</summary>
internal static class CommentBlocks
{
    private static readonly string[] Keys =
    [
        "SUMMARY",
        "USAGE",
        "HELP",
        "ALIASES",
        "OPTION",
        "ARGUMENT",
        "OUTPUT",
        "SELECT",
        "COLUMNS",
        "INPUT",
        "COMPLETE",
        "HIDDEN",
        "TAGS",
        "DEPRECATED",
        "EXAMPLE",
        "SECTION",
        "LINK",
        "PROLOG",
        "EPILOG",
        "CONFIG",
    ];

    /// <summary>
    /// Every block ahead of the first line of code. Further down, where comments describe functions,
    /// only a block with a key in capitals, or with the first summary.
    /// </summary>
    public static List<List<CommentLine>> Of(string text, bool isBatch)
    {
        var (blocks, block) = (new List<List<CommentLine>>(), new List<CommentLine>());
        var (number, pastHeader, hasSummary) = (0, false, false);
        void Close()
        {
            var summarises = block.Exists(line => line.Key == "SUMMARY");
            if (
                block.Count > 0
                && (!pastHeader || (summarises && !hasSummary) || block.Exists(line => line.IsEmphatic))
            )
            {
                blocks.Add(block);
                hasSummary |= summarises;
            }

            block = block.Count > 0 ? [] : block;
        }

        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            var marker =
                isBatch ? BatchMarker(line)
                : line is ['#', ..] ? 1
                : line is ['/', '/', ..] or ['-', '-', ..] ? 2
                : 0;
            if (marker == 0)
            {
                Close();
                pastHeader |=
                    !line.IsWhiteSpace()
                    && !(isBatch && line.Trim().Equals("@echo off", StringComparison.OrdinalIgnoreCase));
            }
            else if (number > 1 || line is not ['#', '!', ..])
            {
                block.Add(Read(number, line[marker..]));
            }
        }

        Close();
        return blocks;
    }

    private static int BatchMarker(ReadOnlySpan<char> line) =>
        line is [':', ':', ..] ? 2
        : line.TrimStart('@') is ['r' or 'R', 'e' or 'E', 'm' or 'M', .. var rest] && rest is [] or [' ' or '\t', ..]
            ? line.Length - rest.Length
        : 0;

    private static CommentLine Read(int number, ReadOnlySpan<char> comment)
    {
        var text = (comment is [' ', ..] ? comment[1..] : comment).TrimEnd().ToString();
        var bare = text.AsSpan().TrimStart();
        var colon = bare.IndexOf(':');
        var name = (colon < 0 ? bare : bare[..colon]).TrimEnd();
        foreach (var key in Keys)
        {
            if (name.Equals(key, StringComparison.OrdinalIgnoreCase) && (colon >= 0 || key == "HIDDEN"))
            {
                return new CommentLine(number, text, key, colon < 0 ? "" : bare[(colon + 1)..].Trim().ToString());
            }
        }

        return new CommentLine(number, text, null, "");
    }
}

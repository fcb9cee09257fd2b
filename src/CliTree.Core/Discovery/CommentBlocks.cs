using CliTree.Text;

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

/// <summary>A word in capitals that is one slip away from a key.</summary>
internal sealed record MisspeltKey(int Line, string Written, string Meant)
{
    public string Advice => $"'{Written}:' on line {Line} is no key, and has no effect. Did you mean '{Meant}:'?";
}

/// <summary>The runs of comment lines that hold CliTree's own keys.</summary>
internal sealed class CommentBlocks
{
    private const int LongestKey = 10;

    private static readonly string[] Keys = (
        "SUMMARY USAGE HELP ALIASES OPTION ARGUMENT OUTPUT SELECT COLUMNS INPUT COMPLETE HIDDEN TAGS DEPRECATED "
        + "EXAMPLE SECTION LINK PROLOG EPILOG CONFIG CONFIRM READONLY PATTERN HEADER"
    ).Split(' ');

    private bool hasSummary;

    /// <summary>
    /// Every block with a key ahead of the first line of code. Further down, where comments describe functions,
    /// only a block with a key in capitals, or with the first summary.
    /// </summary>
    public List<List<CommentLine>> Blocks { get; } = [];

    /// <summary>A slip in this key lets a command run unasked, so it is looked for in every script.</summary>
    public MisspeltKey? MisspeltQuestion { get; private set; }

    // Most comments have no key, so a block's lines are made only once one is seen.
    public static CommentBlocks Of(ScriptSource script)
    {
        var found = new CommentBlocks();
        var lines = new MarkedLines(script);
        var blockStart = lines;
        for (var previous = -1; lines.MoveNext(); previous = lines.Number)
        {
            blockStart = lines.Number == previous + 1 ? blockStart : lines;
            if (KeyOf(lines.Text) is not null)
            {
                lines = found.Add(blockStart);
            }
            else if (lines.Text.TrimStart() is ['C', >= 'A' and <= 'Z', ..])
            {
                found.MisspeltQuestion ??= Misspelt(lines, ["CONFIRM"]);
            }
        }

        return found;
    }

    public static List<MisspeltKey> MisspeltKeys(ScriptSource script)
    {
        var found = new List<MisspeltKey>();
        string[] keys = [.. Keys, "ANSWERS"];
        var lines = new MarkedLines(script);
        while (lines.MoveNext())
        {
            if (Misspelt(lines, keys) is { } key)
            {
                found.Add(key);
            }
        }

        return found;
    }

    private static MisspeltKey? Misspelt(MarkedLines line, string[] keys)
    {
        var name = line.Text[..Math.Max(0, line.Text.IndexOf(':'))].Trim();
        if (name.Length is < 4 or > LongestKey + 1 || name.ContainsAnyExceptInRange('A', 'Z'))
        {
            return null;
        }

        // OPTIONS, COMPLETED and LINT are words of their own.
        var written = name.ToString();
        bool IsSlipFor(string key) =>
            Spelling.Distance(written, key) == 1
            && !(written[..^1] == key && written[^1] is 'S' or 'D')
            && (key.Length > 4 || written.Order().SequenceEqual(key.Order()));
        return Array.Find(keys, IsSlipFor) is { } meant && line.IsComment
            ? new MisspeltKey(line.Number, written, meant)
            : null;
    }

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

    /// <summary>Reads the block that starts at a line, and gives its last line.</summary>
    private MarkedLines Add(MarkedLines first)
    {
        var block = new List<CommentLine>();
        var (summarises, counts) = (false, !first.IsPastHeader);
        var last = first;
        var next = first;
        do
        {
            last = next;
            var line = Read(last.Number, last.Text);
            summarises |= line.Key == "SUMMARY";
            counts = counts || ((line.IsEmphatic || (line.Key == "SUMMARY" && !hasSummary)) && last.IsComment);
            if (line is { Key: null, Text: ['C', >= 'A' and <= 'Z', ..] })
            {
                MisspeltQuestion ??= Misspelt(last, ["CONFIRM"]);
            }

            block.Add(line);
        } while (next.MoveNext() && next.Number == last.Number + 1);

        if (counts)
        {
            Blocks.Add(block);
            hasSummary |= summarises;
        }

        return last;
    }
}

using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CliTree.Branches.Keg;

/// <summary>
/// What a note's Markdown says: its title, its lead, and its links to other notes. Code says none of these.
/// </summary>
internal static partial class NoteText
{
    /// <summary>The first <c># </c> line after any front matter; else the first line that is not blank.</summary>
    public static string Title(string text)
    {
        var line = text.AsSpan(TitleLine(text)).Trim();
        var isHeading = line is ['#', ' ' or '\t', ..] or "#";
        return isHeading ? line[1..].Trim().ToString() : line.ToString();
    }

    /// <summary>The paragraph below the title, on one line.</summary>
    public static string Lead(string text)
    {
        var paragraph = SavedText
            .LinesOf(text[TitleLine(text).End..])
            .Select(line => line.Trim())
            .SkipWhile(line => line.Length == 0)
            .TakeWhile(line => line.Length > 0)
            .ToList();
        return paragraph is [['#', ..], ..] ? "" : string.Join(' ', paragraph);
    }

    /// <summary>The ids that it links to, ascending and each once.</summary>
    public static long[] Links(string text) => [.. new SortedSet<long>(LinkPlaces(text).Select(link => link.Id))];

    /// <summary>The text with the ids in its links replaced, all at once.</summary>
    public static string Relinked(string text, IReadOnlyDictionary<long, long> newIds)
    {
        var relinked = new StringBuilder();
        var copied = 0;
        foreach (var (id, start, length) in LinkPlaces(text).Where(link => newIds.ContainsKey(link.Id)))
        {
            relinked.Append(text, copied, start - copied).Append(newIds[id].ToString(CultureInfo.InvariantCulture));
            copied = start + length;
        }

        return relinked.Append(text, copied, text.Length - copied).ToString();
    }

    private static IEnumerable<(long Id, int Start, int Length)> LinkPlaces(string text)
    {
        if (!text.Contains("../", StringComparison.Ordinal))
        {
            return [];
        }

        return ProseLines(text, 0)
            .Where(line => text.AsSpan(line).Contains("../", StringComparison.Ordinal))
            .SelectMany(line => LinksOutsideCode(text, line));
    }

    private static IEnumerable<(long Id, int Start, int Length)> LinksOutsideCode(string text, Range line)
    {
        var marks = new List<Match>();
        var lastOfLength = new Dictionary<int, int>();
        for (
            var match = BackticksOrLink().Match(text, line.Start.Value, line.End.Value - line.Start.Value);
            match.Success;
            match = match.NextMatch()
        )
        {
            lastOfLength[BackticksIn(match)] = marks.Count;
            marks.Add(match);
        }

        // A code span runs to the next run of as many backticks. Knowing whether one follows keeps this to one pass.
        var open = 0;
        for (var i = 0; i < marks.Count; i++)
        {
            var backticks = BackticksIn(marks[i]);
            var digits = marks[i].Groups[1];
            if (open > 0)
            {
                open = backticks == open ? 0 : open;
            }
            else if (backticks > 0)
            {
                open = lastOfLength[backticks] > i ? backticks : 0;
            }
            else if (KegFolder.IdOf(digits.ValueSpan) is { } id)
            {
                yield return (id, digits.Index, digits.Length);
            }
        }
    }

    private static int BackticksIn(Match mark) => mark.ValueSpan[0] == '`' ? mark.Length : 0;

    private static Range TitleLine(string text)
    {
        Range? first = null;
        foreach (var line in ProseLines(text, AfterFrontMatter(text)))
        {
            var written = text.AsSpan(line).Trim();
            if (written is ['#', ' ' or '\t', ..])
            {
                return line;
            }

            if (!written.IsEmpty)
            {
                first ??= line;
            }
        }

        return first ?? 0..0;
    }

    private static int AfterFrontMatter(string text)
    {
        var hasOpened =
            text.StartsWith("---", StringComparison.Ordinal) && text.AsSpan(Lines(text, 0).First()).TrimEnd() is "---";
        if (!hasOpened)
        {
            return 0;
        }

        var closing = Lines(text, 0).Skip(1).FirstOrDefault(line => text.AsSpan(line).TrimEnd() is "---" or "...");
        return closing.End.Value;
    }

    private static IEnumerable<Range> ProseLines(string text, int start)
    {
        string? fence = null;
        foreach (var line in Lines(text, start))
        {
            var written = text.AsSpan(line).TrimStart(" \t>");
            if (fence is not null)
            {
                fence = written.StartsWith(fence) && written.TrimStart(fence[0]).IsWhiteSpace() ? null : fence;
            }
            else if (written.StartsWith("~~~") || (written.StartsWith("```") && !written.TrimStart('`').Contains('`')))
            {
                fence = written[..^written.TrimStart(written[0]).Length].ToString();
            }
            else
            {
                yield return line;
            }
        }
    }

    // CRLF gives an extra, empty line, which nothing here minds.
    private static IEnumerable<Range> Lines(string text, int start)
    {
        while (start < text.Length)
        {
            var length = text.AsSpan(start).IndexOfAny('\r', '\n');
            var end = length < 0 ? text.Length : start + length;
            yield return start..end;
            start = end + 1;
        }
    }

    // As in tapper, a bare ../12 is a link too; ../../12 and ../12.png are not.
    [GeneratedRegex(@"`+|(?<![A-Za-z0-9_./\\-])\.\./((?>[0-9]+))(?![A-Za-z_-]|\.[A-Za-z0-9])")]
    private static partial Regex BackticksOrLink();
}

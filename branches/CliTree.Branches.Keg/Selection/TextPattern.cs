using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>
/// A regular expression that the user typed. It matches alike in every culture, and gives up before it can hang.
/// </summary>
internal sealed class TextPattern
{
    private readonly Regex regex;

    public TextPattern(string pattern, bool isCaseSensitive = false)
    {
        try
        {
            regex = new Regex(
                pattern,
                RegexOptions.CultureInvariant | (isCaseSensitive ? default : RegexOptions.IgnoreCase),
                Patience
            );
        }
        catch (ArgumentException failure)
        {
            const string Advice = "A pattern is a regular expression; put \\ before a sign that stands for itself.";
            throw new UsageException(TerminalText.Line($"{failure.Message} {Advice}"));
        }
    }

    public static TimeSpan Patience => TimeSpan.FromSeconds(2);

    public bool IsIn(ReadOnlySpan<char> line, StoredNote note)
    {
        try
        {
            return regex.IsMatch(line);
        }
        catch (RegexMatchTimeoutException failure)
        {
            var message =
                $"{note.Readme.Path}: the pattern '{regex}' took over {Patience.TotalSeconds} seconds on one line. "
                + "Simplify it.";
            throw new CliTreeException("LimitExceeded", TerminalText.Line(message), failure);
        }
    }

    public FoundLine[] LinesIn(StoredNote note)
    {
        List<FoundLine>? found = null;
        var rest = note.Readme.Text.AsSpan();
        for (var number = 1; !rest.IsEmpty; number++)
        {
            var line = rest.IndexOfAny('\r', '\n') is >= 0 and var end ? rest[..end] : rest;
            if (IsIn(line, note))
            {
                (found ??= []).Add(new FoundLine(number, line.ToString()));
            }

            rest = rest[line.Length..];
            rest = rest is ['\r', '\n', ..] ? rest[2..] : rest[Math.Min(1, rest.Length)..];
        }

        return found?.ToArray() ?? [];
    }
}

using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells credits, dates and logs of changes.</summary>
internal static class Provenance
{
    private const int LongestStamp = 7;

    /// <summary>Whether it says where the script came from. A description may still follow.</summary>
    public static bool IsCredit(Sentence line)
    {
        var text = line.Text;
        if (Credits.LengthAtStart(text) > Openers.LengthAtStart(text) || StartsWithStamp(line))
        {
            return !((line.SpeaksOfItself || Circumstances.Start(text)) && line.GivesPurpose);
        }

        if (line.Words is [not "This", "is", "part", "of", ..])
        {
            return true;
        }

        if (EndsInStamp(line) || line.Words is [.., "(c)" or "(C)" or "©"])
        {
            return true;
        }

        var namesSource = !line.HasFormOfSummary && line.Words.Contains("from") && line.Words.Any(Sentence.IsLink);
        return namesSource || (!line.StartsWithVerb && (TellsOfPast(line.Words) || IsAddress(line.Words)));
    }

    /// <summary>Whether it starts like "v1.2 Wider columns" or "30 Aug 2008 First try".</summary>
    public static bool StartsWithStamp(Sentence line) =>
        char.IsAsciiDigit(line.Text[0]) ? line.Words.Take(3).Any(IsDateOrVersion) : IsDateOrVersion(line.Words[0]);

    // "Patched for Solaris", "Plugin created by", "Some fixes by Kim"
    private static bool TellsOfPast(string[] words)
    {
        if (words is [[_, _, .., not 'e', 'e', 'd'], "on" or "in" or "for" or "as" or "to" or "out" or "with", ..])
        {
            return !Openers.Start($"{words[0]} {words[1]}");
        }

        const int LongestDeed = 5;
        for (var at = 1; at < Math.Min(words.Length - 1, LongestDeed); at++)
        {
            var isParticiple = at < 3 && words[at - 1] is [_, _, .., 'e', 'd' or 'n'] and not ("used" or "Used");
            var namesPerson = words[at] == "by" && (at == 1 || Sentence.IsCapitalised(words[at + 1]));
            namesPerson |= words[at] is "by" or "from" && Contributions.Holds(words[at - 1]);
            if (namesPerson || (isParticiple && words[at] is "by" or "from"))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a date or a version is among its first words, as in "Acme Ltd v1.0".</summary>
    public static bool HasStamp(Sentence line) => line.Words.Take(LongestStamp).Any(IsDateOrVersion);

    // "tidy, changed 2019/03/04", but not "Remove logs older than 2020-01-01" or "Install Office 2019".
    private static bool EndsInStamp(Sentence line)
    {
        if (line.Words is not [.., var before, var last] || line.Words.Length > LongestStamp || !IsDateOrVersion(last))
        {
            return false;
        }

        return !line.HasFormOfSummary || (last.AsSpan().ContainsAny('/', '-') && !Connectives.Holds(before));
    }

    // "2019", "2019-03-04", "04/03/19" and "v1.2"
    private static bool IsDateOrVersion(string word) =>
        word
            is ['v' or 'V', >= '0' and <= '9', '.', ..]
                or ['v' or 'V', '.', >= '0' and <= '9', ..]
                or [_, _, '/', _, _, '/', _, _]
        || (word.AsSpan().ContainsAny('1', '2') && word.Split('-', '/', '.').Any(StartsWithYear));

    private static bool StartsWithYear(string number) =>
        number is { Length: 4 or 8 } and (['1', '9', ..] or ['2', '0', ..]);

    // A link or a mail address, with at most a name beside it.
    private static bool IsAddress(string[] words)
    {
        const int LongestName = 4;
        var at = Array.FindIndex(words, Sentence.IsLink);
        if (at is < 0 or > LongestName)
        {
            return false;
        }

        return words.Length == 2 || !words[..at].Any(word => word.Length > 3 && char.IsLower(word[0]));
    }
}

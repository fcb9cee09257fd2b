using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Judges by its words whether a comment says what a script does.</summary>
internal static class Wording
{
    /// <summary>Whether it says where the script came from. A description may still follow.</summary>
    public static bool IsCredit(string text)
    {
        // "Rewritten by", "Plugin created by", "Loosely based on", "tidy, version 1.3"
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        for (var at = 1; at < Math.Min(words.Length, 3) && !StartsWithVerb(text); at++)
        {
            var isDoneBy =
                words[at] is "by" or "from"
                && words[at - 1] is [.., 'e', 'd' or 'n'] or "made" or "Changes" or "contribution" or "additions";
            var namesVersion = words[at - 1] is "version" or "revision" && char.IsAsciiDigit(words[at][0]);
            if (isDoneBy || namesVersion || (words[at - 1], words[at]) is ("based", "on"))
            {
                return true;
            }
        }

        var linksToOrigin = words.Any(IsLink) && Origins.OccurIn(text) && !HasFormOfSummary(text);
        var isDate = char.IsAsciiDigit(text[0]) && (!HasPlainWords(text, 3) || words.Take(3).Any(IsYear));
        var isVersion = text is ['v' or 'V', >= '0' and <= '9', '.', ..] || IsStamp(text, words);
        return isDate || isVersion || linksToOrigin || Credits.Start(text) || StartsLog(text) || IsAddress(text);
    }

    public static bool StartsLog(string text) => Histories.Start(text);

    public static bool IsStep(string sentence) => Steps.Start(sentence);

    /// <summary>Whether it is what an editor's snippet left for the author to fill in.</summary>
    public static bool IsTemplate(string sentence) =>
        Templates.Holds(sentence.AsSpan().TrimEnd('.'))
        || (Templates.LengthAtStart(sentence) > 12 && sentence.Count(' ') < 9);

    /// <summary>Whether it starts as a summary does, or is in a language that the lists do not know.</summary>
    public static bool HasFormOfSummary(string sentence) =>
        StartsWithVerb(sentence)
        || Openers.Start(sentence)
        || IsThirdPerson(sentence)
        || sentence.Split(' ').Take(6).Any(word => Kinds.Holds(word))
        || sentence.Count(letter => letter > '\u036F' && char.IsLetter(letter)) > 3;

    /// <summary>Whether it could stand in a menu: it is words, and no instruction, aside or line of code.</summary>
    public static bool Describes(string sentence)
    {
        var isRemark = Remarks.LengthAtStart(sentence) > Openers.LengthAtStart(sentence) && !SaysWhatItDoes(sentence);
        var isCondition = Conditions.Start(sentence) && !Openers.Start(sentence);
        if (isRemark || isCondition || !IsWords(sentence))
        {
            return false;
        }

        var isMusing = Musings.OccurIn(sentence) && !HasFormOfSummary(sentence);
        return !isMusing && !IsTemplate(sentence) && !IsCredit(sentence) && !IsAside(sentence);
    }

    /// <summary>Whether it only introduces the link on the next line, as "other ways to do it" does.</summary>
    public static bool IsCaption(string sentence, string next, bool echoesName)
    {
        if (sentence.EndsWith('.') || !IsLink(next.Trim().Split(' ')[0]))
        {
            return false;
        }

        var leadsOn = sentence.EndsWith(" from", StringComparison.Ordinal);
        return leadsOn || !(echoesName || HasFormOfSummary(sentence) || StartsWithCapital(sentence));
    }

    /// <summary>Whether it starts like "It shows".</summary>
    public static bool SaysWhatItDoes(string sentence) =>
        sentence.Split(' ', 3) is ["It", [.., 's'] verb, _] && Verbs.Holds(verb.AsSpan()[..^1]) && verb != "uses";

    /// <summary>Whether it is at least two words of any language, and no code.</summary>
    public static bool IsWords(string sentence)
    {
        var text = sentence.StartsWith("(re)", StringComparison.OrdinalIgnoreCase) ? sentence[4..] : sentence;
        if (text.Length == 0 || !(char.IsLetterOrDigit(text[0]) || text[0] is '`' or '"' or '\'' or > '~'))
        {
            return false;
        }

        var hasNoSpaces = text.Count(letter => letter >= '\u2E80' && char.IsLetter(letter)) >= 3;
        return hasNoSpaces || (HasPlainWords(text, 2) && !IsCode(text));
    }

    /// <summary>
    /// Whether it starts like "This script shows" or "Python program to", and so is about the whole file.
    /// </summary>
    public static bool SpeaksOfItself(string text)
    {
        var words = text.Split(' ', 7, StringSplitOptions.RemoveEmptyEntries);
        var isMistyped = words is ["This", "scripts", ..];
        var kind = isMistyped ? 1 : Array.FindIndex(words, word => Kinds.Holds(word));
        if (kind < 0 || kind > 4 || kind == words.Length - 1 || !Describes(text))
        {
            return false;
        }

        var isThis = words[0].Equals("this", StringComparison.OrdinalIgnoreCase) && kind < 3;
        return isThis || (words[kind + 1] is "to" or "that" or "for" or "which" && !StartsWithVerb(text));
    }

    /// <summary>Whether it starts like "Remove", "Shows" or "Nukes a".</summary>
    public static bool StartsWithVerb(string text)
    {
        var end = Math.Max(text.IndexOf(' '), 0);
        var word = text.AsSpan(0, end);
        var takesObject = end > 2 && Determiners.Start(text.AsSpan(end + 1)) && StartsWithCapital(text);
        return Verbs.Holds(word)
            || (word is [.., 's'] && Verbs.Holds(word[..^1]))
            || (word is [.., 'e', 's'] && Verbs.Holds(word[..^2]))
            || (takesObject && !Connectives.Holds(word) && word is not [.., 'e', 'd']);
    }

    /// <summary>Whether it starts like "Aggregates blame information", but not like "Settings are kept".</summary>
    public static bool IsThirdPerson(string sentence)
    {
        var words = sentence.Split(' ', 4);
        if (words is not [[>= 'A' and <= 'Z', .., not 's', 's'], var second, _, ..])
        {
            return false;
        }

        return StartsWithVerb(sentence) || (second is [>= 'a' and <= 'z', ..] && !Connectives.Holds(second));
    }

    public static bool StartsWithCapital(string text) =>
        text.Length > 1 && char.IsUpper(text[0]) && char.IsLower(text[1]);

    /// <summary>Whether a line with no full stop goes on in the next.</summary>
    public static bool GoesOn(string line, string next)
    {
        const int FullLine = 64;
        var lastWord = line.AsSpan(line.LastIndexOf(' ') + 1);
        if (line.EndsWith(',') || Connectives.Holds(lastWord) || line.Count('(') > line.Count(')'))
        {
            return true;
        }

        var opensWithNamedLink = next[0] == '[' && next.Contains("](", StringComparison.Ordinal);
        if (opensWithNamedLink || EndsWithItsVerb(line))
        {
            return true;
        }

        if (Credits.Start(next) && !Connectives.Start(next) && next.Split(' ').Any(IsLink))
        {
            return false;
        }

        if (line.EndsWith(':') || next is ['-' or '*' or '$' or '>', ' ', ..] or ['.', '/', ..] || IsAddress(next))
        {
            return false;
        }

        var isNewStart =
            IsCredit(next)
            || Remarks.Start(next)
            || Steps.Start(next)
            || next.StartsWith("this ", StringComparison.OrdinalIgnoreCase)
            || next.Split(' ', 3) is ["Only" or "Useful" or "Can" or "Will", ..] or [_, "should" or "must", _];
        if (!char.IsUpper(next[0]))
        {
            var mayBeOwnLine = isNewStart || IsCode(next) || StartsWithVerb(next) || next[0] is '\'' or '"';
            return line.Length >= FullLine || Connectives.Start(next) || !mayBeOwnLine;
        }

        return line.Length >= FullLine && !isNewStart && !StartsWithVerb(next) && !Connectives.Start(next);
    }

    /// <summary>Whether it is only a heading, such as "Disk Cleanup Script", which a fuller line may follow.</summary>
    public static bool IsTitle(string sentence)
    {
        var words = sentence.Split(' ');
        var isInCapitals = Array.TrueForAll(words, word => !word.Any(char.IsLetter) || word.Any(char.IsUpper));
        return words.Length <= 6 && !sentence.EndsWith('.') && (isInCapitals || Kinds.Holds(words[^1]));
    }

    // "This script quickly creates"
    private static bool EndsWithItsVerb(string line) =>
        line.Split(' ') is ["This", .., var before, [.., 's'] last]
        && Verbs.Holds(last.AsSpan()[..^1])
        && (before.EndsWith("ly", StringComparison.Ordinal) || Kinds.Holds(before));

    // "tidy v1.2, changed 2019/03/04"
    private static bool IsStamp(string text, string[] words)
    {
        const int LongestStamp = 7;
        var last = words[^1];
        var endsInDate =
            last.Split('-', '/', '.').Length == 3 && (IsYear(last) || last is [_, _, '/', _, _, '/', _, _]);
        return endsInDate && words.Length <= LongestStamp && !HasFormOfSummary(text);
    }

    // "This script requires jq"
    private static bool IsAside(string text)
    {
        if (Instructions.OccurIn(text))
        {
            return true;
        }

        var words = text.Split(' ', 3);
        if (words.Length > 1 && Kinds.Holds(words[0]))
        {
            return Asides.Start(text.AsSpan(words[0].Length + 1));
        }

        if (words is [_, "requires" or "relies" or "needs" or "depends" or "must", _])
        {
            return true;
        }

        if (words.Length < 3 || words[0].ToLowerInvariant() is not ("this" or "the"))
        {
            return false;
        }

        var isOfItself = Kinds.Holds(words[1]) || words[1] is "scripts" or "file" or "code" or "software";
        return isOfItself ? Asides.Start(words[2]) : Asides.Start(text.AsSpan(words[0].Length + 1));
    }

    // A link or a mail address, with at most a name beside it.
    private static bool IsAddress(string text)
    {
        const int LongestName = 4;
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var at = Array.FindIndex(words, IsLink);
        if (at is < 0 or > LongestName || StartsWithVerb(text))
        {
            return false;
        }

        return !words[..at].Any(word => word.Length > 3 && char.IsLower(word[0]));
    }

    private static bool IsYear(string word) =>
        word.Split('-', '/', '.').Any(part => part is ['1', '9', _, _] or ['2', '0', _, _]);

    private static bool IsLink(string word) =>
        word.Contains("://", StringComparison.Ordinal)
        || word.StartsWith("www.", StringComparison.Ordinal)
        || (word.IndexOf('@') > 0 && word.LastIndexOf('.') > word.IndexOf('@'));

    private static bool IsCode(string text)
    {
        var words = text.Split(' ', 3);
        var assigns = words[0].Contains('=') || words is [_, "=" or ":=" or "+=" or "|", ..];
        var calls = words[0].Contains('(') || (words is [_, ['-', not ' ', ..], ..] && !StartsWithVerb(text));
        var isStatement = text.EndsWith(';') || text.EndsWith('{') || (char.IsLower(text[0]) && Code.Start(text));
        return assigns || calls || (isStatement && !SpeaksPlainly(text));
    }

    private static bool SpeaksPlainly(string text) =>
        !text.AsSpan().ContainsAny('$', '"') && text.Split(' ').Any(word => Connectives.Holds(word));

    private static bool HasPlainWords(string text, int least) =>
        text.Split(' ', '\t').Count(word => word.Length > 1 && char.IsLetter(word[0]) && !word.Contains('=')) >= least;
}

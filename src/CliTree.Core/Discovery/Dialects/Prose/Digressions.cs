using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells the sentences of a header that do not say what the script does.</summary>
internal static class Digressions
{
    /// <summary>Whether it is a credit, an instruction, a requirement, or a remark on something else.</summary>
    public static bool Include(Sentence sentence, ScriptSource script) =>
        IsRemark(sentence)
        || IsTemplate(sentence.Text)
        || IsCredit(sentence)
        || IsAsideOnItself(sentence)
        || IsAboutSomethingElse(sentence, script);

    /// <summary>Whether it says where the script came from. A description may still follow.</summary>
    public static bool IsCredit(Sentence line)
    {
        var text = line.Text;
        if (Credits.LengthAtStart(text) > Openers.LengthAtStart(text) || StartsWithStamp(line))
        {
            return !(line.SpeaksOfItself && line.GivesPurpose);
        }

        if (EndsInStamp(line))
        {
            return true;
        }

        var namesSource = !line.HasFormOfSummary && line.Words.Contains("from") && line.Words.Any(Sentence.IsLink);
        return namesSource || (!line.StartsWithVerb && (TellsOfPast(line.Words) || IsAddress(line.Words)));
    }

    /// <summary>Whether it is what an editor's snippet left for the author to fill in.</summary>
    public static bool IsTemplate(string text) =>
        Templates.Holds(text.AsSpan().TrimEnd('.')) || (Templates.LengthAtStart(text) > 12 && text.Count(' ') < 12);

    private static bool IsRemark(Sentence sentence)
    {
        var text = sentence.Text;
        if (Instructions.OccurIn(text))
        {
            return true;
        }

        // "Run this from cron" and "Uses jq" describe the script only with "to remove old logs".
        if (Circumstances.Start(text))
        {
            return !sentence.GivesPurpose;
        }

        // It only leads up to a link.
        if (sentence.Words is [.., "from" or "at" or "see"])
        {
            return true;
        }

        // "Put this in your path"
        var isOrder = sentence.Words is [not [.., 's'], "it" or "this" or "these" or "me", ..];
        if (isOrder && sentence.StartsWithVerb)
        {
            return !Givings.Holds(sentence.Words[0]);
        }

        var opener = Openers.LengthAtStart(text);
        if (Remarks.LengthAtStart(text) > opener && !sentence.SaysWhatItDoes)
        {
            return true;
        }

        var isHowTo = sentence.Words[0] is "To" or "to" && (text.Contains(',') || char.IsLower(text[0]));
        var isMusing = text.EndsWith('?') || (Musings.OccurIn(text) && !sentence.HasFormOfSummary);
        return isHowTo || isMusing || (opener == 0 && Conditions.Start(text));
    }

    // "This script requires jq"
    private static bool IsAsideOnItself(Sentence sentence)
    {
        var words = sentence.Words;
        if (words.Length < 3 || (sentence.StartsWithVerb && !Kinds.Holds(words[0])))
        {
            return false;
        }

        var predicate = Kinds.Holds(words[0]) ? 1 : 0;
        if (Demonstratives.Holds(words[0]) || words[0] is "The" or "the")
        {
            var noun = Array.FindIndex(words, 1, 2, NamesScript);
            var hasNoun = noun == 1 || (noun == 2 && !Connectives.Holds(words[1]) && !Sentence.IsVerb(words[1]));
            predicate = hasNoun ? noun + 1 : 1;
        }

        if (predicate == 0)
        {
            return words[1] is "requires" or "relies" or "needs" or "depends" or "must";
        }

        var said = sentence.From(predicate);
        if (Occasions.LengthAtStart(said) > Identities.LengthAtStart(said))
        {
            return !sentence.GivesPurpose;
        }

        // After "is", all but a few words lead to a remark: "is licensed", "is documented", "is old".
        var isState = words[predicate..] is ["is", not [.., 'i', 'n', 'g'], ..] && !Identities.Start(said);
        return isState || Asides.Start(said);
    }

    private static bool NamesScript(string word) =>
        Kinds.Holds(word) || word is "scripts" or "file" or "code" or "software";

    // "The key is kept in /etc" has a subject and a verb of its own, and the subject is not the script.
    private static bool IsAboutSomethingElse(Sentence sentence, ScriptSource script)
    {
        const int LongestSubject = 9;
        var words = sentence.Words;

        // "Running this script may harm" is about the running.
        var isAction = words is [[.., 'i', 'n', 'g'], "this", ..];
        for (var at = 0; at < Math.Min(words.Length - 1, LongestSubject) && !sentence.StartsWithVerb; at++)
        {
            var word = words[at];
            if (ClauseStarts.Holds(word) || word[0] is '(' or '-' || word[^1] == ':')
            {
                return false;
            }

            var namesScript = Kinds.Holds(word) || Selves.Holds(word) || OwnName.Is(word, script);
            if (namesScript && !isAction)
            {
                return false;
            }

            if (Auxiliaries.Holds(words[at + 1]))
            {
                return true;
            }
        }

        return false;
    }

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

    /// <summary>Whether it starts like "v1.2 Wider columns" or "30 Aug 2008 First try".</summary>
    public static bool StartsWithStamp(Sentence line) =>
        char.IsAsciiDigit(line.Text[0]) ? line.Words.Take(3).Any(IsDateOrVersion) : IsDateOrVersion(line.Words[0]);

    // "tidy, changed 2019/03/04", but not "Remove logs older than 2020-01-01" or "Install Office 2019".
    private static bool EndsInStamp(Sentence line)
    {
        const int LongestStamp = 7;
        if (line.Words is not [.., var before, var last] || line.Words.Length > LongestStamp || !IsDateOrVersion(last))
        {
            return false;
        }

        return !line.HasFormOfSummary || (last.AsSpan().ContainsAny('/', '-') && !Connectives.Holds(before));
    }

    // "2019", "2019-03-04", "04/03/19" and "v1.2"
    private static bool IsDateOrVersion(string word) =>
        word is ['v' or 'V', >= '0' and <= '9', '.', ..] or [_, _, '/', _, _, '/', _, _]
        || (word.AsSpan().ContainsAny('1', '2') && word.Split('-', '/', '.').Any(StartsWithYear));

    private static bool StartsWithYear(string number) =>
        number is { Length: 4 or 8 } and (['1', '9', ..] or ['2', '0', ..]);

    // A link or a mail address, with at most a name beside it.
    private static bool IsAddress(string[] words)
    {
        const int LongestName = 4;
        var at = Array.FindIndex(words, Sentence.IsLink);
        return at is >= 0 and <= LongestName && !words[..at].Any(word => word.Length > 3 && char.IsLower(word[0]));
    }
}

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
        if (Credits.Start(text) || StartsLog(line) || text is ['v' or 'V', >= '0' and <= '9', '.', ..])
        {
            return !(line.SpeaksOfItself && line.GivesPurpose);
        }

        if (IsDated(line))
        {
            return true;
        }

        if (line.StartsWithVerb)
        {
            return false;
        }

        return TellsOfPast(line.Words)
            || NamesContributor(line.Words)
            || IsAddress(line.Words)
            || (NamesSource(line) && !line.HasFormOfSummary);
    }

    public static bool StartsLog(Sentence line) => Histories.Start(line.Text);

    /// <summary>Whether it is what an editor's snippet left for the author to fill in.</summary>
    public static bool IsTemplate(string text) =>
        Templates.Holds(text.AsSpan().TrimEnd('.')) || (Templates.LengthAtStart(text) > 12 && text.Count(' ') < 9);

    /// <summary>Whether it only introduces the link on the next line, as "other ways to do it" does.</summary>
    public static bool IsCaption(Sentence sentence, string next, ScriptSource script)
    {
        if (next.Length == 0 || sentence.Text.EndsWith('.') || !Sentence.IsLink(next.Trim().Split(' ')[0]))
        {
            return false;
        }

        var standsAlone = sentence.HasFormOfSummary || sentence.StartsWithCapital || OwnName.EchoesIn(sentence, script);
        return sentence.Words[^1] == "from" || !standsAlone;
    }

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
        var isMusing = (text.EndsWith('?') || Musings.OccurIn(text)) && !sentence.HasFormOfSummary;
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

    // "Patched for Solaris", "Plugin created by", "Loosely based on", "tidy, version 1.3"
    private static bool TellsOfPast(string[] words)
    {
        if (words is [[_, _, .., not 'e', 'e', 'd'], "on" or "in" or "for" or "as" or "to" or "out" or "with", ..])
        {
            return !Openers.Start($"{words[0]} {words[1]}");
        }

        for (var at = 1; at < Math.Min(words.Length, 3); at++)
        {
            var before = words[at - 1];
            var isParticiple = before is [_, _, .., 'e', 'd' or 'n'] and not ("used" or "Used") or "made" or "Made";
            var namesVersion = before is "version" or "revision" && char.IsAsciiDigit(words[at][0]);
            if ((isParticiple && words[at] is "by" or "from") || namesVersion || (before, words[at]) is ("based", "on"))
            {
                return true;
            }
        }

        return false;
    }

    // "Rebuild by Kim", "Some fixes from", "The idea was taken from"
    private static bool NamesContributor(string[] words)
    {
        for (var at = 1; at < words.Length; at++)
        {
            var isNearStart = at < 5 || words[at - 2] is "was" or "were";
            if (words[at] is "by" or "from" && isNearStart && Contributions.Holds(words[at - 1]))
            {
                return true;
            }
        }

        return words is [_, "by", ..] || (words is [_, var kind, "by", _] && Kinds.Holds(kind));
    }

    // "2019-03-04 First try" and "tidy v1.2, changed 2019/03/04", but not "Remove logs older than 2020-01-01".
    private static bool IsDated(Sentence line)
    {
        const int LongestStamp = 7;
        var words = line.Words;
        if (char.IsAsciiDigit(line.Text[0]))
        {
            return line.PlainWordCount < 3 || words.Take(3).Any(IsYear);
        }

        var last = words[^1];
        if (words.Length > LongestStamp || !char.IsAsciiDigit(last[0]) || last.Split('-', '/', '.').Length != 3)
        {
            return false;
        }

        var isDate = IsYear(last) || last is [_, _, '/', _, _, '/', _, _];
        return isDate && !(line.StartsWithVerb && Connectives.Holds(words[^2]));
    }

    // A link that something came from, or a short line that ends in a person.
    private static bool NamesSource(Sentence line)
    {
        var endsInPerson =
            line.Words is { Length: < 8 } and [.., _, "by" or [.., ':'], var given, var family]
            && Sentence.IsCapitalised(given)
            && Sentence.IsCapitalised(family);
        return endsInPerson || (Array.Exists(line.Words, Sentence.IsLink) && Origins.OccurIn(line.Text));
    }

    // A link or a mail address, with at most a name beside it.
    private static bool IsAddress(string[] words)
    {
        const int LongestName = 4;
        var at = Array.FindIndex(words, Sentence.IsLink);
        return at is >= 0 and <= LongestName && !words[..at].Any(word => word.Length > 3 && char.IsLower(word[0]));
    }

    private static bool IsYear(string word) =>
        word.Split('-', '/', '.').Any(part => part is ['1', '9', _, _] or ['2', '0', _, _]);
}

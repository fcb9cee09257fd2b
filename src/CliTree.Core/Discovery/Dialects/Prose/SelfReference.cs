using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Sentences whose subject is the script, and whether they give its job.</summary>
internal static class SelfReference
{
    private const int LongestSubject = 3;

    /// <summary>Whether it starts like "This script shows" or "Python program to", and so is about a file.</summary>
    public static bool Opens(Sentence sentence)
    {
        var words = sentence.Words;
        if (words is ["The" or "the" or "Its", "purpose" or "goal" or "aim" or "job" or "idea", ..])
        {
            return words.AsSpan(2) is ["of" or "behind", "this" or "the", _, "is", ..] or ["is", "to", ..];
        }

        if (words is ["The" or "the", "following", "script" or "program", ..])
        {
            return true;
        }

        var kind = words is ["This" or "this", "scripts", ..] or ["These", "functions", ..] ? 1 : sentence.KindAt();
        if (kind < 0 || kind == words.Length - 1 || (sentence.StartsWithVerb && kind > 1))
        {
            return false;
        }

        if (Demonstratives.Holds(words[0]))
        {
            return kind < LongestSubject || words[1] is "is" || sentence.SaysWhatItDoes;
        }

        // Not "Ask the tool for" or "The best tool for".
        var isNounPhrase = words[0] is not ("The" or "the") && !words.Take(kind).Skip(1).Any(IsLinkingWord);
        var link = words[kind + 1].TrimEnd(':');
        var leadsToJob = link is "to" or "that" or "which" || ForeignLinks.Holds(link);
        return isNounPhrase && (leadsToJob || (link is "for" && !sentence.StartsWithVerb));
    }

    /// <summary>Whether it starts like "The script" or "Script".</summary>
    public static bool StartsWithTheScript(Sentence sentence) =>
        sentence.Words is ["The" or "the", "script" or "scripts" or "program", ..] or ["Script" or "script", ..];

    /// <summary>Whether it starts like "tidy.sh removes" or "The tidy script is designed to".</summary>
    public static bool OpensByName(Sentence sentence, ScriptSource script, bool mayBeOldName)
    {
        var words = sentence.Words is ["The", .. var rest] ? rest : sentence.Words;
        if (words.Length < 4 || sentence.StartsWithVerb)
        {
            return false;
        }

        var predicate = Kinds.Holds(words[1]) ? 2 : 1;
        var saysWhatItIs = words.AsSpan(predicate) is ["is", "a" or "an", ..];
        var saysWhatFor =
            words.AsSpan(predicate) is ["uses" or "is", ..] or ["can", "be", "used", ..] && sentence.GivesPurpose;
        var acts = Verbs.IsFinite(words[predicate]) || saysWhatItIs || saysWhatFor;
        var isName = OwnName.Is(words[0], script) || (mayBeOldName && OwnName.IsSpeltAsName(words[0]));
        return acts && isName && !Auxiliaries.Holds(words[predicate + 1]);
    }

    /// <summary>What follows the reason in "Disks fill up, so this script removes old logs".</summary>
    public static Sentence? ClauseIn(Sentence sentence)
    {
        var words = sentence.Words;
        for (var at = 1; at < words.Length; at++)
        {
            var isScript = words[at] == "this" || (words[at] == "it" && sentence.SpeaksOfItself);
            var startsClause = isScript && words[at - 1] is "so" or [.., ',' or ';'];
            if (startsClause && new Sentence(sentence.From(at)) is { SaysWhatItDoes: true } clause)
            {
                return clause;
            }
        }

        return null;
    }

    /// <summary>Whether it is like "This script requires jq".</summary>
    public static bool IsAside(Sentence sentence)
    {
        var words = sentence.Words;
        if (words.Length < 3 || (sentence.StartsWithVerb && !Kinds.Holds(words[0])))
        {
            return false;
        }

        var predicate = PredicateAt(words);
        if (predicate == 0)
        {
            return words[1] is "requires" or "relies" or "needs" or "depends" or "must";
        }

        var said = sentence.From(predicate);
        if (Identities.Start(said))
        {
            return Asides.LengthAtStart(said) > Identities.LengthAtStart(said) || Derivatives.OccurIn(said);
        }

        if (Occasions.Start(said))
        {
            return !sentence.GivesPurpose;
        }

        // After "is", most words lead to a remark: "is licensed", "is old". Not so "is made to remove".
        return words.AsSpan(predicate) switch
        {
            ["takes" or "accepts", "the", "following", ..] => true,
            ["takes" or "accepts", _, var noun, "which", ..] => IsArgument(noun.TrimEnd(',')),
            ["takes" or "accepts", .., var last] => IsArgument(last),
            ["will", "take" or "accept", .., var last] => IsArgument(last),
            ["should", var verb, ..] => !IsJob(verb) || !Verbs.Include(verb),
            ["is", "to", var verb, ..] => !IsJob(verb),
            ["is", var intent, "to", var verb, ..] => !Intents.Holds(intent) || !IsJob(verb),
            ["is", not [.., 'i', 'n', 'g'], ..] => true,
            _ => Asides.Start(said),
        };
    }

    public static bool IsArgument(string word) => word.AsSpan().TrimEnd("s.") is "argument" or "parameter";

    private static int PredicateAt(string[] words)
    {
        if (!Demonstratives.Holds(words[0]) && words[0] is not ("The" or "the"))
        {
            return Kinds.Holds(words[0]) ? 1 : 0;
        }

        var noun = Array.FindIndex(words, 1, 2, NamesScript);
        var hasNoun = noun == 1 || (noun == 2 && !Connectives.Holds(words[1]) && !Verbs.Include(words[1]));
        return hasNoun ? noun + 1 : 1;
    }

    private static bool IsJob(string verb) => verb is not ("be" or "run" or "use" or "work" or "the" or "a");

    private static bool NamesScript(string word) =>
        Kinds.Holds(word) || word is "scripts" or "file" or "code" or "software";

    private static bool IsLinkingWord(string word) => word != "and" && Connectives.Holds(word);
}

using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells the sentences of a header that do not say what the script does.</summary>
internal static class Digressions
{
    /// <summary>Whether it is a credit, an instruction, a requirement, or a remark on something else.</summary>
    public static bool Include(Sentence sentence, ScriptSource script) =>
        IsRemark(sentence)
        || IsTemplate(sentence.Text)
        || Provenance.IsCredit(sentence)
        || IsAsideOnItself(sentence)
        || IsAboutSomethingElse(sentence, script);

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
            var hasNoun = noun == 1 || (noun == 2 && !Connectives.Holds(words[1]) && !Verbs.Include(words[1]));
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
}

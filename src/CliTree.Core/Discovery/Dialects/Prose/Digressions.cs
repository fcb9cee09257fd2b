using static CliTree.Discovery.English;

namespace CliTree.Discovery;

/// <summary>Tells the sentences of a header that do not say what the script does.</summary>
internal static class Digressions
{
    private const int LongestGeneric = 50;

    /// <summary>Whether it is a credit, an instruction, a requirement, or a remark on something else.</summary>
    public static bool Include(Sentence sentence, ScriptSource script) =>
        IsRemark(sentence)
        || AsksForEdit(sentence, script)
        || IsTemplate(sentence.Text)
        || Provenance.IsCredit(sentence)
        || SelfReference.IsAside(sentence)
        || IsOnProject(sentence, script)
        || IsAboutSomethingElse(sentence, script);

    /// <summary>Whether it is what an editor's snippet left for the author to fill in.</summary>
    public static bool IsTemplate(string text)
    {
        var bare = text.AsSpan().Trim("<>[]{}. ");
        return Templates.Holds(bare) || IsGeneric(text) || (Templates.LengthAtStart(bare) > 12 && bare.Count(' ') < 12);
    }

    // "A simple shell script" is true of any.
    private static bool IsGeneric(string text) =>
        text.Length is > 0 and < LongestGeneric
        && text.TrimEnd('.', '…').Split(' ').All(word => Kinds.Holds(word) || Generalities.Holds(word));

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
        var givesJob = sentence.IsThirdPerson || (sentence.SpeaksOfItself && sentence.GivesPurpose);
        if (sentence.Words is [.., "from" or "at" or "see"] && !givesJob)
        {
            return true;
        }

        if (IsOrderOnScript(sentence))
        {
            return !Givings.Holds(sentence.Words[0]);
        }

        // "Pass the folder as an argument"
        if (Handings.Start(text) && SelfReference.IsArgument(sentence.Words[^1]))
        {
            return true;
        }

        var statesJob =
            sentence.SaysWhatItDoes || (sentence.Words is ["Example" or "The" or "the", ..] && sentence.SpeaksOfItself);
        var opener = Openers.LengthAtStart(text);
        if (Remarks.LengthAtStart(text) > opener && !statesJob)
        {
            return true;
        }

        var isHowTo = sentence.Words[0] is "To" or "to" && (text.Contains(',') || char.IsLower(text[0]));
        var isMusing = text.EndsWith('?') || (Musings.OccurIn(text) && !sentence.HasFormOfSummary);
        return isHowTo || isMusing || (opener == 0 && Conditions.Start(text) && !sentence.IsForDoing);
    }

    // "Change $server to the name of yours", but not "Change your password" in change-password.
    private static bool AsksForEdit(Sentence sentence, ScriptSource script)
    {
        if (sentence.Words is not [var verb, var target, ..] || !Edits.Holds(verb))
        {
            return false;
        }

        return target is ['$', ..] || (target is "your" && !OwnName.IsSpeltOutIn(sentence, script));
    }

    // "Put this in your path" and "Copy this file to", but not "Publish this branch".
    private static bool IsOrderOnScript(Sentence sentence)
    {
        if (!sentence.StartsWithVerb || sentence.Words is not [not [.., 's'], var target, .. var rest])
        {
            return false;
        }

        var isOnWork = rest is [var noun, ..] && Belongings.Holds(noun.AsSpan().TrimEnd(".,"));
        return target is "it" or "me" || (target is "this" or "these" && !isOnWork);
    }

    // "The licence below covers every file" and "acme - The Acme Library" head every file of a project.
    private static bool IsOnProject(Sentence sentence, ScriptSource script)
    {
        if (sentence.StartsWithVerb || sentence.SpeaksOfItself)
        {
            return false;
        }

        var isMotto = sentence is { Words: [_, "-", ..], IsTitle: true } || sentence.Words.Count("-") > 1;
        return (isMotto || Legalities.OccurIn(sentence.Text)) && !OwnName.EchoesIn(sentence, script);
    }

    // "The key is kept in /etc" has a subject and a verb of its own, and the subject is not the script.
    private static bool IsAboutSomethingElse(Sentence sentence, ScriptSource script)
    {
        const int LongestSubject = 9;
        var words = sentence.Words;

        // "Running this script may harm" is about the running, and "The author of this script" about a person.
        var isAction = words is [[.., 'i', 'n', 'g'], "this", ..];
        var isOfScript = words is [_, "author" or "name" or "output", ..];
        for (var at = 0; at < Math.Min(words.Length - 1, LongestSubject) && !sentence.StartsWithVerb; at++)
        {
            var word = words[at];
            if (ClauseStarts.Holds(word) || word[0] is '(' or '-' || word[^1] == ':')
            {
                return false;
            }

            var namesScript = Kinds.Holds(word) || Selves.Holds(word) || OwnName.Is(word, script);
            if (namesScript && !isAction && !isOfScript)
            {
                return false;
            }

            // Alone, "do" is as often Portuguese.
            if (Auxiliaries.Holds(words[at + 1]) || words.AsSpan(at + 1) is ["do", "not", ..])
            {
                return true;
            }
        }

        return false;
    }
}

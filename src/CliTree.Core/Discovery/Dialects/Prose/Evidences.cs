namespace CliTree.Discovery;

/// <summary>How clearly a sentence shows that it says what the script does.</summary>
internal enum Evidence
{
    None,

    /// <summary>It is no aside, but may belong to the lines above it.</summary>
    Fragment,

    /// <summary>It is words, and no aside. That is enough at the very top.</summary>
    Words,

    /// <summary>It starts as summaries do, or has a word of the script's name.</summary>
    Form,

    /// <summary>It opens a paragraph with a verb such as "Lists", or a whole comment as summaries do.</summary>
    Statement,

    /// <summary>It starts like "This script".</summary>
    SelfReference,
}

/// <summary>Weighs a sentence by its words and its place.</summary>
internal static class Evidences
{
    public static Evidence Of(Opening opening, HeaderProse prose)
    {
        var sentence = opening.Sentence;
        var script = prose.Script;
        var endsLine = opening.Rest.Length == 0;
        if (Digressions.Include(sentence, script))
        {
            return Evidence.None;
        }

        if (endsLine && Digressions.IsCaption(sentence, prose.Lines[opening.End], script))
        {
            return Evidence.None;
        }

        if (sentence.SpeaksOfItself)
        {
            return Evidence.SelfReference;
        }

        // A short line that ends in a colon is the heading of something else.
        var words = sentence.Words;
        var endsInColon = endsLine && prose.Lines[opening.End - 1].EndsWith(':');
        var isLabelled = words is [[.., ':'], ..] or [_, [.., ':'], ..] or [_, _, ":", ..];
        var isHeading = (endsInColon && words.Length < 5) || (isLabelled && words.Length < 6);
        if (isHeading || IsChore(sentence, script))
        {
            return Evidence.None;
        }

        if (isLabelled)
        {
            return opening.Start == 0 ? Evidence.Words : Evidence.Fragment;
        }

        var echoesName = OwnName.EchoesIn(sentence, script);
        if (IsStatement(opening, prose, echoesName, endsInColon))
        {
            return Evidence.Statement;
        }

        if (echoesName || sentence.HasFormOfSummary)
        {
            return Evidence.Form;
        }

        // A few words with no verb and nothing of the name are as likely a person, a firm or a system.
        var hasObject = words.Length == 3 && English.Determiners.Holds(words[1]);
        if (words.Length <= 3 && !hasObject && !OwnName.EchoesIn(sentence, script, shortestStem: 3))
        {
            return Evidence.Fragment;
        }

        var isBelowFact =
            opening.Start > 0 && prose.LabelAt(opening.Start - 1) is { Kind: LabelKind.Fact, Value: not "" };
        var startsAfresh =
            (prose.StartsParagraph(opening.Start) || isBelowFact)
            && !char.IsLower(sentence.Text[0])
            && !sentence.IsTitle;
        return opening.Start == 0 || startsAfresh ? Evidence.Words : Evidence.Fragment;
    }

    /// <summary>Whether the sentence shows enough for the comment that it stands in.</summary>
    public static bool SuitPlace(Evidence evidence, Opening opening, HeaderProse prose)
    {
        var standing = prose.StandingAt(opening.Start);
        if (standing == Standing.Header)
        {
            return true;
        }

        if (evidence == Evidence.SelfReference)
        {
            return prose.StartsParagraph(opening.Start) || OwnName.EchoesIn(opening.Sentence, prose.Script);
        }

        if (standing == Standing.AmongCode || !prose.StartsComment(opening.Start))
        {
            return false;
        }

        var sentence = opening.Sentence;
        var isDefinition = sentence.KindAt() == 0 || (sentence.SaysWhatItDoes && sentence.Words[0] != "This");
        if (opening.Start == 0 && (sentence.IsThirdPerson || isDefinition))
        {
            return true;
        }

        var isNounPhrase = sentence is { StartsWithCapital: true, Words: [not [.., 'i', 'n', 'g'], not "of", _, ..] };
        var mayDescribe = sentence.HasFormOfSummary || (opening.Start == 0 && isNounPhrase);
        return mayDescribe && OwnName.IsSpeltOutIn(sentence, prose.Script);
    }

    private static bool IsStatement(Opening opening, HeaderProse prose, bool echoesName, bool endsInColon)
    {
        var sentence = opening.Sentence;
        if (!prose.StartsParagraph(opening.Start))
        {
            return sentence is { Words: ["It", ..], SaysWhatItDoes: true };
        }

        if (sentence.IsThirdPerson || sentence.SaysWhatItDoes)
        {
            return true;
        }

        // A comment of its own may be on a step, where a further paragraph is still part of the header.
        if (prose.StartsComment(opening.Start))
        {
            return echoesName && sentence.HasFormOfSummary;
        }

        var isWhole = sentence.Text.EndsWith('.') && sentence.Words.Length > 4;
        return sentence is { StartsWithCapital: true, StartsWithVerb: true } && !endsInColon && (echoesName || isWhole);
    }

    // "Parse options" is a step of any script, where "Import the photos from a camera" may be a script's job.
    private static bool IsChore(Sentence sentence, ScriptSource script)
    {
        var length = English.Steps.LengthAtStart(sentence.Text);
        if (length == 0 || !sentence.StartsWithVerb)
        {
            return length > 0;
        }

        var isOnlyVerb = length == sentence.Words[0].Length;
        return !OwnName.EchoesIn(sentence, script) && !(isOnlyVerb && sentence.Words.Length > 6);
    }
}

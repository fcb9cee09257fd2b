namespace CliTree.Discovery;

/// <summary>How clearly a sentence shows that it says what the script does.</summary>
internal enum Evidence
{
    None,

    /// <summary>It is no aside, but may belong to the lines above it.</summary>
    Fragment,

    /// <summary>It names a thing in plain words. That is enough at the very top.</summary>
    Words,

    /// <summary>It starts as summaries do, or has a word of the script's name.</summary>
    Form,

    /// <summary>It opens a paragraph with a verb such as "Lists", or as summaries do and with the name.</summary>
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
        var opensHeader = opening.Start == 0 && prose.StandingAt(0) == Standing.Header;
        if (SelfReference.OpensByName(sentence, script, mayBeOldName: opensHeader))
        {
            return Evidence.SelfReference;
        }

        if (Digressions.Include(sentence, script))
        {
            return LeadsUpToJob(sentence, script) ? Evidence.Words : Evidence.None;
        }

        if (sentence.SpeaksOfItself)
        {
            return Evidence.SelfReference;
        }

        // A short line that ends in a colon is the heading of something else.
        var words = sentence.Words;
        var endsInColon = endsLine && prose.Lines[opening.End - 1].EndsWith(':');
        var isLabelled = words is [[.., ':'], ..] or [_, [.., ':'], ..] or [_, _, ":", ..];
        var isHeading = (endsInColon && words.Length < 5) || (isLabelled && (opening.Start > 0 || words.Length < 6));
        var isAboveUsage = prose.LabelAt(opening.End) is { Kind: LabelKind.Usage };
        if ((isHeading && !opening.IsExcerpt) || (IsChore(sentence, script) && !isAboveUsage))
        {
            return Evidence.None;
        }

        if (words is ["This", "is", "a" or "an", ..] && OwnName.IsSpeltOutIn(sentence, script))
        {
            return Evidence.SelfReference;
        }

        var echoesName = OwnName.EchoesIn(sentence, script);
        if (IsStatement(opening, prose, echoesName, endsInColon))
        {
            return Evidence.Statement;
        }

        // "Script assumptions" heads a part of the header.
        if (words is [_, _] && SelfReference.StartsWithTheScript(sentence) && !echoesName)
        {
            return Evidence.None;
        }

        var actsAfterLead = sentence.MainClause is { IsThirdPerson: true };
        if (sentence.HasFormOfSummary || actsAfterLead || (echoesName && sentence.IsMostlyWords))
        {
            return Evidence.Form;
        }

        return Titles.MayBe(opening, prose) ? Evidence.Words : Evidence.Fragment;
    }

    /// <summary>Whether the sentence shows enough for the comment that it stands in.</summary>
    public static bool SuitPlace(Evidence evidence, Opening opening, HeaderProse prose)
    {
        var standing = prose.StandingAt(opening.Start);
        if (standing is Standing.Header or Standing.Help)
        {
            return true;
        }

        if (evidence == Evidence.SelfReference)
        {
            return prose.StartsParagraph(opening.Start) || OwnName.EchoesIn(opening.Sentence, prose.Script);
        }

        if (standing == Standing.AmongCode)
        {
            return false;
        }

        var sentence = opening.Sentence;
        if (!prose.StartsComment(opening.Start))
        {
            return opening.Start == 1 && evidence == Evidence.Statement;
        }

        var namesScript = sentence.KindAt() == 0 || SelfReference.StartsWithTheScript(sentence);
        var speaksOfScript = opening.Start == 0 && (sentence.IsThirdPerson || namesScript);
        var namesSubject = sentence.IsThirdPerson && OwnName.EchoesIn(sentence, prose.Script, shortestStem: 3);
        return speaksOfScript
            || namesSubject
            || (sentence.HasFormOfSummary && OwnName.IsSpeltOutIn(sentence, prose.Script));
    }

    // "For each server, remove the old logs". An order after "If" is as likely one to the reader.
    private static bool LeadsUpToJob(Sentence sentence, ScriptSource script)
    {
        if (sentence.MainClause is not { } main || Digressions.Include(main, script))
        {
            return false;
        }

        if (sentence.Words.Any(word => word is "you" or "your") || English.Instructions.OccurIn(sentence.Text))
        {
            return false;
        }

        var isOrder = main is { StartsWithVerb: true, IsThirdPerson: false };
        return !isOrder || sentence.Words[1] is "each" or "every" || OwnName.EchoesIn(sentence, script);
    }

    private static bool IsStatement(Opening opening, HeaderProse prose, bool echoesName, bool endsInColon)
    {
        var sentence = opening.Sentence;
        if (!prose.StartsParagraph(opening.Start))
        {
            var isOrder = sentence is { StartsWithVerb: true, StartsWithCapital: true };
            var namesJob =
                isOrder && !sentence.Words.Any(Sentence.IsLink) && OwnName.IsSpeltOutIn(sentence, prose.Script);
            return namesJob || sentence is { Words: ["It", ..], SaysWhatItDoes: true };
        }

        if (sentence.IsThirdPerson || sentence.SaysWhatItDoes)
        {
            return true;
        }

        return echoesName && sentence.HasFormOfSummary && !endsInColon;
    }

    // "Import modules" is a step of any script, where "Import photos" may be the job of import-photos.
    private static bool IsChore(Sentence sentence, ScriptSource script)
    {
        if (!English.Steps.Start(sentence.Text) || sentence.MainClause is { IsThirdPerson: true })
        {
            return false;
        }

        // "Use the fast mirror" says only how a step works.
        var isMeans = sentence.Words is ["use" or "Use", ..] && !sentence.GivesPurpose;
        var needsWholeName = isMeans || sentence.Words is ["define" or "Define", ..];
        var isNamedForIt = needsWholeName ? OwnName.IsSpeltOutIn(sentence, script) : OwnName.EchoesIn(sentence, script);
        return !(sentence.StartsWithVerb && isNamedForIt);
    }
}

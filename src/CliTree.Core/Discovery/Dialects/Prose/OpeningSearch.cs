namespace CliTree.Discovery;

/// <summary>Finds the sentence of a header that says what the script does. A wrong one is worse than none.</summary>
internal static class OpeningSearch
{
    private const int MostPassedOver = 3;
    private const int LongestName = 4;

    /// <summary>The marked sentence, or else the first that reads as a description.</summary>
    public static Opening? Any(HeaderProse prose) => LabelSearch.Find(prose) ?? Plain(prose);

    /// <summary>
    /// The first sentence that reads as a description. The further down it is, the more it must show.
    /// </summary>
    public static Opening? Plain(HeaderProse prose)
    {
        Opening? title = null;
        var needed = Evidence.Words;
        var passedOver = 0;
        void Require(Evidence evidence) => needed = evidence > needed ? evidence : needed;
        for (var at = 0; at < prose.Lines.Count; at++)
        {
            needed = at == prose.DocstringStart ? Evidence.Words : needed;
            var text = TextAt(prose, at);
            if (text.Length == 0)
            {
                continue;
            }

            if (prose.LabelAt(at) is { } label)
            {
                title ??= LabelSearch.AsTitle(prose, at, label);
                Require(NeededAfter(label));
                at = LabelSearch.EndOfEntry(prose, at, label);
                continue;
            }

            // No item of a list says as much as the title above it.
            if (title is not null && text is ['1', '.' or ')', ..])
            {
                break;
            }

            var opening = prose.WithFirstItem(prose.SentenceFrom(at, text));
            var line = opening.Sentence.Text == text ? opening.Sentence : new Sentence(text);
            var isProse = !Provenance.IsCredit(line) && !IsCode(opening, line, prose);
            var evidence = isProse ? Evidences.Of(opening, prose) : Evidence.None;
            if (evidence >= needed && Evidences.SuitPlace(evidence, opening, prose))
            {
                var isWeak = passedOver > 0 || !opening.Sentence.HasFormOfSummary;
                opening = isWeak ? opening with { IsWeak = true } : opening;
                if (!opening.Sentence.IsTitle && evidence > Evidence.Words)
                {
                    return opening;
                }

                // A line with no verb will do, unless the header goes on to say what the script does.
                Require(opening.Sentence.IsTitle ? Evidence.None : Evidence.SelfReference);
                title ??= opening;
            }

            if (LaterSelfReference(prose, ref opening) is { } later)
            {
                return later;
            }

            passedOver += isProse ? 1 : 0;
            var isLongFragment = evidence == Evidence.Fragment && opening.Sentence.Words.Length > LongestName;
            Require(NeededAfter(line, isAside: isProse && (evidence == Evidence.None || isLongFragment)));
            Require(passedOver < MostPassedOver ? Evidence.None : Evidence.SelfReference);
            at = opening.End - 1;
        }

        return title;
    }

    /// <summary>The sentence that opens a text which its author declared to be the description.</summary>
    public static Opening? Declared(HeaderProse prose)
    {
        var text = prose.Lines[0].Trim();
        if (text.Length == 0 || prose.LabelAt(0) is not null || OwnName.IsCall(text, prose.Script))
        {
            return Plain(prose);
        }

        var opening = prose.SentenceFrom(0, text);
        var first = opening.Sentence;
        var isSummary = first is { IsWords: true, IsTitle: false } && !Provenance.IsCredit(first);
        return isSummary && !Digressions.IsTemplate(first.Text) ? opening : Plain(prose);
    }

    // A header may be one list. Further down, an item is a detail unless it speaks of the script.
    private static string TextAt(HeaderProse prose, int at)
    {
        var line = prose.Lines[at];
        var item = Boilerplate.WithoutBullet(line);
        var isFirst = at == 0 || (Boilerplate.HasBullet(line) && new Sentence(item).SpeaksOfItself);
        return isFirst ? item : line.Trim();
    }

    // "I kept forgetting. This script removes old logs." The opening moves on, to the last sentence that was read.
    private static Opening? LaterSelfReference(HeaderProse prose, ref Opening opening)
    {
        while (opening.Rest.Length > 0)
        {
            opening = prose.SentenceFrom(opening.End - 1, opening.Rest);
            if (
                opening.Sentence.Words is ["This" or "The", ..]
                && Evidences.Of(opening, prose) == Evidence.SelfReference
            )
            {
                return opening with { IsExcerpt = true, IsWeak = true };
            }
        }

        return null;
    }

    // A statement, a sample call, or a row such as "start    Start the server".
    private static bool IsCode(Opening opening, Sentence line, HeaderProse prose)
    {
        var isRow =
            line.Words is [[.., not '.'] first, _, ..]
            && line.Text.AsSpan(first.Length) is [' ', ' ', ' ', ..] or ['\t', ..];
        return !opening.Sentence.IsWords || (isRow && opening.Start > 0) || OwnName.IsCall(line.Text, prose.Script);
    }

    private static Evidence NeededAfter(Sentence line, bool isAside)
    {
        // What follows a list of options or steps is a footnote, and a log of changes reads like summaries.
        var isOption = line.Text is ['-', '-', >= 'a' and <= 'z', ..] or ['-', >= 'A' and <= 'z', ' ' or ',', ..];
        if (isOption || line.Words is ["2." or "2)" or "Revision", ..])
        {
            return Evidence.SelfReference;
        }

        if (Provenance.IsCredit(line))
        {
            return Evidence.Words;
        }

        // After an aside, the header has moved on from what the script does. A field such as "Edit: May" is none.
        return isAside && !line.Words[0].EndsWith(':') ? Evidence.Statement : Evidence.Form;
    }

    private static Evidence NeededAfter(Label label) =>
        label switch
        {
            { Kind: LabelKind.Section } or { Name: "example", Value: "" } => Evidence.SelfReference,
            { Kind: LabelKind.Fact, Value.Length: > 0 } => Evidence.Words,
            _ => Evidence.Form,
        };
}

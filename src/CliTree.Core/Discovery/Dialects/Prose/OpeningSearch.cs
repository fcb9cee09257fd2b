namespace CliTree.Discovery;

/// <summary>Finds the sentence of a header that says what the script does. A wrong one is worse than none.</summary>
internal static class OpeningSearch
{
    /// <summary>The marked sentence, or else the first that reads as a description.</summary>
    public static Opening? Any(HeaderProse prose) => LabelSearch.Find(prose) ?? Plain(prose);

    /// <summary>
    /// The first sentence that reads as a description. The further down it is, the more it must show.
    /// </summary>
    public static Opening? Plain(HeaderProse prose)
    {
        Opening? title = null;
        var needed = Evidence.Words;
        void Require(Evidence evidence) => needed = evidence > needed ? evidence : needed;
        for (var at = 0; at < prose.Lines.Count; at++)
        {
            needed = at == prose.DocstringStart ? Evidence.Words : needed;
            var text = prose.Lines[at].Trim();
            if (text.Length == 0)
            {
                continue;
            }

            if (prose.LabelAt(at) is { } label)
            {
                title ??= LabelSearch.AsTitle(prose, at, label);
                if (Warning(prose, at, label) is { } warning)
                {
                    return warning;
                }

                Require(NeededAfter(label));
                at = LabelSearch.EndOfEntry(prose, at, label);
                continue;
            }

            var opening = prose.WithFirstItem(prose.SentenceFrom(at, text));
            var line = opening.Sentence.Text == text ? opening.Sentence : new Sentence(text);
            var isCredit = Digressions.IsCredit(line);
            var isCode =
                !opening.Sentence.IsWords || (at > 0 && IsTableRow(line)) || OwnName.IsCall(text, prose.Script);
            var evidence = isCredit || isCode ? Evidence.None : Evidences.Of(opening, prose);
            if (evidence >= needed && Evidences.SuitPlace(evidence, opening, prose))
            {
                if (title is not null || !opening.Sentence.IsTitle)
                {
                    return opening;
                }

                title = opening;
            }
            else if (LaterSelfReference(prose, opening) is { } later)
            {
                return later;
            }

            // After an aside, the header has moved on from what the script does.
            var isAside = evidence == Evidence.None && !isCode;
            Require(isCredit ? NeededAfterCredit(line) : NeededAfter(text, isAside));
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
        var isSummary = first is { IsWords: true, IsTitle: false } && !Digressions.IsCredit(first);
        return isSummary && !Digressions.IsTemplate(first.Text) ? opening : Plain(prose);
    }

    // "I kept forgetting. This script removes old logs."
    private static Opening? LaterSelfReference(HeaderProse prose, Opening opening)
    {
        while (opening.Rest.Length > 0)
        {
            opening = prose.SentenceFrom(opening.End - 1, opening.Rest) with { IsExcerpt = true };
            if (opening.Sentence.Words is ["This", ..] && IsSelfReference(prose, opening))
            {
                return opening;
            }
        }

        return null;
    }

    // "WARNING: This script removes every printer."
    private static Opening? Warning(HeaderProse prose, int at, Label label)
    {
        if (label is not { Name: "warning", Value: ['T', 'h', 'i', 's', ' ', ..] })
        {
            return null;
        }

        var opening = prose.SentenceFrom(at, label.Value) with { IsExcerpt = true };
        return IsSelfReference(prose, opening) ? opening : null;
    }

    private static bool IsSelfReference(HeaderProse prose, Opening opening) =>
        Evidences.Of(opening, prose) == Evidence.SelfReference;

    // "start    Start the server"
    private static bool IsTableRow(Sentence line) =>
        line.Words is [[.., not '.'] first, _, ..]
        && line.Text.AsSpan(first.Length) is [' ', ' ', ' ', ..] or ['\t', ..];

    private static Evidence NeededAfter(string text, bool isAside)
    {
        // What follows a list of options or steps is a footnote.
        var isOption = text is ['-', '-', >= 'a' and <= 'z', ..] or ['-', >= 'A' and <= 'z', ' ' or ',', ..];
        if (isOption || text is ['2', '.' or ')', ' ', ..])
        {
            return Evidence.SelfReference;
        }

        return isAside ? Evidence.Statement : Evidence.Form;
    }

    private static Evidence NeededAfter(Label label) =>
        label switch
        {
            { Kind: LabelKind.Section } or { Name: "example", Value: "" } => Evidence.SelfReference,
            { Kind: LabelKind.Fact, Value.Length: > 0 } => Evidence.Words,
            _ => Evidence.Form,
        };

    // A log of changes reads like summaries.
    private static Evidence NeededAfterCredit(Sentence line) =>
        Digressions.StartsLog(line) ? Evidence.SelfReference : Evidence.Words;
}

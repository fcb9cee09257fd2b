namespace CliTree.Discovery;

/// <summary>Finds the sentence of a header that says what the script does. A wrong one is worse than none.</summary>
internal sealed class OpeningSearch
{
    private const int MostPassedOver = 3;
    private const int LongestName = 4;

    private readonly HeaderProse prose;
    private Evidence needed = Evidence.Words;
    private int passedOver;
    private bool isBelowUsage;
    private int at;

    // What will do if no fuller sentence follows.
    private Opening? title;

    private OpeningSearch(HeaderProse prose) => this.prose = prose;

    /// <summary>The marked sentence, or else the first that reads as a description.</summary>
    public static Opening? Any(HeaderProse prose) => LabelSearch.Find(prose) ?? Plain(prose);

    /// <summary>
    /// The first sentence that reads as a description. The further down it is, the more it must show.
    /// </summary>
    public static Opening? Plain(HeaderProse prose) => new OpeningSearch(prose).Search();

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

    private Opening? Search()
    {
        for (; at < prose.Lines.Count; at++)
        {
            if (at == prose.DocstringStart)
            {
                needed = Evidence.Words;
            }

            var text = CurrentText();
            if (prose.LabelAt(at) is { } label)
            {
                PassEntry(label);
            }
            else if (title is not null && text is ['1', '.' or ')', ..])
            {
                // No item of a list says as much as the title above it.
                break;
            }
            else if (text.Length > 0 && TakeSentence(text) is { } opening)
            {
                return opening;
            }
        }

        return title;
    }

    // A header may be one list. Further down, an item is a detail unless it speaks of the script.
    private string CurrentText()
    {
        var line = prose.Lines[at];
        var item = Ornaments.WithoutBullet(line);
        var isFirst = at == 0 || (Ornaments.HasBullet(line) && new Sentence(item).SpeaksOfItself);
        return isFirst ? item : line.Trim();
    }

    private void PassEntry(Label label)
    {
        title ??= LabelSearch.AsTitle(prose, at, label);
        Require(NeededAfter(label));
        isBelowUsage |= label.Kind == LabelKind.Usage;

        // Notes may still say "This script removes".
        if (label is not { Name: "notes", Value: "" })
        {
            at = LabelSearch.EndOfEntry(prose, at, label);
        }
    }

    // Null when the search must go on, from the sentence's last line.
    private Opening? TakeSentence(string text)
    {
        var opening = prose.WithFirstItem(prose.SentenceFrom(at, text));
        var line = opening.Sentence.Text == text ? opening.Sentence : new Sentence(text);
        var isProse = !Provenance.IsCredit(line) && !IsCode(opening, line);
        var evidence = isProse ? Evidences.Of(opening, prose) : Evidence.None;
        if (evidence >= needed && Evidences.SuitPlace(evidence, opening, prose))
        {
            var isSure = evidence > Evidence.Form || (evidence == Evidence.Form && IsAboutThisScript(opening.Sentence));
            var isWeak = passedOver > 0 || isBelowUsage || !isSure || !opening.Sentence.HasFormOfSummary;
            opening = isWeak ? opening with { IsWeak = true } : opening;
            if (isSure && !opening.Sentence.IsTitle)
            {
                return opening;
            }

            title ??= opening;
            Require(opening.Sentence.IsTitle ? Evidence.None : Evidence.SelfReference);
        }

        var mayBeByline = opening.Sentence.Words.Length <= LongestName || Provenance.HasStamp(line);
        var isAside = evidence == Evidence.None || (evidence == Evidence.Fragment && !mayBeByline);
        Require(NeededAfter(line, isProse && isAside));
        passedOver += isProse ? 1 : 0;
        Require(passedOver < MostPassedOver ? Evidence.None : Evidence.SelfReference);
        return LaterOnItsLine(opening);
    }

    // "I kept forgetting. This script removes old logs.", or "This script needs root. It removes old logs."
    private Opening? LaterOnItsLine(Opening first)
    {
        var isInHeader = prose.StandingAt(first.Start) == Standing.Header;
        if (isInHeader && title is null && OwnClauseOf(first) is { } clause)
        {
            return clause;
        }

        var isAboutScript = isInHeader && first.Sentence.SpeaksOfItself;
        var opening = first;
        while (opening.Rest.Length > 0)
        {
            opening = prose.SentenceFrom(opening.End - 1, opening.Rest);
            var sentence = opening.Sentence;
            var evidence = sentence.Words is ["This" or "The" or "It", ..]
                ? Evidences.Of(opening, prose)
                : Evidence.None;
            if (
                evidence == Evidence.SelfReference
                || (isAboutScript && evidence > Evidence.Words && sentence.SaysWhatItDoes)
            )
            {
                return opening with { IsExcerpt = true, IsWeak = true };
            }
        }

        at = opening.End - 1;
        return null;
    }

    private Opening? OwnClauseOf(Opening opening)
    {
        if (SelfReference.ClauseIn(opening.Sentence) is not { } clause)
        {
            return null;
        }

        var own = opening with { Sentence = clause, IsExcerpt = true, IsWeak = true };
        return Evidences.Of(own, prose) >= Evidence.Form ? own : null;
    }

    // A house style may open every file with the same line, such as "Acme - PowerShell script - internal".
    private bool IsAboutThisScript(Sentence sentence)
    {
        var startsAsSummary =
            sentence.StartsWithVerb || sentence.SaysWhatItDoes || English.Openers.Start(sentence.Text);
        return startsAsSummary || OwnName.EchoesIn(sentence, prose.Script);
    }

    private void Require(Evidence evidence) => needed = evidence > needed ? evidence : needed;

    // A statement, a sample call, or a row such as "start    Start the server".
    private bool IsCode(Opening opening, Sentence line)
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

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

/// <summary>Finds the sentence of a header that says what the script does. A wrong one is worse than none.</summary>
internal static class OpeningSearch
{
    /// <summary>The sentence after a label such as <c>Description:</c>, or after the script's own name.</summary>
    public static Opening? Labelled(HeaderProse prose)
    {
        Opening? description = null;
        for (var at = 0; at < prose.Lines.Count; at++)
        {
            var text = prose.Lines[at].Trim();
            var label = prose.LabelAt(at);
            if (label is { Kind: LabelKind.Summary or LabelKind.Description })
            {
                var opening = AfterLabel(prose, at, label);
                if (opening is not null && label.Kind == LabelKind.Summary)
                {
                    return opening;
                }

                description ??= opening;
            }
            else if (description is null && AfterName(prose, at, text, label) is { } named && IsNearTop(prose, at))
            {
                return named;
            }
        }

        return description;
    }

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
                title ??= AsTitle(prose, at, label);
                Require(NeededAfter(label));
                at = EndOfEntry(prose, at, label);
                continue;
            }

            var opening = prose.SentenceFrom(at, text);
            if (Wording.IsCredit(text))
            {
                Require(NeededAfterCredit(text));
                at = opening.End - 1;
                continue;
            }

            var isCode = OwnName.IsCall(text, prose.Script) || !Wording.IsWords(opening.Sentence);
            var evidence = isCode ? Evidence.None : EvidenceOf(prose, opening);
            if (evidence >= needed && (prose.IsHeader(at) || evidence == Evidence.SelfReference))
            {
                if (title is not null || !Wording.IsTitle(opening.Sentence))
                {
                    return opening;
                }

                title = opening;
            }

            // After an aside, the header has moved on from what the script does.
            var isAside = evidence == Evidence.None && !isCode;
            Require(isAside ? Evidence.Statement : Evidence.Form);
            at = opening.End - 1;
        }

        return title;
    }

    private static Evidence NeededAfter(Label label) =>
        label switch
        {
            { Kind: LabelKind.Section } or { Name: "example", Value: "" } => Evidence.SelfReference,
            { Kind: LabelKind.Fact, Value.Length: > 0 } => Evidence.Words,
            _ => Evidence.Form,
        };

    // A log of changes reads like summaries.
    private static Evidence NeededAfterCredit(string text) =>
        Wording.StartsLog(text) ? Evidence.SelfReference : Evidence.Words;

    private static Evidence EvidenceOf(HeaderProse prose, Opening opening)
    {
        var sentence = opening.Sentence;
        var echoesName = OwnName.EchoesIn(sentence, prose.Script);
        if (opening.Rest.Length == 0 && Wording.IsCaption(sentence, prose.Lines[opening.End], echoesName))
        {
            return Evidence.None;
        }

        if (Wording.SpeaksOfItself(sentence))
        {
            return Evidence.SelfReference;
        }

        // A short line that ends in a colon is the heading of something else.
        var words = sentence.Split(' ');
        var endsInColon = opening.Rest.Length == 0 && prose.Lines[opening.End - 1].EndsWith(':');
        var isLabelled = words.Take(2).Any(word => word.EndsWith(':')) || words is [_, _, ":", ..];
        var isStep =
            Wording.IsStep(sentence) && !(Wording.StartsWithVerb(sentence) && (echoesName || words.Length > 6));
        var isHeading = (endsInColon && words.Length < 5) || (isLabelled && words.Length < 6);
        if (isHeading || isStep || !Wording.Describes(sentence))
        {
            return Evidence.None;
        }

        var opensParagraph = opening.Start == 0 || prose.Lines[opening.Start - 1].Length == 0;
        var opensComment = prose.StartsComment(opening.Start) && echoesName && Wording.HasFormOfSummary(sentence);
        var namesItsJob =
            echoesName && !endsInColon && Wording.StartsWithCapital(sentence) && Wording.StartsWithVerb(sentence);
        var opensWithVerb = opensParagraph && (namesItsJob || Wording.IsThirdPerson(sentence));
        if (!isLabelled && (opensComment || opensWithVerb || Wording.SaysWhatItDoes(sentence)))
        {
            return Evidence.Statement;
        }

        if (!isLabelled && (echoesName || Wording.HasFormOfSummary(sentence)))
        {
            return Evidence.Form;
        }

        // Below a credit, a title is as likely the name of a person or a firm.
        var startsAfresh = opensParagraph && !isLabelled && !char.IsLower(sentence[0]) && !Wording.IsTitle(sentence);
        return opening.Start == 0 || startsAfresh ? Evidence.Words : Evidence.Fragment;
    }

    // "Title: Disk cleanup" will do where nothing says more.
    private static Opening? AsTitle(HeaderProse prose, int at, Label label)
    {
        var isName = label.Name is "title" or "@title" or "name" or "program" or "script";
        if (!isName || AfterLabel(prose, at, label) is not { } opening)
        {
            return null;
        }

        return OwnName.IsAll(opening.Sentence, prose.Script) || !Wording.Describes(opening.Sentence) ? null : opening;
    }

    private static Opening? AfterLabel(HeaderProse prose, int at, Label label)
    {
        var start = at;
        var text = label.Value;
        if (text.Length == 0)
        {
            start = prose.Lines.FindIndex(at + 1, line => line.Length > 0);
            text = start < 0 ? "" : prose.Lines[start].Trim().TrimStart('-', '*', ' ');
            if (Labels.Split(text) is not null)
            {
                return null;
            }
        }

        text = text is ['1', '.' or ')', ' ', .. var firstItem] ? firstItem : text;
        text = OwnName.After(text, prose.Script) ?? text;
        if (text.Length == 0 || (label.Name == "synopsis" && OwnName.IsCall(text, prose.Script)))
        {
            return null;
        }

        // "Regular mode:" says nothing without the line below it.
        if (text.EndsWith(':') && text.Count(' ') < 3 && prose.Lines[start + 1].Length > 0)
        {
            text = $"{text} {prose.Lines[++start].Trim()}";
        }

        var opening = prose.SentenceFrom(start, text);
        var saysSomething = Wording.IsWords(opening.Sentence.TrimStart('$', '[', '(', '.', '@', '#'));
        return saysSomething && !Wording.IsTemplate(opening.Sentence) ? opening with { Start = at } : null;
    }

    private static Opening? AfterName(HeaderProse prose, int at, string text, Label? label)
    {
        var named = label is { Name: "name" or "script" or "file" or "title" or "program" } ? label.Value : text;
        if (OwnName.After(named, prose.Script) is not { Length: > 0 } rest)
        {
            return null;
        }

        var opening = prose.SentenceFrom(at, rest);
        return Wording.IsWords(opening.Sentence) && !Wording.IsCredit(opening.Sentence) ? opening : null;
    }

    // Further down, "name - text" explains an option, a file or a field.
    private static bool IsNearTop(HeaderProse prose, int at) =>
        prose.Lines.Take(at).All(line => line.Length == 0 || IsFact(line.Trim()));

    private static bool IsFact(string text) =>
        Labels.Split(text) is { } label ? label.Kind == LabelKind.Fact || label.Name == "name" : Wording.IsCredit(text);

    /// <summary>The last line of what a label introduces.</summary>
    private static int EndOfEntry(HeaderProse prose, int at, Label label)
    {
        var lines = prose.Lines;
        if (label.Value.Length == 0 && label.Name is not ("modifications" or ['@', ..]))
        {
            var body = lines.FindIndex(at + 1, line => line.Length > 0);
            var isApart = body > at + 1 && label.Kind == LabelKind.Fact;
            return body < 0 || isApart ? at : lines.IndexOf("", body);
        }

        var end = at + 1;
        while (lines[end].Length > 0 && (Indent(lines[end]) > Indent(lines[at]) || IsUnfinished(lines, end, label)))
        {
            end++;
        }

        return end - 1;
    }

    private static bool IsUnfinished(List<string> lines, int next, Label label)
    {
        const int FullLine = 60;
        var isProse =
            label.Name is "note" or "nb" or "warning" or "important" or "todo" || label.Kind == LabelKind.Section;
        return isProse || (lines[next - 1].Length >= FullLine && char.IsLower(lines[next].TrimStart()[0]));
    }

    private static int Indent(string line) => line.Length - line.TrimStart().Length;
}

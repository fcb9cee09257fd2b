namespace CliTree.Discovery;

/// <summary>Finds the sentence that a header's author marked as its description.</summary>
internal static class LabelSearch
{
    /// <summary>The sentence after a label such as <c>Description:</c>, or after the script's own name.</summary>
    public static Opening? Find(HeaderProse prose)
    {
        Opening? description = null;
        Opening? title = null;
        for (var at = 0; at < prose.Lines.Count; at++)
        {
            var label = prose.LabelAt(at);
            var isOfFunction = label is { Name: "function" } && prose.StandingAt(at) == Standing.AmongCode;
            if (label is { Kind: LabelKind.Summary or LabelKind.Description } && !isOfFunction)
            {
                var opening = AfterLabel(prose, at, label);
                if (opening is not null && label.Kind == LabelKind.Summary)
                {
                    return opening;
                }

                description ??= IsOutdone(opening, title, prose) ? title : opening;
            }
            else if (description is null && AfterName(prose, at, label) is { } named && Leads(prose, named))
            {
                return named;
            }
            else if (label is not null)
            {
                description ??= AsStatement(prose, at, label);
                title ??= AsTitle(prose, at, label);
            }
        }

        return description;
    }

    /// <summary>The value of a label such as <c>Title:</c>, which will do where nothing says more.</summary>
    public static Opening? AsTitle(HeaderProse prose, int at, Label label)
    {
        if (!Labels.MayDescribe(label) || AfterLabel(prose, at, label) is not { } opening)
        {
            return null;
        }

        var title = opening.Sentence;
        var describes = title.IsWords && !Digressions.Include(title, prose.Script);
        return describes && !OwnName.IsAll(title.Text, prose.Script) ? opening : null;
    }

    /// <summary>The last line of what a label introduces.</summary>
    public static int EndOfEntry(HeaderProse prose, int at, Label label)
    {
        var lines = prose.Lines;
        if (label.Value.Length == 0 && label.Name is not ['@', ..])
        {
            var body = lines.FindIndex(at + 1, line => line.Length > 0);
            var isApart = body > at + 1 && (label.Kind == LabelKind.Fact || FollowsUsage(label, lines[body]));
            return body < 0 || isApart ? at : lines.IndexOf("", body);
        }

        if (FollowsUsage(label, lines[at + 1]))
        {
            return at;
        }

        var end = at + 1;
        while (lines[end].Length > 0 && (Indent(lines[end]) > Indent(lines[at]) || IsWrapped(lines, end)))
        {
            end++;
        }

        return end - 1;
    }

    // Some put the job under "Title:", and keep "Description:" for remarks.
    private static bool IsOutdone(Opening? description, Opening? title, HeaderProse prose)
    {
        var titleGivesJob = title?.Sentence is { StartsWithVerb: true, IsTitle: false };
        if (!titleGivesJob || description?.Sentence is not { } said)
        {
            return false;
        }

        return !said.HasFormOfSummary && !OwnName.EchoesIn(said, prose.Script);
    }

    // Help often has what the script does just below how to call it.
    private static bool FollowsUsage(Label label, string line)
    {
        if (label.Kind != LabelKind.Usage)
        {
            return false;
        }

        var below = new Sentence(line.Trim());
        if (!below.StartsWithVerb)
        {
            return below.IsWords && below.SpeaksOfItself;
        }

        // In lower case it may be a subcommand, unless an article follows.
        return below.StartsWithCapital || below.Words[1] is "a" or "an" or "the";
    }

    private static Opening? AfterLabel(HeaderProse prose, int at, Label label)
    {
        var start = at;
        var text = label.Value;
        if (text.Length == 0)
        {
            start = prose.Lines.FindIndex(at + 1, line => line.Length > 0);
            text = start < 0 ? "" : Ornaments.WithoutBullet(prose.Lines[start]);
            if (Labels.Split(text) is not null)
            {
                return null;
            }
        }

        text = Ornaments.WithoutBullet(text);
        text = OwnName.After(text, prose.Script) ?? text;
        if (text.Length == 0 || (label.Name == "synopsis" && ShowsCall(text, prose.Script)))
        {
            return null;
        }

        var opening = prose.WithFirstItem(prose.SentenceFrom(start, text));
        var bare = new Sentence(opening.Sentence.Text.TrimStart('$', '[', '(', '.', '@', '#'));
        if (!bare.IsWords || Digressions.IsTemplate(bare.Text))
        {
            return null;
        }

        if (AfterBackground(prose, opening) is { } later)
        {
            return later;
        }

        // Even a label does not make a summary of "This script takes one argument".
        var isAside = opening.Sentence.SpeaksOfItself && SelfReference.IsAside(opening.Sentence);
        return isAside ? null : opening with { Start = at };
    }

    // As in a manual page, perhaps with another name than the file's.
    private static bool ShowsCall(string synopsis, ScriptSource script)
    {
        var line = new Sentence(synopsis);
        var looksLikeCall = OwnName.IsSpeltAsName(line.Words[0]) || synopsis.AsSpan().ContainsAny('<', '[');
        return OwnName.IsCall(synopsis, script) || (looksLikeCall && !line.HasFormOfSummary && !line.IsMostlyWords);
    }

    // "Logs fill the disk. This script removes them."
    private static Opening? AfterBackground(HeaderProse prose, Opening first)
    {
        var isInfinitive = first.Sentence.Words is ["To" or "to", var verb, ..] && Verbs.Include(verb);
        if (isInfinitive || (first.Sentence.HasFormOfSummary && !Digressions.Include(first.Sentence, prose.Script)))
        {
            return null;
        }

        for (var next = prose.SentenceAfter(first); next is not null; next = prose.SentenceAfter(next))
        {
            if (Evidences.Of(next, prose) == Evidence.SelfReference)
            {
                return next with { IsExcerpt = true };
            }
        }

        return null;
    }

    // "Details: Removes old logs" marks the description as well as any label.
    private static Opening? AsStatement(HeaderProse prose, int at, Label label)
    {
        if (AsTitle(prose, at, label) is not { Sentence: var sentence } opening)
        {
            return null;
        }

        var isOfScript = sentence.SpeaksOfItself && prose.StandingAt(at) != Standing.AmongCode;
        return isOfScript || (sentence.IsThirdPerson && IsNearTop(prose, at)) ? opening : null;
    }

    private static Opening? AfterName(HeaderProse prose, int at, Label? label)
    {
        var text = prose.Lines[at].Trim();
        var named = label is { Name: "name" or "script" or "file" or "title" or "program" } ? label.Value : text;
        if (OwnName.After(named, prose.Script) is not { Length: > 0 } rest)
        {
            return null;
        }

        var opening = prose.SentenceFrom(at, rest);
        var sentence = opening.Sentence;
        return sentence.IsWords && !Provenance.IsCredit(sentence) && !Digressions.IsTemplate(sentence.Text)
            ? opening
            : null;
    }

    // Further down, "name - text" mostly explains an option, a file or a field.
    private static bool Leads(HeaderProse prose, Opening named)
    {
        var name = prose.Lines[named.Start].Trim().Split(' ')[0];
        var isOwnName = OwnName.Is(name, prose.Script);
        if (IsNearTop(prose, named.Start))
        {
            // Under another name, a title is the project's.
            return isOwnName || !named.Sentence.IsTitle || OwnName.EchoesIn(named.Sentence, prose.Script);
        }

        var standsOut = prose.StartsParagraph(named.Start) && isOwnName;
        if (!standsOut)
        {
            return false;
        }

        var plain = OpeningSearch.Plain(prose);
        if (plain is null)
        {
            return named.Sentence is { IsTitle: false, IsMostlyWords: true };
        }

        return named.Sentence.StartsWithVerb && plain.Start >= named.Start;
    }

    private static bool IsNearTop(HeaderProse prose, int line)
    {
        for (var at = 0; at < line; at++)
        {
            if (prose.Lines[at].Length > 0 && !IsFact(prose.Lines[at].Trim(), prose.LabelAt(at)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsFact(string text, Label? label) =>
        label is null ? Provenance.IsCredit(new Sentence(text)) : label.Kind == LabelKind.Fact;

    private static bool IsWrapped(List<string> lines, int next) =>
        lines[next - 1].Length >= LineWraps.FullLine && char.IsLower(lines[next].TrimStart()[0]);

    private static int Indent(string line) => line.Length - line.TrimStart().Length;
}

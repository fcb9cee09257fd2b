namespace CliTree.Discovery;

/// <summary>What a comment's place shows it to be about.</summary>
internal enum Standing
{
    /// <summary>The whole script.</summary>
    Header,

    /// <summary>Either the script or its first step. Its words must decide.</summary>
    Doubtful,

    /// <summary>The code around it, unless it says "This script".</summary>
    AmongCode,
}

/// <summary>Where a comment stands in its script.</summary>
/// <param name="Script">The script.</param>
/// <param name="Lines">The comment's lines, boilerplate included.</param>
/// <param name="Below">The script's lines after it.</param>
/// <param name="Passed">The furthest that the code above it has gone.</param>
internal sealed record CommentPlace(ScriptSource Script, List<string> Lines, LineCursor Below, CodeStage Passed)
{
    private const int MostLinesOfStep = 2;
    private const int MostWordsOfStep = 6;
    private const int MostLinesCompared = 200;

    public bool IsUnderShebang { get; init; }

    /// <summary>Whether it is a docstring or a block comment, and documents no function.</summary>
    public bool IsBlock { get; init; }

    public bool IsDocstring { get; init; }

    /// <summary>Whether no comment with any text stands above it.</summary>
    public bool IsFirst { get; init; }

    public bool IsAboveFunction => CodeLines.Defines(Next);

    private string Next => field ??= Below.Line?.Trim() ?? "";

    /// <param name="opening">Its first line that is no boilerplate.</param>
    public Standing StandingOf(string opening)
    {
        if (Passed >= CodeStage.Import)
        {
            return BelowCode(opening);
        }

        if (IsComment(Next) || IsBlock || CodeLines.DefinesItself(Next, Script))
        {
            return Standing.Header;
        }

        var isApart = Next.Length == 0;
        if (isApart && IsUnderShebang)
        {
            return Standing.Header;
        }

        if (IsOnFirstStep(new Sentence(opening)))
        {
            return IsAboveFunction && !IsUnderShebang ? Standing.AmongCode : Standing.Doubtful;
        }

        var isBoxed = Lines[^1].Length == 0 && (Passed == CodeStage.None || !IsAboveFunction);
        return isApart || isBoxed || IsUnderShebang ? Standing.Header : TouchingCode(opening);
    }

    private Standing BelowCode(string opening)
    {
        if (IsAboveFunction || Passed == CodeStage.Work || !IsFirst)
        {
            return Standing.AmongCode;
        }

        if (IsDocstring || StartsWithName() || Lines.Exists(line => Labels.Split(line.Trim()) is { Name: "usage" }))
        {
            return Standing.Header;
        }

        var sentence = new Sentence(opening);
        if ((Next.Length > 0 && Passed != CodeStage.Import) || IsOnFirstStep(sentence))
        {
            return Standing.AmongCode;
        }

        if (Next.Length > 0)
        {
            return sentence.IsThirdPerson ? Standing.Doubtful : Standing.AmongCode;
        }

        var isOnlyComment = sentence.StartsWithVerb && Passed == CodeStage.Import && !Below.Rest().Any(IsComment);
        return isOnlyComment || (IsBlock && sentence.StartsWithVerb) ? Standing.Header : Standing.Doubtful;
    }

    // It may be about the next line alone. A file's name or a paragraph break shows that it is not.
    private Standing TouchingCode(string opening)
    {
        var isAtTop = Passed == CodeStage.None;
        if (CodeLines.KindOf(Next) <= CodeStage.Import && (isAtTop || (Script.IsBatch && IsFirst)))
        {
            return Standing.Header;
        }

        if (!IsFirst)
        {
            return IsAboveFunction ? Standing.AmongCode : Standing.Doubtful;
        }

        var isLong = Lines.Count > MostLinesOfStep && (Lines.Contains("") || new Sentence(opening).HasFormOfSummary);
        if (isAtTop && (isLong || StartsWithName()))
        {
            return Standing.Header;
        }

        if (IsAboveFunction)
        {
            return Standing.AmongCode;
        }

        return !CodeLines.Prepares(Next) && IsOnlyStep() ? Standing.Header : Standing.Doubtful;
    }

    private bool StartsWithName()
    {
        var first = Lines.Find(line => line.Length > 0)!.Trim();
        return OwnName.IsAll(first, Script) || OwnName.Is(first.Split(' ')[0], Script);
    }

    private bool IsOnFirstStep(Sentence opening)
    {
        var code = Below;
        while (code.Line is { } blank && string.IsNullOrWhiteSpace(blank))
        {
            code.Advance();
        }

        var first = code.Line?.Trim() ?? "";
        if (Lines.Count > MostLinesOfStep || first.Length == 0 || IsComment(first))
        {
            return false;
        }

        if (Labels.Split(opening.Text) is not null || StartsWithName())
        {
            return false;
        }

        var kind = CodeLines.KindOf(first);
        if (Restates(opening, first, kind))
        {
            return true;
        }

        // One that is set like those on the later steps, apart from its code or touching it, is one of them.
        if (kind <= CodeStage.Import || (IsUnderShebang && opening.Words.Length > MostWordsOfStep))
        {
            return false;
        }

        var findsValue = kind == CodeStage.Assignment && English.Preparing.Start(opening.Text);
        return CountAlike(code) >= (findsValue ? 1 : 2);
    }

    // "Load …" above an import, "Check if …" above a test, and "Set …" or a bare noun above a constant.
    private bool Restates(Sentence opening, string code, CodeStage kind)
    {
        var touches = Next.Length > 0;
        var isBareNoun = Lines.Count == 1 && !opening.HasFormOfSummary && !opening.Text.EndsWith('.');
        var isConstant = !code.AsSpan().ContainsAny('(', '`');
        if (CodeLines.Defines(code))
        {
            return English.Defining.Start(opening.Text);
        }

        return kind switch
        {
            CodeStage.Setting => touches && English.Bracing.Start(opening.Text),
            CodeStage.Import => touches && English.Loading.Start(opening.Text),
            CodeStage.Assignment => English.Assigning.Start(opening.Text) || (touches && isBareNoun && isConstant),
            CodeStage.Work => touches && CodeLines.Tests(code) && English.Guarding.Start(opening.Text),
            _ => false,
        };
    }

    private int CountAlike(LineCursor code)
    {
        var count = 0;
        var isBelowComment = false;
        for (; code.Line is { } line && code.Number - Below.Number < MostLinesCompared; code.Advance())
        {
            // Those inside a block are on details, and any script has them.
            var text = Next.Length == 0 ? line.Trim() : line.TrimEnd();
            var isComment = IsComment(text);
            if (isBelowComment && !isComment && (text.Length == 0) == (Next.Length == 0))
            {
                count++;
            }

            // A line that ends as it starts is a heading's frame.
            isBelowComment = isComment && text[^1] != text[0];
        }

        return count;
    }

    // A short script with no other comment is one step, so a comment on that step describes it.
    private bool IsOnlyStep()
    {
        const int ShortScript = 25;
        var rest = Below.Rest().Take(ShortScript + 1).ToList();
        return rest.Count <= ShortScript && !rest.Exists(IsComment);
    }

    private bool IsComment(string text) => LeadingComments.MarkerLength(text, Script) > 0;
}

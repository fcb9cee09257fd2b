namespace CliTree.Discovery;

/// <summary>What a comment's place shows it to be about.</summary>
internal enum Standing
{
    /// <summary>The whole script.</summary>
    Header,

    /// <summary>The whole script, in a text that its author wrote to be shown as help.</summary>
    Help,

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
    private const int FewWords = 3;
    private const int MostLinesOfStep = 2;
    private const int MostLinesCompared = 200;

    public bool IsUnderShebang { get; init; }

    /// <summary>Whether it is a docstring or a block comment, and documents no function.</summary>
    public bool IsBlock { get; init; }

    public bool IsDocstring { get; init; }

    /// <summary>Whether no comment with any text stands above it.</summary>
    public bool IsFirst { get; init; }

    // A shell function's brace may stand on a line of its own.
    public bool IsAboveFunction =>
        CodeLines.Defines(Next) || (Next is [.., '(', ')'] && Below.Rest().ElementAtOrDefault(1) is "{");

    private bool IsApart => Next.Length == 0;

    // Nobody signs or dates the comment on one step.
    private bool IsSigned => IsFirst && Lines.Exists(line => English.Bylines.Start(line.Trim()));

    private string Next => field ??= Below.Line?.Trim() ?? "";

    /// <param name="opening">Its first line that is no boilerplate.</param>
    public Standing StandingOf(Sentence opening)
    {
        if (Passed >= CodeStage.Import)
        {
            return BelowCode(opening);
        }

        if (IsBlock || IsComment(Next) || (IsUnderShebang && IsApart) || IsSigned)
        {
            return Standing.Header;
        }

        if (IsTerseOrder(opening))
        {
            return Standing.Doubtful;
        }

        if (IsOnFirstStep(opening))
        {
            var statesJob = opening.IsThirdPerson || opening.SaysWhatItDoes;
            var mayBeHeader = IsApart || IsUnderShebang || (statesJob && !IsAboveFunction);
            return mayBeHeader ? Standing.Doubtful : Standing.AmongCode;
        }

        return IsApart || IsUnderShebang ? Standing.Header : TouchingCode(opening);
    }

    private Standing BelowCode(Sentence opening)
    {
        if (IsAboveFunction || Passed == CodeStage.Work)
        {
            return Standing.AmongCode;
        }

        if (!IsFirst)
        {
            return IsApart && opening.IsThirdPerson ? Standing.Doubtful : Standing.AmongCode;
        }

        var isBlockBelowParameters = IsBlock && Script.IsPowerShell && Passed == CodeStage.Import;
        var hasUsage = Lines.Exists(line => Labels.Split(line.Trim()) is { Name: "usage" });
        if (IsDocstring || isBlockBelowParameters || hasUsage)
        {
            return Standing.Header;
        }

        return IsApart || IsOnlyStep() ? Standing.Doubtful : Standing.AmongCode;
    }

    // It may be about the next line alone, unless that line needs no comment or the script has no other step.
    private Standing TouchingCode(Sentence opening)
    {
        var isAtTop = Passed == CodeStage.None;
        var isLong = IsFirst && Lines.Count > MostLinesOfStep && opening.HasFormOfSummary;
        if (isAtTop && (isLong || CodeLines.KindOf(Next) <= CodeStage.Import))
        {
            return MayBeOnPreamble(opening) ? Standing.Doubtful : Standing.Header;
        }

        if (IsAboveFunction)
        {
            return Standing.AmongCode;
        }

        return IsFirst && !CodeLines.Prepares(Next) && IsOnlyStep() ? Standing.Header : Standing.Doubtful;
    }

    // "Get the domain" on top of a longer script that is not named for it.
    private bool IsTerseOrder(Sentence opening)
    {
        var isTerse = opening is { StartsWithVerb: true, IsThirdPerson: false, Words.Length: <= FewWords };
        var touchesCode = Lines.Count == 1 && !IsApart;
        return isTerse && touchesCode && !OwnName.EchoesIn(opening, Script, shortestStem: 3) && !IsOnlyStep();
    }

    // "Stop on errors" above set -e, "Load modules" above an import, and "Take the host as a parameter" above param().
    private bool MayBeOnPreamble(Sentence opening)
    {
        if (Lines.Count > 1)
        {
            return false;
        }

        var isTerse = opening.Words.Length <= FewWords && !OwnName.EchoesIn(opening, Script);
        return CodeLines.KindOf(Next) switch
        {
            CodeStage.Setting => English.Settings.OccurIn(opening.Text),
            CodeStage.Import => isTerse || English.Imports.OccurIn(opening.Text),
            _ => false,
        };
    }

    // A short comment that is set like those on the later steps, apart from its code or touching it, is one of them.
    private bool IsOnFirstStep(Sentence opening)
    {
        // The rules of a box do not make it longer.
        if (Lines.FindLastIndex(HasWords) - Lines.FindIndex(HasWords) >= MostLinesOfStep)
        {
            return false;
        }

        var first = IsApart ? Below.Rest().FirstOrDefault(line => line.Length > 0) ?? "" : Next;
        if (IsComment(first) || CodeLines.KindOf(first) <= CodeStage.Import)
        {
            return false;
        }

        // So many scripts start by finding or testing a value that less will show it.
        var prepares = CodeLines.Prepares(first) && English.Preparing.Start(opening.Text);
        return CountAlike() >= (prepares ? 1 : 2);
    }

    private int CountAlike()
    {
        var count = 0;
        var isBelowComment = false;
        for (var code = Below; code.Line is { } line && code.Number - Below.Number < MostLinesCompared; code.Advance())
        {
            // Those inside a block are on details, and any script has them.
            var text = IsApart ? line.Trim() : line.TrimEnd();
            var isComment = IsComment(text);
            if (isBelowComment && !isComment && (text.Length == 0) == IsApart)
            {
                count++;
            }

            isBelowComment = isComment;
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

    private static bool HasWords(string line) => line.Any(char.IsLetter);

    private bool IsComment(string text) => LeadingComments.MarkerLength(text, Script) > 0;
}

namespace CliTree.Discovery;

/// <summary>One comment or docstring, without its markers.</summary>
/// <param name="Lines">Its lines.</param>
/// <param name="IsHeader">Whether its place shows it to be about the whole script, and not about the next line.</param>
/// <param name="IsDocstring">Whether it stands where Python wants the description.</param>
internal sealed record Comment(List<string> Lines, bool IsHeader, bool IsDocstring = false);

/// <summary>Reads the comments ahead of a script's code, in any language's syntax.</summary>
internal sealed class LeadingComments
{
    private const int MostLines = 500;

    private readonly ScriptSource script;
    private readonly IEnumerator<string> lines;
    private readonly List<Comment> comments = [];
    private string? line;
    private int number;
    private CodeStage passed;

    private LeadingComments(ScriptSource script)
    {
        this.script = script;
        lines = script.Lines().GetEnumerator();
        Advance();
    }

    public static List<Comment> Of(ScriptSource script) => new LeadingComments(script).ReadAll();

    /// <summary>The lines with their common indentation taken off.</summary>
    public static List<string> Dedented(List<string> lines)
    {
        var margin = int.MaxValue;
        foreach (var line in lines)
        {
            var indent = line.AsSpan().IndexOfAnyExcept(' ', '\t');
            margin = indent < 0 ? margin : Math.Min(margin, indent);
        }

        return lines.ConvertAll(line => line.Length > margin ? line[margin..].TrimEnd() : "");
    }

    private void Advance()
    {
        number++;
        line = number <= MostLines && lines.MoveNext() ? lines.Current : null;
    }

    private List<Comment> ReadAll()
    {
        var hasShebang = line is ['#', '!', ..];
        if (hasShebang)
        {
            Advance();
        }

        while (line is not null)
        {
            var text = line.Trim();
            var isUnderShebang = hasShebang && number == 2;
            if (BlockSyntax.Opening(text, script) is { } syntax)
            {
                var block = ReadBlock(syntax, text);
                var isProminent = !syntax.MayDocumentCode || !CodeLines.Defines(line ?? "");
                Add(block, isProminent, syntax.IsDocstring);
            }
            else if (MarkerLength(text) > 0)
            {
                Add(ReadRun(), isUnderShebang);
            }
            else if (!SkipCode(text))
            {
                break;
            }
        }

        return comments;
    }

    // False for the first line that does real work.
    private bool SkipCode(string text)
    {
        var kind = CodeLines.KindOf(text);
        if (kind == CodeStage.Work)
        {
            return false;
        }

        passed = kind > passed ? kind : passed;
        var openBrackets = 0;
        do
        {
            openBrackets += line!.Count('(') + line!.Count('{') - line!.Count(')') - line!.Count('}');
            Advance();
        } while (openBrackets > 0 && line is not null);

        return true;
    }

    private int MarkerLength(string text)
    {
        if (script.IsBatch)
        {
            return CommentBlocks.BatchMarker(text);
        }

        return text is ['\'', ..] && script.HasExtension(".vbs") ? 1 : CommentBlocks.Marker(text);
    }

    private List<string> ReadRun()
    {
        var run = new List<string>();
        var isMetadata = false;
        for (; line is not null; Advance())
        {
            var text = line.Trim();
            var marker = MarkerLength(text);
            if (marker == 0 || BlockSyntax.Opening(text, script) is not null)
            {
                break;
            }

            // Python's inline metadata stands between "# /// script" and "# ///".
            var isFence = text.StartsWith("# ///", StringComparison.Ordinal) && text.Length < 20;
            var body = text[marker..].TrimStart(char.IsLetter(text[marker - 1]) ? ':' : text[0]);
            run.Add(isMetadata || isFence ? "" : Boilerplate.Unframed(body));
            isMetadata ^= isFence;
        }

        // "#Requires" beside "# Text" must not make the text look indented.
        return Dedented(run.ConvertAll(text => text is [' ', ..] ? text[1..] : text));
    }

    private List<string> ReadBlock(BlockSyntax syntax, string firstLine)
    {
        var block = new List<string>();
        var text = firstLine[syntax.OpeningLength..];
        while (true)
        {
            var end = syntax.EndIn(text);
            block.Add(Boilerplate.Unframed(syntax.Inner(end < 0 ? text : text[..end]).TrimEnd()));
            Advance();
            if (end >= 0 || line is null)
            {
                return [block[0].Trim(), .. Dedented(block[1..])];
            }

            text = line;
        }
    }

    private void Add(List<string> comment, bool isProminent, bool isDocstring = false)
    {
        var kept = Boilerplate.Remove(comment, script);
        if (kept.Count == 0)
        {
            return;
        }

        // A helper function's "Description:" or "This command" is not about the script.
        var isAboveFunction = CodeLines.Defines(line ?? "");
        var isLateDocstring = isDocstring && passed == CodeStage.Import && comments.Count == 0 && !isAboveFunction;
        var isHeader = isLateDocstring || IsHeader(comment, kept, isProminent);
        var isAmongCode = comments.Count > 0 || passed != CodeStage.None;
        if (isHeader || !isAmongCode || !isAboveFunction)
        {
            comments.Add(new Comment(kept, isHeader, isDocstring));
        }
    }

    private bool IsHeader(List<string> comment, List<string> kept, bool isProminent)
    {
        if (passed >= CodeStage.Import)
        {
            return false;
        }

        var next = line?.Trim() ?? "";
        var nextKind = CodeLines.KindOf(next);
        if (next.Length == 0 && !isProminent && FirstStep.IsSubjectOf(comment, LinesBelow(), script))
        {
            return false;
        }

        var standsAlone = next.Length == 0 || comment[^1].Length == 0 || MarkerLength(next) > 0;
        if (standsAlone || isProminent || CodeLines.DefinesItself(next, script))
        {
            return true;
        }

        // It touches the code below, and may be about that alone. A file's name or a gap shows that it is not.
        var isAtTop = passed == CodeStage.None;
        if (nextKind <= CodeStage.Import && (isAtTop || (script.IsBatch && comments.Count == 0)))
        {
            return true;
        }

        if (comments.Count > 0)
        {
            return false;
        }

        var isLong = comment.Count > 2 && (comment.Contains("") || Wording.HasFormOfSummary(kept[0]));
        if (isAtTop && (isLong || OwnName.IsAll(comment[0].Trim(), script)))
        {
            return true;
        }

        // A comment on a step says "Create", where a description may say "Creates".
        if (isAtTop && Wording.IsThirdPerson(kept[0]) && !CodeLines.Defines(next))
        {
            return true;
        }

        return !CodeLines.Prepares(next) && (IsOnlyComment() || OwnName.EchoesIn(kept[0], script));
    }

    private IEnumerable<string> LinesBelow() => script.Lines().Skip(number - 1);

    // A short script with no other comment is one step, so a comment on that step describes it.
    private bool IsOnlyComment()
    {
        const int ShortScript = 25;
        var rest = LinesBelow().Take(ShortScript + 1).ToList();
        return rest.Count <= ShortScript && !rest.Exists(code => MarkerLength(code) > 0);
    }
}

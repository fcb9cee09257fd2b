namespace CliTree.Discovery;

/// <summary>One comment or docstring, without its markers.</summary>
/// <param name="Lines">Its lines.</param>
/// <param name="Standing">What its place shows it to be about.</param>
/// <param name="IsDocstring">Whether it stands where Python wants the description.</param>
internal sealed record Comment(List<string> Lines, Standing Standing, bool IsDocstring = false);

/// <summary>Reads the comments ahead of a script's code and among its first lines, in any language's syntax.</summary>
internal sealed class LeadingComments
{
    private const int MostLines = 500;
    private const int MostLinesOfWork = 20;

    private readonly ScriptSource script;
    private readonly List<Comment> comments = [];
    private readonly int endLine;
    private LineCursor cursor;
    private CodeStage passed;
    private int linesOfWork;

    private LeadingComments(ScriptSource script, LineCursor start)
    {
        this.script = script;
        cursor = start;
        endLine = start.Number + MostLines;
    }

    private string? Line => cursor.Number < endLine ? cursor.Line : null;

    public static List<Comment> Of(ScriptSource script) =>
        new LeadingComments(script, new LineCursor(script.Text)).ReadAll();

    /// <summary>The lines of the one comment or docstring that starts at a line; null when none does.</summary>
    public static List<string>? At(ScriptSource script, LineCursor start) =>
        start.Line is null ? null : new LeadingComments(script, start).Read(out _);

    /// <summary>The length of the mark that makes a trimmed line a comment; zero when it is none.</summary>
    public static int MarkerLength(string text, ScriptSource script)
    {
        if (script.IsBatch)
        {
            // A label that nothing can jump to serves as a comment.
            return text is [':', ' ', ..] ? 1 : MarkedLines.BatchMarker(text);
        }

        // Lisp's and Erlang's. Alone, ";;" ends an arm of a shell's case.
        if (text is [';', ';', ';' or ' ', >= '0' or ' ', ..] or ['%', '%', ' ', ..])
        {
            return 2;
        }

        return text is ['\'', ..] && script.HasExtension(".vbs") ? 1 : MarkedLines.Marker(text);
    }

    /// <summary>The lines with their common indentation taken off.</summary>
    public static List<string> Dedented(List<string> lines)
    {
        var margin = int.MaxValue;
        foreach (var line in lines)
        {
            var indent = line.Length - line.AsSpan().TrimStart(" \t").Length;
            margin = indent == line.Length ? margin : Math.Min(margin, indent);
        }

        var dedented = new List<string>(lines.Count);
        foreach (var line in lines)
        {
            dedented.Add(line.Length > margin ? line[margin..].TrimEnd() : "");
        }

        return dedented;
    }

    /// <summary>"Stop at the first error" belongs to the <c>set -e</c> that it touches, even in a header.</summary>
    public static bool EndsWithRemarkOnSetting(List<string> lines, string? code) =>
        lines is [.., var above, var last]
        && (above is "" or [.., '.'])
        && CodeLines.KindOf(code?.Trim() ?? "") == CodeStage.Setting
        && English.Steps.Start(last)
        && English.Settings.OccurIn(last);

    private List<Comment> ReadAll()
    {
        var hasShebang = Line is ['#', '!', ..];
        if (hasShebang)
        {
            cursor.Advance();
        }

        while (Line is not null && linesOfWork < MostLinesOfWork)
        {
            var isUnderShebang = hasShebang && cursor.Number == 2;
            var isInsideCode = passed == CodeStage.Work && Line is [' ' or '\t', ..];
            if (isInsideCode || Read(out var block) is not { } lines)
            {
                SkipCode();
                continue;
            }

            if (block is null && EndsWithRemarkOnSetting(lines, Line))
            {
                lines.RemoveAt(lines.Count - 1);
            }

            var place = new CommentPlace(script, lines, cursor, passed)
            {
                IsUnderShebang = isUnderShebang,
                IsBlock = block is not null && !(block.MayDocumentCode && CodeLines.Defines(Line ?? "")),
                IsDocstring = block is { IsDocstring: true },
                IsFirst = comments.Count == 0,
            };
            Add(place);
        }

        return comments;
    }

    private List<string>? Read(out BlockSyntax? block)
    {
        var text = Line!.Trim();
        block = BlockSyntax.Opening(text, script);
        if (block is not null)
        {
            return ReadBlock(block, text);
        }

        return MarkerLength(text, script) > 0 ? ReadRun() : null;
    }

    private void SkipCode()
    {
        var text = Line!.Trim();
        var kind = passed == CodeStage.Work ? passed : CodeLines.KindOf(text);
        passed = kind > passed ? kind : passed;
        if (passed == CodeStage.Work)
        {
            // What follows may be a function's body, or another script that this one writes out.
            linesOfWork += CodeLines.OpensTextOrBody(text) ? MostLinesOfWork : 1;
            cursor.Advance();
            return;
        }

        var openBrackets = 0;
        do
        {
            openBrackets += CodeLines.BracketsOpenedBy(Line!);
            cursor.Advance();
        } while (openBrackets > 0 && Line is not null);
    }

    private List<string> ReadRun()
    {
        var run = new List<string>();
        var isMetadata = false;
        for (; Line is { } line; cursor.Advance())
        {
            var text = line.Trim();
            var marker = MarkerLength(text, script);
            if (marker == 0 || BlockSyntax.Opening(text, script) is not null)
            {
                break;
            }

            // Python's inline metadata stands between "# /// script" and "# ///".
            var isFence = text.StartsWith("# ///", StringComparison.Ordinal) && text.Length < 20;
            var body = text.AsSpan(marker).TrimStart(char.IsLetter(text[marker - 1]) ? ':' : text[0]).ToString();
            body = script.IsBatch && body is [' ', ':', ..] ? body[1..].TrimStart(':') : body;
            body = body is ['+' or '<' or '>' or '@' or ';' or '~' or '=', ' ', ..] ? body[1..] : body;
            body = isMetadata || isFence ? "" : Ornaments.Unframed(body);

            // "#Requires" beside "# Text" must not make the text look indented.
            run.Add(body is [' ', ..] ? body[1..] : body);
            isMetadata ^= isFence;
        }

        return Dedented(run);
    }

    private List<string> ReadBlock(BlockSyntax syntax, string firstLine)
    {
        var block = new List<string>();
        var text = firstLine[syntax.OpeningLength..];
        while (true)
        {
            var end = syntax.EndIn(text);
            block.Add(Ornaments.Unframed(syntax.Inner(end < 0 ? text : text[..end]).TrimEnd()));
            cursor.Advance();
            if (end >= 0 || Line is null)
            {
                return [block[0].Trim(), .. Dedented(block[1..])];
            }

            text = Line;
        }
    }

    private void Add(CommentPlace place)
    {
        var kept = Boilerplate.Remove(place.Lines, script);
        if (kept.Count == 0)
        {
            return;
        }

        // A helper function's "Description:" or "This command" is not about the script.
        var standing = place.StandingOf(new Sentence(kept[0]));
        var namesScript = kept[0].StartsWith("This script", StringComparison.OrdinalIgnoreCase);
        var isAmongCode = (comments.Count > 0 && !namesScript) || passed != CodeStage.None;
        if (standing != Standing.Header && isAmongCode && place.IsAboveFunction)
        {
            return;
        }

        if (passed != CodeStage.Work || kept.Exists(line => new Sentence(line).SpeaksOfItself))
        {
            comments.Add(new Comment(kept, standing, place.IsDocstring));
        }
    }
}

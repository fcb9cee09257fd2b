namespace CliTree.Discovery;

/// <summary>
/// What a script's text is made of, in the same terms for every language. Any text can be read: what makes no sense is
/// passed over. Each list is in the order of the text, and holds its parts however deep they stand.
/// </summary>
internal sealed class Script
{
    private readonly List<int> lineStarts = [0];

    /// <param name="text">Its text, with any line ends.</param>
    /// <param name="language">Its language.</param>
    /// <param name="headerOnly">Whether to stop at the first code.</param>
    public Script(string text, ScriptLanguage language, bool headerOnly = false)
    {
        Language = language;
        Text = text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;
        var cursor = new TextCursor(Text) { StopsAtCode = headerOnly };
        var statements = Read(cursor, language);
        Top = new Block(BlockKind.Script, "") { End = Math.Min(cursor.At, Text.Length), Statements = statements };
        Top.In = Top;
        Comments = cursor.Comments;
        FirstFault = cursor.FirstFault;
        FindLines();
        ListParts();
        PlaceComments();
        FirstCodeLine = cursor.FirstCode is { } start ? LineAt(start) : int.MaxValue;
    }

    public ScriptLanguage Language { get; }

    /// <summary>Its text with LF line ends, which the places of its parts count in.</summary>
    public string Text { get; }

    public Block Top { get; }

    /// <summary>Every comment but the <c>#!</c> line.</summary>
    public List<ScriptComment> Comments { get; }

    /// <summary>Strings and here-documents. Of a shell's words, those with quotes.</summary>
    public List<Literal> Strings { get; } = [];

    public List<Name> Names { get; } = [];

    public List<Call> Calls { get; } = [];

    public List<Assignment> Assignments { get; } = [];

    public List<Block> Blocks { get; } = [];

    public IEnumerable<Block> Functions => Blocks.Where(block => block.Kind == BlockKind.Function);

    public Literal? Docstring => Language == ScriptLanguage.Python ? Top.Docstring : null;

    /// <summary>The first line that is no comment and no docstring.</summary>
    public int FirstCodeLine { get; }

    /// <summary>The place of the first thing that could not be read, if there is one.</summary>
    public int? FirstFault { get; }

    private ILookup<string, Block> FunctionsByName => field ??= Functions.ToLookup(function => function.Name);

    private ILookup<string, Assignment> AssignmentsByName => field ??= Assignments.ToLookup(found => found.Name);

    private HashSet<int> CommentLines => field ??= LinesOf(Comments);

    private HashSet<int> DocumentLines => field ??= LinesOf(Strings.Where(text => text.IsDocument));

    public Block? Function(string name) => FunctionsByName[name].FirstOrDefault();

    public IEnumerable<Block> FunctionsNamed(string name) => FunctionsByName[name];

    public IEnumerable<Assignment> AssignmentsTo(string name) => AssignmentsByName[name];

    /// <summary>Whether a comment covers a line. Past what could not be read, any line may be one.</summary>
    public bool HasCommentAt(int line) =>
        CommentLines.Contains(line)
        || (FirstFault is { } fault && LineAt(fault) <= line && !DocumentLines.Contains(line));

    public string Source(Part part) => Text[part.Start..part.End];

    /// <summary>Those of one of the script's lists that stand in a block's body.</summary>
    public IEnumerable<T> Within<T>(List<T> parts, Block block)
        where T : Part =>
        block == Top ? parts : Between(parts, block.Start, block.End).Where(part => part.IsWithin(block));

    /// <summary>Those of one of the script's lists that start in a stretch of its text.</summary>
    public static IEnumerable<T> Between<T>(List<T> parts, int start, int end)
        where T : Part
    {
        var (low, high) = (0, parts.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = parts[middle].Start < start ? (middle + 1, high) : (low, middle);
        }

        for (var at = low; at < parts.Count && parts[at].Start < end; at++)
        {
            yield return parts[at];
        }
    }

    /// <summary>The comments that have their lines to themselves. Line comments that adjoin make one run.</summary>
    public IEnumerable<List<ScriptComment>> CommentRuns()
    {
        var run = new List<ScriptComment>();
        foreach (var comment in Comments.Where(comment => comment.IsAlone))
        {
            var goesOn =
                run is [.., { Form: CommentForm.Line } last]
                && comment.Form == CommentForm.Line
                && comment.Line == last.Line + 1;
            if (run.Count > 0 && !goesOn)
            {
                yield return run;
                run = [];
            }

            run.Add(comment);
        }

        if (run.Count > 0)
        {
            yield return run;
        }
    }

    private static HashSet<int> LinesOf(IEnumerable<Part> parts) =>
        [.. parts.SelectMany(part => Enumerable.Range(part.Line, part.EndLine - part.Line + 1))];

    private static List<Part> Read(TextCursor cursor, ScriptLanguage language)
    {
        if (cursor.Sees("#!"))
        {
            cursor.TakeLine();
        }

        return language switch
        {
            ScriptLanguage.Other or ScriptLanguage.PowerShell => new PlainReader(cursor, language).Read(),
            ScriptLanguage.Shell => new ShellReader(cursor).Read(),
            ScriptLanguage.Batch => new BatchReader(cursor).Read(),
            _ => new CodeReader(cursor, language).Read(),
        };
    }

    private void FindLines()
    {
        for (var at = Text.IndexOf('\n'); at >= 0 && at < Top.End; at = Text.IndexOf('\n', at + 1))
        {
            lineStarts.Add(at + 1);
        }
    }

    private int LineAt(int place)
    {
        var found = lineStarts.BinarySearch(place);
        return found >= 0 ? found + 1 : ~found;
    }

    private void Place(Part part, Block block)
    {
        part.In = block;
        part.Start = Math.Min(part.Start, Text.Length);
        part.End = Math.Clamp(part.End, part.Start, Text.Length);
        part.Line = LineAt(part.Start);
        part.EndLine = LineAt(Math.Max(part.Start, part.End - 1));
    }

    // A chain of calls can be as deep as it is long, so this keeps a list of its own in place of recursion.
    private void ListParts()
    {
        Place(Top, Top);
        var parts = new List<Part>();
        void Add(IEnumerable<Part> found, Block block)
        {
            foreach (var part in found)
            {
                Place(part, block);
                parts.Add(part);
            }
        }

        Add(Top.Statements, Top);
        for (var at = 0; at < parts.Count; at++)
        {
            Add(parts[at].Pieces, parts[at].In);
            if (parts[at] is Block block)
            {
                Add(block.Statements, block);
            }
        }

        // Of two that start together, the outer one comes first.
        var order = new List<long>(parts.Count);
        for (var at = 0; at < parts.Count; at++)
        {
            order.Add(((long)parts[at].Start << 32) | (uint)at);
        }

        order.Sort();
        foreach (var key in order)
        {
            List(parts[(int)key]);
        }
    }

    private void List(Part part)
    {
        switch (part)
        {
            case Literal { IsQuoted: true } literal:
                Strings.Add(literal);
                break;
            case Name name:
                Names.Add(name);
                break;
            case Call call:
                Calls.Add(call);
                break;
            case Assignment assignment:
                Assignments.Add(assignment);
                break;
            case Block block:
                Blocks.Add(block);
                break;
        }
    }

    private void PlaceComments()
    {
        var around = Top;
        var next = 0;
        foreach (var comment in Comments)
        {
            while (next < Blocks.Count && Blocks[next].Start < comment.Start)
            {
                around = Blocks[next++];
            }

            while (around != Top && around.End <= comment.Start)
            {
                around = around.In;
            }

            Place(comment, around);
            var lineStart = lineStarts[comment.Line - 1];
            comment.Column = comment.Start - lineStart;
            comment.IsAlone = Text.AsSpan(lineStart, comment.Column).TrimEnd(" \t").IsEmpty;
        }
    }
}

namespace CliTree.Discovery;

internal enum BlockKind
{
    Script,
    Function,
    Closure,
    Class,

    /// <summary>Also an <c>elif</c>, which follows its <c>if</c> as a statement of its own, as <c>else</c> does.</summary>
    If,
    Else,
    Loop,
    Case,
    Arm,

    /// <summary>Commands in brackets, in a pipeline, in the background, or whose output stands in a word.</summary>
    Subshell,
    Other,
}

internal sealed record FormalParameter(string Name, Part? Type, Part? Default);

internal sealed record Comparison(Part Left, string Operator, Part Right);

/// <summary>Statements, with whatever opens them.</summary>
internal sealed class Block(BlockKind kind, string keyword) : Step
{
    public BlockKind Kind { get; set; } = kind;

    public string Keyword => keyword;

    /// <summary>That of a function, a class or a loop's variable.</summary>
    public string Name { get; set; } = "";

    /// <summary>A condition, what a loop goes through, the subject of a case, or an arm's patterns.</summary>
    public List<Part> Head { get; set; } = [];

    public List<FormalParameter> Parameters { get; } = [];

    public List<Call> Decorators { get; } = [];

    public List<Part> Statements { get; init; } = [];

    /// <summary>Whether a shell goes on to the next arm after this one.</summary>
    public bool FallsThrough { get; set; }

    /// <summary>The string that it starts with, as Python's functions, classes and modules may.</summary>
    public Literal? Docstring => Statements is [Literal first, ..] ? first : null;

    public override IEnumerable<Part> Pieces =>
        Parameters
            .SelectMany(parameter => (Part?[])[parameter.Type, parameter.Default])
            .OfType<Part>()
            .Concat([.. Decorators, .. Head, .. Redirections]);

    /// <summary>What its condition compares, however the comparisons are joined.</summary>
    public IEnumerable<Comparison> Comparisons()
    {
        var rows = new Queue<List<Part>>([Head]);
        while (rows.TryDequeue(out var row))
        {
            for (var at = 0; at < row.Count; at++)
            {
                if (row[at] is Call { Name: "[" or "[[" or "test" } test)
                {
                    rows.Enqueue(test.Arguments);
                }
                else if (row[at] is Group { Bracket: '(' or '\0' } group)
                {
                    rows.Enqueue(group.Items);
                }
                else if (at > 0 && at + 1 < row.Count && ComparingSign(row[at]) is { } sign)
                {
                    yield return new Comparison(row[at - 1], sign, row[at + 1]);
                }
            }
        }
    }

    private static string? ComparingSign(Part part)
    {
        var text = part is Symbol symbol ? symbol.Text : part.Fixed;
        var isSign = text is "=" or "==" or "===" or "!=" or "!==" or "~=" or "=~" or "!~";
        return isSign || (part is Symbol && text is "eq" or "ne" or "in") ? text : null;
    }
}

namespace CliTree.Discovery;

/// <summary>A piece of a script, with its place.</summary>
internal abstract class Part
{
    public int Start { get; set; }

    public int End { get; set; }

    /// <summary>Counted from one.</summary>
    public int Line { get; set; }

    public int EndLine { get; set; }

    /// <summary>The nearest block whose body it stands in. The script's own block is in itself.</summary>
    public Block In { get; set; } = null!;

    /// <summary>Its name as a named argument or a map's entry, or the operator of a redirection.</summary>
    public string? Key { get; set; }

    /// <summary>Its text, when it is a literal in which nothing is expanded.</summary>
    public string? Fixed => this is Literal { IsFixed: true } literal ? literal.Text : null;

    /// <summary>The nearest named function around it.</summary>
    public Block? Function => Enclosing().FirstOrDefault(block => block.Kind == BlockKind.Function);

    /// <summary>What it is made of, less the statements of a block.</summary>
    public virtual IEnumerable<Part> Pieces => [];

    /// <summary>The blocks around it, from the nearest outward.</summary>
    public IEnumerable<Block> Enclosing()
    {
        for (var part = this; part.In != part; part = part.In)
        {
            yield return part.In;
        }
    }

    public bool IsWithin(Block block) => Enclosing().Contains(block);
}

internal enum CommentForm
{
    Line,
    Block,

    /// <summary>Perl's POD, or Ruby's <c>=begin</c>.</summary>
    Pod,

    /// <summary>What follows <c>__END__</c>.</summary>
    Data,
}

internal sealed class ScriptComment(CommentForm form, string marker, string text) : Part
{
    public CommentForm Form => form;

    public string Marker => marker;

    /// <summary>What follows the marker, untrimmed. POD keeps its commands.</summary>
    public string Text => text;

    /// <summary>Whether no code stands before it on its line.</summary>
    public bool IsAlone { get; set; }

    /// <summary>Counted from zero.</summary>
    public int Column { get; set; }
}

/// <summary>A string, a pattern, a here-document, or a word of a shell's command.</summary>
internal sealed class Literal(string text) : Part
{
    /// <summary>Without its quotes and escapes. What is expanded stays as it was written.</summary>
    public string Text { get; set; } = text;

    public bool IsFixed { get; set; } = true;

    public bool IsQuoted { get; set; }

    public bool IsPattern { get; set; }

    public bool IsDocument { get; set; }

    /// <summary>The variables and the commands that a shell expands in it.</summary>
    public IReadOnlyList<Part> Inner { get; set; } = [];

    public override IEnumerable<Part> Pieces => Inner;
}

/// <summary>A variable, a constant or a number, with no sigil: <c>1</c>, <c>os.path</c>, <c>ARGV[0]</c>.</summary>
internal sealed class Name(string text) : Part
{
    public string Text => text;

    /// <summary>Whether a sigil or a shell's <c>$</c> marked it as a variable.</summary>
    public bool HasSigil { get; init; }
}

/// <summary>An operator, or a keyword that acts as one.</summary>
internal sealed class Symbol(string text) : Part
{
    public string Text => text;
}

/// <summary>The items between brackets or, with no bracket, the operands and operators of an expression.</summary>
internal sealed class Group(char bracket, List<Part> items) : Part
{
    public char Bracket => bracket;

    public List<Part> Items => items;

    public override IEnumerable<Part> Pieces => items;

    public Part? Named(params string[] keys) => items.Find(item => keys.Contains(item.Key));
}

internal sealed class Assignment : Part
{
    public Assignment(string name, Part value)
    {
        Name = name;
        Value = value;
        var source = value is Literal { Inner: [Block { Statements: [var first, ..] }] } ? first : value;
        (source as Call)?.Target = this;
    }

    /// <summary>Several names are joined by commas.</summary>
    public string Name { get; set; }

    public Part Value { get; }

    public override IEnumerable<Part> Pieces => [Value];
}

/// <summary>What a shell can redirect: a command or a block.</summary>
internal abstract class Step : Part
{
    /// <summary>The targets, each with its operator as its key.</summary>
    public IReadOnlyList<Part> Redirections { get; set; } = [];

    /// <summary>Its here-document or here-string.</summary>
    public Literal? Input => Redirections.FirstOrDefault(target => target.Key is "<<" or "<<-" or "<<<") as Literal;

    /// <summary>Whether any output goes to a file, rather than to a stream or to nowhere.</summary>
    public bool WritesFile => Redirections.Any(target => target.Key!.Contains('>') && !IsStream(target));

    private static bool IsStream(Part target) =>
        target.Fixed is "/dev/null" or "/dev/stderr" or "/dev/stdout" or "nul" or "NUL"
        || (target.Key!.EndsWith('&') && target.Fixed is [_]);
}

/// <summary>A call of a function or a method, or a shell's command.</summary>
internal sealed class Call(string name) : Step
{
    public string Name => name;

    /// <summary>What it is called on. For a command whose name is expanded, that word.</summary>
    public Part? Receiver { get; set; }

    public string FullName => Receiver is Name receiver ? $"{receiver.Text}.{name}" : name;

    public List<Part> Arguments { get; init; } = [];

    public IEnumerable<Part> Positional => Arguments.Where(argument => argument.Key is null);

    public Assignment? Target { get; set; }

    /// <summary>The block that Ruby hands it.</summary>
    public Block? Body { get; set; }

    public Block? Decorates { get; set; }

    public override IEnumerable<Part> Pieces =>
        ((Part?[])[Receiver, .. Arguments, Body, .. Redirections]).OfType<Part>();

    public Part? Named(params string[] keys) => Arguments.Find(argument => keys.Contains(argument.Key));
}

namespace CliTree.Discovery;

/// <summary>A statement of an sh, bash, ksh or zsh script.</summary>
internal abstract record ShellNode;

/// <summary>What could not be read. It might do anything.</summary>
internal sealed record ShellUnknown : ShellNode;

internal sealed record ShellList(List<ShellNode> Items) : ShellNode;

/// <summary>Two statements joined by <c>&amp;&amp;</c> or <c>||</c>.</summary>
internal sealed record ShellChain(ShellNode Left, bool IsAnd, ShellNode Right) : ShellNode;

internal sealed record ShellNot(ShellNode Body) : ShellNode;

/// <summary>The stages of a pipeline, or one list in brackets. An <c>exit</c> in one does not end the script.</summary>
internal sealed record ShellSubshells(List<ShellNode> Stages) : ShellNode;

/// <summary>A simple command, with any assignments in front of it.</summary>
internal sealed record ShellCommand(List<ShellWord> Words) : ShellNode;

/// <param name="Body">What is redirected.</param>
/// <param name="Inputs">The files and the here-documents that it reads.</param>
/// <param name="WritesFile">Whether any output goes to a file, rather than to a stream or to /dev/null.</param>
internal sealed record ShellRedirected(ShellNode Body, List<ShellWord> Inputs, bool WritesFile) : ShellNode;

internal sealed record ShellIf(ShellNode Condition, ShellNode Then, ShellNode? Else) : ShellNode;

internal sealed record ShellCase(ShellWord Subject, List<ShellArm> Arms) : ShellNode;

internal sealed record ShellArm(List<ShellWord> Patterns, ShellNode Body, bool FallsThrough);

internal sealed record ShellWhile(ShellNode Condition, ShellNode Body) : ShellNode;

/// <summary>With no <paramref name="Words"/>, it loops over the arguments.</summary>
internal sealed record ShellFor(string Variable, List<ShellWord>? Words, ShellNode Body) : ShellNode;

internal sealed record ShellFunction(string Name, ShellNode Body) : ShellNode;

internal sealed record ShellArithmetic(string Text) : ShellNode;

internal sealed record ShellWord(List<ShellPart> Parts)
{
    /// <summary>Its text, when nothing in it is expanded.</summary>
    public string? Literal => Parts.TrueForAll(part => part is ShellText) ? Written : null;

    /// <summary>Its text, less what is expanded.</summary>
    public string Written => string.Concat(Parts.OfType<ShellText>().Select(part => part.Text));

    /// <summary>The variable that it sets, when it has the form <c>NAME=value</c>.</summary>
    public string? Assigned
    {
        get
        {
            if (Parts is not [ShellText { IsQuoted: false, Text: var text }, ..])
            {
                return null;
            }

            var length = text.TakeWhile(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_').Count();
            var isAssignment =
                text.AsSpan(length) is ['=', ..] or ['+', '=', ..]
                || (text.AsSpan(length) is ['[', ..] && Written.Contains("]=", StringComparison.Ordinal));
            return length > 0 && isAssignment ? text[..length] : null;
        }
    }
}

internal abstract record ShellPart;

internal sealed record ShellText(string Text, bool IsQuoted) : ShellPart;

/// <summary><c>$name</c>, or <c>${name…}</c> with all that follows the name as <paramref name="Operation"/>.</summary>
internal sealed record ShellParameter(string Name, ShellWord? Operation = null) : ShellPart;

/// <summary>A command whose output stands in the word.</summary>
internal sealed record ShellSubstitution(ShellNode Body) : ShellPart;

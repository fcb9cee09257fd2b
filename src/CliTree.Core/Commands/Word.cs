namespace CliTree;

/// <summary>One word of a command line.</summary>
/// <param name="Text">The word as a program would get it.</param>
public sealed record Word(string Text)
{
    /// <summary>The live object that was passed, when it was not text. An embedded command gets it as it is.</summary>
    public object? Value { get; init; }

    /// <summary>A list's elements, when a list was passed as one word.</summary>
    internal IReadOnlyList<Word>? Items { get; init; }

    /// <summary>The value of <c>-Name:value</c>, when the shell passed it apart from the flag.</summary>
    internal Word? Attached { get; init; }

    /// <summary>Whether it was quoted: then it is a value unless it is exactly a known flag.</summary>
    internal bool Quoted { get; init; }

    /// <summary>What the host made it from, to pass it on exactly.</summary>
    internal object? Origin { get; init; }

    internal bool IsDashed => Value is null && Text.Length > 1 && Text[0] == '-';

    /// <summary>A word that is only text.</summary>
    public static implicit operator Word(string text) => new(text);

    /// <inheritdoc/>
    public override string ToString() => Text;
}

using CliTree.Help;

namespace CliTree.Execution;

/// <summary>Whose text is being read, and who hears of its faults.</summary>
/// <param name="Name">Such as <c>the output of 'acme ps'</c>.</param>
/// <param name="Warn">Gets what does not stop the reading.</param>
internal sealed record OutputSource(string Name, Action<string> Warn)
{
    private const int QuotedLetters = 200;

    public static OutputSource Of(string command, Action<string> warn) => new($"the output of '{command}'", warn);

    public static string Quote(string text) =>
        TerminalText.Line(text.Length > QuotedLetters ? text[..QuotedLetters] + "…" : text);

    /// <param name="fault">The rest of a sentence that starts with <see cref="Name"/>.</param>
    /// <param name="cause">What the parser threw.</param>
    public CliTreeException Unreadable(string fault, Exception? cause = null) =>
        new("OutputUnreadable", TerminalText.Line($"{char.ToUpperInvariant(Name[0])}{Name[1..]} {fault}"), cause);

    public void WarnOfMissingHeader(string firstLine) =>
        Warn(
            $"The first row of {Name} was taken for the names of its columns: {Quote(firstLine.Trim())}. "
                + "If it has no header line, name the columns with 'header'."
        );
}

namespace CliTree.Completion;

/// <summary>The protocol of sub and rbenv: <c>--complete ARGS</c>, answered with a candidate a line.</summary>
internal sealed class BareLinesProtocol : CompletionProtocol
{
    /// <summary>
    /// Whether a comment's text is <c>Provide NAME completions</c>, by which a script offers this protocol.
    /// </summary>
    public static bool IsMarker(ReadOnlySpan<char> comment) =>
        comment.StartsWith("provide ", StringComparison.OrdinalIgnoreCase)
        && comment.TrimEnd(" .").EndsWith(" completions", StringComparison.OrdinalIgnoreCase);

    public override Completions Read(string[] lines) => new([.. lines.Select(ReadCandidate)]);

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    ) => ([.. program.Arguments, "--complete", .. words], []);
}

using CliTree.Storage;

namespace CliTree.Completion;

/// <summary>
/// Python's argcomplete: the line in <c>COMP_LINE</c>, and the reply in a file that a variable names.
/// </summary>
internal sealed class ArgcompleteProtocol : CompletionProtocol
{
    // As far as argcomplete's own hook for bash looks.
    private const int MarkerReach = 1024;

    /// <summary>Whether a script offers this protocol in argcomplete's own way.</summary>
    public static bool IsMarked(string text) =>
        text.AsSpan(0, Math.Min(text.Length, MarkerReach)).Contains("PYTHON_ARGCOMPLETE_OK", StringComparison.Ordinal);

    // It lists files itself, where a parameter has no other values.
    public override Completions Read(string[] lines) =>
        new([.. lines.Select(ReadCandidate)])
        {
            NoSpace = lines is [var only] && ReadCandidate(only).Text.EndsWith('/'),
        };

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    )
    {
        var call = PythonCall.Of(program);
        var line = LineOf([call.Name, .. call.Words, .. words]);
        return (
            call.Arguments,
            [
                ("_ARGCOMPLETE", "1"),
                ("COMP_LINE", line),
                ("COMP_POINT", EndOf(line)),
                ("_ARGCOMPLETE_IFS", "\n"),
                ("_ARGCOMPLETE_DFS", "\t"),
                ("_ARGCOMPLETE_SUPPRESS_SPACE", "1"),
                // For fish it escapes nothing.
                ("_ARGCOMPLETE_SHELL", "fish"),
                // Windows would write the file in its legacy code page.
                ("PYTHONUTF8", "1"),
            ]
        );
    }

    protected override string? Reply(
        ExternalProgram program,
        string[] arguments,
        Inquiry inquiry,
        (string, string)[] variables
    )
    {
        var file = Path.GetTempFileName();
        try
        {
            var printed = base.Reply(
                program,
                arguments,
                inquiry,
                [.. variables, ("_ARGCOMPLETE_STDOUT_FILENAME", file)]
            );
            return printed is null
                ? null
                : TextFile.DecodeLeniently(TextFile.ReadBytes(file, inquiry.Options.Limits.ProbeBytes));
        }
        finally
        {
            File.Delete(file);
        }
    }
}

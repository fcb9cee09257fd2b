using CliTree.Text;

namespace CliTree.Completion;

/// <summary>
/// The dynamic completion of Rust's clap, asked as fish asks it: <c>COMPLETE=fish prog -- prog WORDS</c>.
/// </summary>
internal sealed class ClapProtocol : CompletionProtocol
{
    public override Completions Read(string[] lines) => new([.. lines.Select(ReadCandidate)]) { KeepOrder = true };

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    )
    {
        // A program may rename the variable, and those that do put their own name in front.
        var name = Path.GetFileNameWithoutExtension(program.Path);
        return (
            ["--", name, .. program.Arguments, .. words],
            [("COMPLETE", "fish"), (Spelling.VariableName(name) + "_COMPLETE", "fish")]
        );
    }
}

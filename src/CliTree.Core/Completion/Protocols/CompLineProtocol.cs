using System.Globalization;
using CliTree.Text;

namespace CliTree.Completion;

/// <summary>
/// What bash's <c>complete -C</c> does: the line in <c>COMP_LINE</c>; the command, the word and the word before as
/// arguments.
/// </summary>
internal sealed class CompLineProtocol : CompletionProtocol
{
    // Some programs end each candidate with the space that bash would otherwise leave out.
    public override Completions Read(string[] lines) =>
        new([.. lines.Select(line => ReadCandidate(line.TrimEnd(' ')))]);

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    )
    {
        string[] all = [Path.GetFileName(program.Path), .. program.Arguments, .. words];
        var line = string.Join(
            ' ',
            all.Select((word, at) => word.Length == 0 && at == all.Length - 1 ? "" : PosixQuoting.Quote(word))
        );
        return (
            [all[0], all[^1], all[^2]],
            [
                ("COMP_LINE", line),
                ("COMP_POINT", line.Length.ToString(CultureInfo.InvariantCulture)),
                ("COMP_TYPE", "9"),
                ("COMP_KEY", "9"),
            ]
        );
    }
}

using System.Globalization;
using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>
/// Python's click, asked as zsh asks it. Each candidate is a line for its type, its value and its help.
/// </summary>
internal sealed class ClickProtocol : CompletionProtocol
{
    private const string NoHelp = "_";

    public override Completions Read(string[] lines)
    {
        var candidates = new List<Candidate>();
        var paths = PathKind.None;

        // The value of a path is what was typed, and an empty one has no line here; a help may have several.
        for (var at = 0; at < lines.Length; at++)
        {
            if (lines[at] is "file" or "dir")
            {
                paths = lines[at] == "dir" ? PathKind.Folders : PathKind.Any;
            }
            else if (lines[at] == "plain" && at + 2 < lines.Length)
            {
                var value = lines[++at];
                var help = lines[++at];
                candidates.Add(ReadCandidate(help == NoHelp ? value : $"{Unescaped(value)}\t{help}"));
            }
        }

        return new Completions(candidates) { Paths = paths };
    }

    protected override (string[] Arguments, (string, string)[] Variables) Question(
        ExternalProgram program,
        IReadOnlyList<string> words
    )
    {
        var call = PythonCall.Of(program);
        string[] all = [call.Name, .. call.Words, .. words];
        return (
            call.Arguments,
            [
                .. SwitchNames(call).Select(name => (name, "zsh_complete")),
                ("COMP_WORDS", LineOf(all)),
                ("COMP_CWORD", (all.Length - 1).ToString(CultureInfo.InvariantCulture)),
            ]
        );
    }

    // Later versions escape a colon for zsh, where a help follows.
    private static string Unescaped(string value) => value.Replace(@"\:", ":", StringComparison.Ordinal);

    // The variable is named after the program. Versions differ on a dot in that name, and on Windows it loses .exe.
    private static IEnumerable<string> SwitchNames(PythonCall call)
    {
        var name = call.Launch is [.., "-m", _] ? $"python -m {call.Name}" : call.Name;
        string[] spellings = [name, name.Replace('.', '_'), Path.GetFileNameWithoutExtension(name)];
        return spellings.Select(spelling => $"_{spelling.Replace('-', '_').ToUpperInvariant()}_COMPLETE").Distinct();
    }
}

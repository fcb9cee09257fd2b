using CliTree.Discovery;
using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>A line for a mounted program as it would be typed with no tree, for the shell's own Tab to complete.</summary>
/// <param name="Start">The program, its fixed words, and the words that a shortcut adds or the tree moves.</param>
/// <param name="Kept">How many of the last finished words follow those as they were typed.</param>
internal sealed record DirectCall(IReadOnlyList<string> Start, int Kept)
{
    /// <summary>Null where the word is not the program's to complete.</summary>
    public static DirectCall? Of(Route route, IReadOnlyList<Word> before, string word)
    {
        var node = route.Node;
        if (
            route.Unknown is not null
            || node.Command is not { Kind: CommandKind.Mounted, Completer: null, Program.Pass: null } command
        )
        {
            return null;
        }

        // The shell would hand a program of the tree's name straight back to the tree.
        var program = command.Program!;
        if (node.TreeOptions.Probe == ProbeMode.Never || Path.GetFileName(program.Path) == node.TreeName)
        {
            return null;
        }

        if (!command.TakesAnyWords && LineCompleter.ParameterAt(route, word) is not Argument { IsImplied: true })
        {
            return null;
        }

        var kept = route.WordsInPlace(before);
        var moved = route.Words.SkipLast(kept).Select(given => given.Text);
        return new DirectCall([program.Path, .. program.Arguments, .. moved], kept);
    }
}

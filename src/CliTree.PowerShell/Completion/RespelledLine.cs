using System.Collections;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Completion;

/// <summary>A typed line in which some text ahead of the cursor gives way to what PowerShell knows more of.</summary>
internal sealed record RespelledLine(string Line, int From, int To, string Replacement)
{
    private const string Asking = "TabExpansion2 -inputScript $args[0] -cursorColumn $args[1] -options $args[2]";

    /// <summary>The session's own Tab, for the typed line; null when it took too long, or would replace the new text.</summary>
    public CommandCompletion? Complete(CommandNode node, int cursor, Hashtable? options)
    {
        var head = Line[..From] + Replacement;
        var shift = head.Length - To;
        var answer = ScriptCompleter
            .RunSilently(ScriptBlock.Create(Asking), node, head + Line[To..], cursor + shift, options)
            .Select(LiveValues.Unwrap)
            .OfType<CommandCompletion>()
            .LastOrDefault();
        return answer is null || answer.ReplacementIndex < head.Length
            ? null
            : new CommandCompletion(
                answer.CompletionMatches,
                -1,
                answer.ReplacementIndex - shift,
                answer.ReplacementLength
            );
    }
}

using CliTree.Completion;
using CliTree.Help;

namespace CliTree;

/// <summary>Tells a shell's script to complete a line as the direct call of a mounted program.</summary>
internal static class ShellHandover
{
    // Scripts of 0.2.0 do not set this, and would show these lines as candidates.
    private const string Invitation = "CLITREE_HANDOVER";

    /// <summary>
    /// <c>skip TAB N</c> for the typed words that give way, then <c>direct TAB WORD</c> for each that takes their place.
    /// Nothing where the tree's own answer stands.
    /// </summary>
    public static IEnumerable<string> Lines(
        CommandTree tree,
        ShellLine line,
        IReadOnlyList<string> leading,
        Surroundings surroundings
    )
    {
        if (surroundings.Variable(Invitation) is null || line.Words.Count < 2)
        {
            return [];
        }

        List<Word> typed = [.. line.Words[1..^1].Select(text => new Word(text))];
        if (Find(tree, leading, typed, line.Words[^1], surroundings) is not { } call)
        {
            return [];
        }

        var skipped = 1 + typed.Count - call.Kept;
        return call.Start.Select(word => $"direct\t{TerminalText.Line(word)}").Prepend($"skip\t{skipped}");
    }

    private static DirectCall? Find(
        CommandTree tree,
        IReadOnlyList<string> leading,
        List<Word> typed,
        string word,
        Surroundings surroundings
    )
    {
        try
        {
            var root = new Inquiry(tree, surroundings, Interest.Completion).Root();
            var route = LineCompleter.RouteOf(root, [.. leading.Select(name => new Word(name)), .. typed], word);
            var call = DirectCall.Of(route, typed, word);
            var offersCommands = call is not null && LineCompleter.Complete(route, word).Candidates.Count > 0;
            return offersCommands ? null : call;
        }
        catch (CliTreeException)
        {
            // A run reports the fault; Tab stays silent.
            return null;
        }
    }
}

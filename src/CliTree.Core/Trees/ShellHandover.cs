using CliTree.Completion;
using CliTree.Help;

namespace CliTree;

/// <summary>Tells a shell's script to complete a word itself: one that it expands, or a mounted program's.</summary>
internal static class ShellHandover
{
    // Scripts of 0.2.0 do not set this, and would show these lines as candidates.
    private const string Invitation = "CLITREE_HANDOVER";

    private const int AllWords = 9999;

    /// <summary>
    /// <c>skip TAB N</c> for the typed words that give way, then <c>direct TAB WORD</c> for each that takes their place.
    /// <c>shell</c> for a word that only the shell can expand. Nothing where the tree's own answer stands.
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
        if (line.IsRedirection || Find(tree, leading, typed, line.Words[^1], surroundings) is not { } call)
        {
            return line.HasExpansion && ShellVariable.In(line, surroundings) is null ? ["shell"] : [];
        }

        // Each shell counts the words of a redirection in its own way, so then they all give way.
        var skipped = line.HasGaps ? AllWords : 1 + typed.Count - call.Kept;
        var direct = line.HasGaps ? call.Start.Concat(line.Words[1..^1].TakeLast(call.Kept)) : call.Start;
        return direct.Select(word => $"direct\t{TerminalText.Line(word)}").Prepend($"skip\t{skipped}");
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
            var root = new Inquiry(tree, surroundings, Detail.Completion).Root();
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

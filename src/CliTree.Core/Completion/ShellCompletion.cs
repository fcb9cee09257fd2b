using System.Globalization;
using CliTree.Help;

namespace CliTree.Completion;

/// <summary>Answers Tab for other shells, which hand over the typed line as text.</summary>
public static class ShellCompletion
{
    private const string BashBreaks = "=:@";

    /// <summary>What bash's <c>complete -C</c> expects on standard output, a line each. Null when <c>COMP_LINE</c> is not set, and so this is a run.</summary>
    public static IReadOnlyList<string>? AnswerCompLine(CommandTree tree, Surroundings surroundings) => AnswerCompLine(tree, surroundings, []);

    /// <summary>The same for a program whose name stands for the words in <paramref name="leading"/>.</summary>
    internal static string[]? AnswerCompLine(CommandTree tree, Surroundings surroundings, IReadOnlyList<string> leading)
    {
        if (surroundings.Variable("COMP_LINE") is not { } text)
        {
            return null;
        }

        var point = int.TryParse(surroundings.Variable("COMP_POINT"), NumberStyles.None, CultureInfo.InvariantCulture, out var given) ? given : text.Length;
        var line = ShellLine.Read(string.Concat(text.EnumerateRunes().Take(point)), BashBreaks);

        // A completer that calls the tree must get a run, and not this answer again.
        var inner = surroundings with { Variables = surroundings.Variables.Where(variable => variable.Key is not ("COMP_LINE" or "COMP_POINT")).ToDictionary(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : null) };
        return [.. Offers(tree, line, leading, inner).Select(offer => line.Escape(offer.Word[Math.Min(line.Kept, offer.Word.Length)..]))];
    }

    /// <summary>What the exported scripts read. Each line has <c>open</c> or <c>closed</c>, for whether a space follows; the text; and a summary.</summary>
    internal static IEnumerable<string> Answer(CommandTree tree, string shell, string text, Surroundings surroundings)
    {
        var line = ShellLine.Read(text, surroundings.Variable("CLITREE_WORDBREAKS") ?? BashBreaks, isFish: shell == "fish");
        var kept = shell == "bash" ? line.Kept : shell == "zsh" ? line.Words[^1].AsSpan().LastIndexOfAny("/=:") + 1 : 0;
        return Offers(tree, line, [], surroundings).Where(offer => offer.Word.Length > kept)
            .Select(offer => $"{(offer.IsOpen ? "open" : "closed")}\t{(shell == "bash" ? line.Escape(offer.Word[kept..]) : offer.Word[kept..])}\t{offer.Summary}");
    }

    private static IEnumerable<(string Word, string Summary, bool IsOpen)> Offers(CommandTree tree, ShellLine line, IReadOnlyList<string> leading, Surroundings surroundings)
    {
        var found = line.Words.Count < 2 ? Completions.None : tree.Complete([.. leading.Concat(line.Words.Skip(1)).Select(word => new Word(word))], surroundings);
        return PathCandidates.Expand(found, line.Words[^1], surroundings).Where(candidate => !candidate.Text.Any(char.IsControl)).Select(candidate => (
            found.Prefix + candidate.Text,
            candidate.Kind is CandidateKind.File or CandidateKind.Folder ? "" : TerminalText.Line(candidate.Description ?? ""),
            found.NoSpace || candidate.Kind == CandidateKind.Folder));
    }
}

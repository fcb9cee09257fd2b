using System.Globalization;
using CliTree.Completion;
using CliTree.Help;

namespace CliTree;

/// <summary>Answers Tab for other shells, which hand over the typed line as text.</summary>
internal static class ShellCompletion
{
    private const string BashBreaks = "=:@";

    /// <summary>
    /// The lines to print when a shell asks for completions, and null for a run. It is asked before any command is looked for:
    /// in a tree with no built-in commands, the words would otherwise reach one, and Tab would run it.
    /// </summary>
    /// <param name="tree">The tree.</param>
    /// <param name="words">The program's arguments. The exported scripts give <c>--complete --shell=NAME LINE</c>; <c>complete -C</c> sets <c>COMP_LINE</c>.</param>
    /// <param name="surroundings">The program's environment and folder.</param>
    /// <param name="leading">The words that the program's name stands for, when it is a link.</param>
    public static string[]? Answer(
        CommandTree tree,
        IReadOnlyList<string> words,
        Surroundings surroundings,
        params IReadOnlyList<string> leading
    ) =>
        words is ["--complete", "--shell=bash" or "--shell=zsh" or "--shell=fish", var line]
            ? [.. AnswerScript(tree, words[1].Split('=')[1], line, surroundings, leading)]
            : AnswerCompLine(tree, surroundings, leading);

    private static string[]? AnswerCompLine(CommandTree tree, Surroundings surroundings, IReadOnlyList<string> leading)
    {
        if (surroundings.Variable("COMP_LINE") is not { } text)
        {
            return null;
        }

        var point = int.TryParse(
            surroundings.Variable("COMP_POINT"),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out var given
        )
            ? given
            : text.Length;
        var line = ShellLine.Read(string.Concat(text.EnumerateRunes().Take(point)), BashBreaks);

        // A completer that calls the tree must get a run, and not this answer again.
        var inner = surroundings with
        {
            Variables = surroundings
                .Variables.Where(variable => variable.Key is not ("COMP_LINE" or "COMP_POINT"))
                .ToDictionary(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : null),
        };
        return
        [
            .. Offers(tree, line, leading, inner)
                .Select(offer => line.Escape(offer.Word[Math.Min(line.Kept, offer.Word.Length)..])),
        ];
    }

    // Each line has "open" or "closed", for whether a space follows; the text; and a summary.
    private static IEnumerable<string> AnswerScript(
        CommandTree tree,
        string shell,
        string text,
        Surroundings surroundings,
        IReadOnlyList<string> leading
    )
    {
        var line = ShellLine.Read(
            text,
            surroundings.Variable("CLITREE_WORDBREAKS") ?? BashBreaks,
            isFish: shell == "fish"
        );
        var kept =
            shell == "bash" ? line.Kept
            : shell == "zsh" ? line.Words[^1].AsSpan().LastIndexOfAny("/=:") + 1
            : 0;
        return Offers(tree, line, leading, surroundings)
            .Where(offer => offer.Word.Length > kept)
            .Select(offer =>
                $"{(offer.IsOpen ? "open" : "closed")}\t{(shell == "bash" ? line.Escape(offer.Word[kept..]) : offer.Word[kept..])}\t{offer.Summary}"
            );
    }

    private static IEnumerable<(string Word, string Summary, bool IsOpen)> Offers(
        CommandTree tree,
        ShellLine line,
        IReadOnlyList<string> leading,
        Surroundings surroundings
    )
    {
        var found =
            line.Words.Count < 2
                ? Completions.None
                : tree.Complete([.. leading.Concat(line.Words.Skip(1)).Select(word => new Word(word))], surroundings);
        return PathCandidates
            .Expand(found, line.Words[^1], surroundings)
            .Where(candidate => !candidate.Text.Any(char.IsControl))
            .Select(candidate =>
                (
                    found.Prefix + candidate.Text,
                    candidate.Kind is CandidateKind.File or CandidateKind.Folder
                        ? ""
                        : TerminalText.Line(candidate.Description ?? ""),
                    found.NoSpace || candidate.Kind == CandidateKind.Folder
                )
            );
    }
}

using System.Globalization;
using CliTree.Completion;
using CliTree.Help;
using CliTree.Parsing;

namespace CliTree;

/// <summary>Answers Tab for other shells, which hand over the typed line as text.</summary>
internal static class ShellCompletion
{
    private const string BashBreaks = "=:@";

    /// <summary>
    /// The lines to print when a shell asks for completions, and null for a run. It is asked before any command is
    /// looked for: in a tree with no built-in commands, the words would otherwise reach one, and Tab would run it.
    /// </summary>
    /// <param name="tree">The tree.</param>
    /// <param name="words">
    /// The program's arguments. The exported scripts give <c>--complete --shell=NAME LINE</c>; <c>complete -C</c> sets
    /// <c>COMP_LINE</c>.
    /// </param>
    /// <param name="surroundings">The program's environment and folder.</param>
    /// <param name="leading">The words that the program's name stands for, when it is a link.</param>
    public static string[]? Answer(
        CommandTree tree,
        IReadOnlyList<string> words,
        Surroundings surroundings,
        params IReadOnlyList<string> leading
    )
    {
        if (words is ["--complete", "--shell=bash" or "--shell=zsh" or "--shell=fish", var text])
        {
            var shell = words[1].Split('=')[1];
            var breaks = surroundings.Variable("CLITREE_WORDBREAKS") ?? BashBreaks;
            var line = ShellLine.Read(text, breaks, isFish: shell == "fish");
            string[] offers = [.. Offers(tree, line, shell, leading, surroundings).Select(offer => offer.ToString())];
            return [.. ShellHandover.Lines(tree, line, leading, surroundings), .. offers];
        }

        if (surroundings.Variable("COMP_LINE") is { } whole)
        {
            var line = ShellLine.Read(UpToPoint(whole, surroundings), BashBreaks);
            return [.. Offers(tree, line, "bash", leading, WithoutRequest(surroundings)).Select(offer => offer.Text)];
        }

        return null;
    }

    private static string UpToPoint(string line, Surroundings surroundings) =>
        int.TryParse(
            surroundings.Variable("COMP_POINT"),
            NumberStyles.None,
            CultureInfo.InvariantCulture,
            out var point
        )
            ? string.Concat(line.EnumerateRunes().Take(point))
            : line;

    // A completer that calls the tree must get a run, and not this answer again.
    private static Surroundings WithoutRequest(Surroundings surroundings)
    {
        var others = surroundings.Variables.Where(variable => variable.Key is not ("COMP_LINE" or "COMP_POINT"));
        var comparer = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : null;
        return surroundings with { Variables = others.ToDictionary(comparer) };
    }

    private static IEnumerable<Offer> Offers(
        CommandTree tree,
        ShellLine line,
        string shell,
        IReadOnlyList<string> leading,
        Surroundings surroundings
    )
    {
        if (line.Words.Count < 2)
        {
            yield break;
        }

        var variable = ShellVariable.In(line, surroundings);
        var word = variable?.Expand(line.Words[^1]) ?? line.Words[^1];
        var words = leading.Concat(line.Words.Skip(1).SkipLast(1)).Append(word);
        var found = line.IsRedirection
            ? Completions.Files
            : tree.Complete([.. words.Select(text => new Word(text))], surroundings);
        if (line.HasExpansion && variable is null)
        {
            // Only the shell knows which folder that is.
            found = found with { Paths = PathKind.None };
        }

        foreach (var candidate in Usable(found, word, surroundings))
        {
            if (Inserted(found.Prefix + candidate.Text, line, variable, shell) is not { Length: > 0 } text)
            {
                continue;
            }

            var isPath = candidate.Kind is CandidateKind.File or CandidateKind.Folder;
            var summary = isPath ? "" : TerminalText.Line(candidate.Description ?? "");
            yield return new Offer(text, summary, IsOpen: found.NoSpace || candidate.Kind == CandidateKind.Folder);
        }
    }

    private static List<Candidate> Usable(Completions found, string word, Surroundings surroundings)
    {
        var candidates = PathCandidates
            .Expand(found, word, surroundings)
            .Where(candidate => !candidate.Text.Any(char.IsControl))
            .ToList();

        // A shell puts what several candidates start with in place of the word, so that must hold what was typed.
        if (found.IsFiltered && candidates.Count > 1)
        {
            candidates.RemoveAll(candidate =>
                !(found.Prefix + candidate.Text).StartsWith(word, StringComparison.OrdinalIgnoreCase)
            );
        }

        return candidates;
    }

    /// <summary>
    /// The part of a whole word that the shell wants; null when the word cannot follow what is typed.
    /// </summary>
    private static string? Inserted(string word, ShellLine line, ShellVariable? variable, string shell)
    {
        var written = variable is null ? word : variable.Contract(word);
        if (shell == "fish")
        {
            return written;
        }

        var kept = shell == "bash" ? line.Kept : line.Words[^1].AsSpan().LastIndexOfAny("/=:") + 1;
        if (written is null || written.Length <= kept)
        {
            return null;
        }

        if (shell == "zsh")
        {
            return written[kept..];
        }

        if (variable is null || variable.Start < kept)
        {
            return line.Escape(written[kept..]);
        }

        var end = variable.Typed.Length;
        return line.Escape(written[kept..variable.Start]) + written[variable.Start..end] + line.Escape(written[end..]);
    }

    private sealed record Offer(string Text, string Summary, bool IsOpen)
    {
        /// <summary>As the exported scripts read it: whether a space follows, the text, and a summary.</summary>
        public override string ToString() => $"{(IsOpen ? "open" : "closed")}\t{Text}\t{Summary}";
    }
}

using System.Collections.ObjectModel;
using System.Management.Automation.Language;
using CliTree.Completion;
using CliTree.Help;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Completion;

/// <summary>What Tab gives for a line that calls a tree.</summary>
internal static class TabAnswer
{
    /// <summary>Null when the cursor is not on a word of a tree's.</summary>
    public static CommandCompletion? For(CommandAst? command, int cursor)
    {
        if (
            command is null
            || TreeRegistry.Current is not { } registry
            || registry.Behind(command.GetCommandName()) is not { } tree
            || TypedWords.At(command, cursor) is not { } typed
        )
        {
            return null;
        }

        try
        {
            var surroundings = PowerShellHost.SurroundingsOf(registry.Engine.SessionState);
            var results = Results(tree, typed.Before, "", Quoting.Unquote(typed.Typed), surroundings);

            // In a comma list only the last item is being typed.
            if (results.Count == 0 && typed.Typed.LastIndexOf(',') is > 0 and var comma)
            {
                var flag =
                    typed.Typed is ['-', ..]
                    && typed.Typed.AsSpan().IndexOfAny('=', ':') is > 0 and var end
                    && end < comma
                        ? typed.Typed[..end]
                        : null;
                results = Results(
                    tree,
                    flag is null ? typed.Before : [.. typed.Before, flag],
                    typed.Typed[..(comma + 1)],
                    Quoting.Unquote(typed.Typed[(comma + 1)..].TrimStart()),
                    surroundings
                );
            }

            return new CommandCompletion(results, -1, typed.Start, typed.End - typed.Start);
        }
        catch (Exception failure) when (failure is not PipelineStoppedException)
        {
            // Whatever is wrong, a run will say it; an error here would wreck the line being typed.
            return new CommandCompletion([], -1, typed.Start, typed.End - typed.Start);
        }
    }

    public static CompletionResult Result(string text, Candidate candidate)
    {
        var label = TerminalText.Line(
            candidate.Kind is CandidateKind.File or CandidateKind.Folder
                ? Path.GetFileName(Path.TrimEndingDirectorySeparator(candidate.Text))
                : candidate.Text
        )
            is { Length: > 0 } shown
            ? shown
            : text;
        var type = candidate.Kind switch
        {
            CandidateKind.Flag => CompletionResultType.ParameterName,
            CandidateKind.File => CompletionResultType.ProviderItem,
            CandidateKind.Folder => CompletionResultType.ProviderContainer,
            _ => CompletionResultType.ParameterValue,
        };
        return new CompletionResult(
            text,
            label,
            type,
            TerminalText.Line(candidate.Description ?? "") is { Length: > 0 } tip ? tip : label
        );
    }

    private static Collection<CompletionResult> Results(
        CommandTree tree,
        List<Word> before,
        string kept,
        string word,
        Surroundings surroundings
    )
    {
        var completions = tree.Complete([.. before, word], surroundings);
        var results = new Collection<CompletionResult>();
        foreach (var candidate in PathCandidates.Expand(completions, word, surroundings))
        {
            results.Add(Result(kept + Text(candidate, completions, surroundings), candidate));
        }

        return results;
    }

    private static string Text(Candidate candidate, Completions completions, Surroundings surroundings)
    {
        if (candidate is { Kind: CandidateKind.File or CandidateKind.Folder, Text: ['~', '/' or '\\', ..] })
        {
            // A ~ counts only at the start of a bare word.
            var rest = candidate.Text[1..];
            if (completions.Prefix.Length == 0 && Quoting.Quote(rest, false) == rest)
            {
                return candidate.Text;
            }

            candidate = candidate with { Text = surroundings.Home + rest };
        }

        return completions.Prefix.Length > 0
            ? Quoting.Behind(completions.Prefix, candidate.Text)
            : Quoting.Quote(candidate.Text, candidate.Kind is CandidateKind.Flag or CandidateKind.Command);
    }
}

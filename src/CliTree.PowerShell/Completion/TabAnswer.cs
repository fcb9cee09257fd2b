using System.Collections;
using System.Management.Automation.Language;
using CliTree.Completion;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Completion;

/// <summary>What Tab gives for a line that calls a tree.</summary>
internal sealed class TabAnswer(CommandNode root, TypedWords typed)
{
    private Surroundings Surroundings => root.Inquiry.Surroundings;

    /// <summary>Null when the cursor is not on a word of a tree's.</summary>
    public static CommandCompletion? For(CommandAst? command, int cursor, Hashtable? options = null)
    {
        if (command is null || TreeRegistry.Current is not { } registry)
        {
            return null;
        }

        if (
            registry.Behind(command.GetCommandName()) is not { } tree
            || TypedWords.At(command, cursor) is not { } typed
        )
        {
            return null;
        }

        try
        {
            var session = registry.Engine.SessionState;
            var root = new Inquiry(tree, PowerShellHost.SurroundingsOf(session), Detail.Completion).Root();
            return new TabAnswer(root, typed).Complete(session, options);
        }
        catch (Exception failure) when (failure is not PipelineStoppedException)
        {
            // Whatever is wrong, a run will say it; an error here would wreck the line being typed.
            return typed.IsText ? new CommandCompletion([], -1, typed.Start, typed.Length) : null;
        }
    }

    public static CompletionResult Result(string text, Candidate candidate)
    {
        var isPath = candidate.Kind is CandidateKind.File or CandidateKind.Folder;
        var name = isPath ? Path.GetFileName(Path.TrimEndingDirectorySeparator(candidate.Text)) : candidate.Text;
        var label = TerminalText.Line(name) is { Length: > 0 } shown ? shown : text;
        var tip = TerminalText.Line(candidate.Description ?? "");
        var type = candidate.Kind switch
        {
            CandidateKind.Flag => CompletionResultType.ParameterName,
            CandidateKind.File => CompletionResultType.ProviderItem,
            CandidateKind.Folder => CompletionResultType.ProviderContainer,
            _ => CompletionResultType.ParameterValue,
        };
        return new CompletionResult(text, label, type, tip.Length > 0 ? tip : label);
    }

    public static bool IsPath(CompletionResult match) =>
        match.ResultType is CompletionResultType.ProviderItem or CompletionResultType.ProviderContainer;

    private CommandCompletion? Complete(SessionState session, Hashtable? options)
    {
        var word = Quoting.Unquote(typed.Typed);
        var route = LineCompleter.RouteOf(root, typed.Before, word);
        var direct = DirectTab.For(typed, route, session, options) ?? ProgramTab.For(typed, route, session, options);
        var command = route.Node.Command;
        var knowsMore = command.HasChildren || command.Completer is not null;
        if (!typed.IsText || (direct is not null && !knowsMore))
        {
            return direct;
        }

        var results = Results(route, kept: "", word);
        if (results.Count == 0)
        {
            results = ResultsInList();
        }

        if (direct is not null && results.TrueForAll(IsPath))
        {
            return direct;
        }

        if (direct?.ReplacementIndex == typed.Start)
        {
            var further = direct.CompletionMatches.Where(match => !IsPath(match));
            results = [.. results.UnionBy(further, match => match.CompletionText)];
        }

        return new CommandCompletion(new(results), -1, typed.Start, typed.Length);
    }

    // In a comma list only the last item is being typed.
    private List<CompletionResult> ResultsInList()
    {
        var text = typed.Typed;
        var comma = text.LastIndexOf(',');
        if (comma <= 0)
        {
            return [];
        }

        var before = typed.Before;
        var flagEnd = text.AsSpan(0, comma).IndexOfAny('=', ':');
        if (text.StartsWith('-') && flagEnd > 0)
        {
            before = [.. before, text[..flagEnd]];
        }

        var item = Quoting.Unquote(text[(comma + 1)..].TrimStart());
        return Results(LineCompleter.RouteOf(root, before, item), kept: text[..(comma + 1)], item);
    }

    private List<CompletionResult> Results(Route route, string kept, string word)
    {
        var completions = LineCompleter.Complete(route, word);
        var candidates = PathCandidates.Expand(completions, word, Surroundings);

        // PowerShell also reads wildcards, its own drives and the other system's slash.
        var isAnyPath = completions is { Paths: PathKind.Any, Prefix: "", Extensions: [], PathsIn: null };
        if (candidates.Count == 0 && isAnyPath && kept.Length == 0 && word.AsSpan().ContainsAny(@"*?:\"))
        {
            return [.. CompletionCompleters.CompleteFilename(typed.Typed)];
        }

        return [.. candidates.Select(candidate => Result(kept + Text(candidate, completions.Prefix), candidate))];
    }

    private string Text(Candidate candidate, string prefix)
    {
        var text = candidate.Text;
        if (candidate.Kind is CandidateKind.File or CandidateKind.Folder && text is ['~', '/' or '\\', ..])
        {
            // A ~ counts only at the start of a bare word.
            var rest = text[1..];
            if (prefix.Length == 0 && Quoting.Quote(rest, mayBeFlag: false) == rest)
            {
                return text;
            }

            text = Surroundings.Home + rest;
        }

        return prefix.Length > 0
            ? Quoting.Behind(prefix, text)
            : Quoting.Quote(text, mayBeFlag: candidate.Kind is CandidateKind.Flag or CandidateKind.Command);
    }
}

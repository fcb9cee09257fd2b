using System.Collections;
using CliTree.Completion;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Completion;

/// <summary>Tab on a mounted program: what the session's completer for that program offers on the direct call.</summary>
internal static class ProgramTab
{
    private const string Asking = "TabExpansion2 -inputScript $args[0] -cursorColumn $args[1] -options $args[2]";

    /// <summary>Null when the session has nothing but file names to offer.</summary>
    public static CommandCompletion? For(TypedWords typed, Route route, SessionState session, Hashtable? options)
    {
        if (DirectCall.Of(route, typed.Before, Quoting.Unquote(typed.Typed)) is not { } call)
        {
            return null;
        }

        // On Windows `ps` and `sort` are cmdlets, whose parameters the program does not have.
        const CommandTypes Rivals = CommandTypes.Alias | CommandTypes.Function | CommandTypes.Cmdlet;
        if (session.InvokeCommand.GetCommands(call.Start[0], Rivals, nameIsPattern: false).Any())
        {
            return null;
        }

        var source = InertText.Of(typed.Command, session);
        var tail = typed.Command.CommandElements[typed.Before.Count - call.Kept].Extent.EndOffset;
        var head = source[..typed.Command.Extent.StartOffset] + Spelled(call.Start);
        var shift = head.Length - tail;
        var line = head + source[tail..];
        var answer = ScriptCompleter
            .RunSilently(ScriptBlock.Create(Asking), route.Node, line, typed.Cursor + shift, options)
            .Select(LiveValues.Unwrap)
            .OfType<CommandCompletion>()
            .LastOrDefault();
        if (answer is null || answer.ReplacementIndex < head.Length || IsFallback(answer, typed))
        {
            return null;
        }

        var start = answer.ReplacementIndex - shift;
        return new CommandCompletion(answer.CompletionMatches, -1, start, answer.ReplacementLength);
    }

    // A completer may choose among the files, as git's does for `add`.
    private static bool IsFallback(CommandCompletion answer, TypedWords typed) =>
        answer.CompletionMatches.All(TabAnswer.IsPath)
        && answer.CompletionMatches.Count == CompletionCompleters.CompleteFilename(typed.Typed).Count();

    // Completers read the line's text, so the name is bare where it can be.
    private static string Spelled(IReadOnlyList<string> words)
    {
        var line = string.Join(' ', words.Select(word => Quoting.Quote(word, mayBeFlag: true)));
        return line.StartsWith(words[0], StringComparison.Ordinal) ? line : "& " + line;
    }
}

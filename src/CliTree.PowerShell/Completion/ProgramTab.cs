using System.Collections;
using CliTree.Completion;
using CliTree.Parsing;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Completion;

/// <summary>Tab on a mounted program: what the session's completer for that program offers on the direct call.</summary>
internal static class ProgramTab
{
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

        var end = typed.Command.CommandElements[typed.Before.Count - call.Kept].Extent.EndOffset;
        var source = InertText.Of(typed.Command, session);
        var line = new RespelledLine(source, typed.Command.Extent.StartOffset, end, Spelled(call.Start));
        var answer = line.Complete(route.Node, typed.Cursor, options);
        return answer is null || IsFallback(answer, typed) ? null : answer;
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

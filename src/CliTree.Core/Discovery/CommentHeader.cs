using CliTree.Completion;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// Asks a tree's dialects about one script. What matters to a run is read at once. What only describes the script is
/// read when somebody looks at it, so that a run and Tab on other names do not pay for it.
/// </summary>
internal sealed class CommentHeader(ScriptSource script, IReadOnlyList<IHeaderDialect> dialects, Limits? limits)
{
    private const int HeadersInLongScript = 16;

    /// <summary>The completion protocol that it declares with <c>COMPLETE:</c>, once it has been described.</summary>
    public CompletionProtocol? Protocol => script.Protocol;

    public static CommentHeader Read(FoundFile file) =>
        new(new ScriptSource(file.Path, file.Text), file.Folder.Options.Dialects, file.Folder.Options.Limits);

    /// <summary>Only CliTree's own keys, for a text that is no script, such as a folder's marker file.</summary>
    public static CommentHeader Read(string text, string path) =>
        new(new ScriptSource(path, text), [new KeysDialect()], limits: null);

    /// <summary>
    /// The command with what its header says. Its own <see cref="Command.Describe"/> still comes ahead of the dialects
    /// that are asked later: a script that answers <c>--summary</c> knows better than its first comment.
    /// </summary>
    public Command Describe(Command command)
    {
        // An earlier dialect must not lose to a later one just because that one is in a hurry.
        var asked = dialects.Count;
        while (asked > 0 && !dialects[asked - 1].AffectsRuns(script))
        {
            asked--;
        }

        for (var i = 0; i < asked; i++)
        {
            if (command.Summary is null || dialects[i].AffectsRuns(script))
            {
                command = Ask(dialects[i], script, command);
            }
        }

        if (limits is null || command.Summary is not null)
        {
            return command;
        }

        var later = new LaterReading(script.Path, limits.HeaderBytes, dialects, asked)
        {
            Own = command.Describe,
            ProseUsage = script.IsForCliTree ? null : command.Usage,
            ProseText = script.IsForCliTree ? null : command.Description,
            RereadsProse = !script.HasOwnKeys,
        };
        return command with { Describe = later.Describe };
    }

    /// <summary>The command with what one dialect adds. What it already says stays.</summary>
    internal static Command Ask(IHeaderDialect dialect, ScriptSource script, Command known)
    {
        try
        {
            return dialect.Describe(script, known) is { } described ? Keeping(known, described) : known;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // A dialect may be a user's own, and its failure on one file must not take the menu with it.
            var message = $"{script.Path}: the dialect '{dialect.Name}' cannot read its header: {failure.Message}";
            var fault = new Problem(Severity.Error, "FaultyDeclaration", script.Path, message);
            return known with { Fault = known.Fault ?? fault };
        }
    }

    /// <summary>The start of a script; null when it cannot be read any more.</summary>
    internal static ScriptSource? ReadAgain(string path, long maxBytes)
    {
        try
        {
            var length = FileStamp.Of(path)?.Length ?? 0;
            var head = FoundFile.ReadHead(path, Math.Min(length, maxBytes));
            return new ScriptSource(path, TextFile.DecodeLeniently(head))
            {
                ReadFurther = length > maxBytes ? () => ReadAgain(path, maxBytes * HeadersInLongScript) : null,
            };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static Command Keeping(Command known, Command described)
    {
        // Most commands know nothing until their first dialect speaks, and need no copy.
        if (known is { Summary: null, HasParameters: false } && known.Text == CommandText.None)
        {
            return described;
        }

        var parameters = known.HasParameters ? known : described;
        return described with
        {
            Summary = known.Summary ?? described.Summary,
            Text = known.Text.Over(described.Text),
            Options = parameters.Options,
            Arguments = parameters.Arguments,
            ParsesItself = parameters.ParsesItself,
            AllowUnknown = parameters.AllowUnknown,
        };
    }
}

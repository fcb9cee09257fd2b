namespace CliTree;

/// <summary>Callbacks around every run of a tree. Tab calls none of them.</summary>
public sealed record TreeHooks
{
    /// <summary>Called with a valid line, before any initialiser.</summary>
    public Action<CommandContext>? Identified { get; init; }

    /// <summary>
    /// Called with the group and the word that it lacks. The line is then read once more, in case the hook installed
    /// the command.
    /// </summary>
    public Action<CommandNode, string>? NotFound { get; init; }

    /// <summary>Called for each problem that a run or a menu works around, such as a failed probe.</summary>
    public Action<Problem>? Error { get; init; }

    /// <summary>
    /// Wraps the run: it calls the function that it is given, and returns the exit code. Piped input is gathered first.
    /// </summary>
    public Func<CommandContext, Func<int>, int>? Around { get; init; }
}

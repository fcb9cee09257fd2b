namespace CliTree.Discovery;

/// <summary>
/// One way in which scripts describe themselves. A tree asks its dialects in order, and where two say the same thing
/// the earlier one wins. A dialect must not run the script, and may be asked from several threads.
/// </summary>
public interface IHeaderDialect
{
    /// <summary>What tells it from the others in a list.</summary>
    string Name { get; }

    /// <summary>
    /// Whether the script may have a header of this dialect that matters to a run, as aliases and checked options do.
    /// Such a header is read when the file is found. Otherwise the dialect is asked only when somebody looks at the
    /// command, and only while no earlier dialect has given a summary.
    /// </summary>
    bool AffectsRuns(ScriptSource script);

    /// <summary>The command with what the header adds; null when the script has no header of this dialect.</summary>
    /// <param name="script">The script.</param>
    /// <param name="command">What is known so far.</param>
    /// <exception cref="CliTreeException">The header is faulty.</exception>
    Command? Describe(ScriptSource script, Command command);
}

/// <summary>The built-in dialects.</summary>
public static class HeaderDialects
{
    /// <summary>
    /// <c>clitree</c>, <c>mise</c>, <c>argc</c>, <c>raycast</c>, <c>powershell</c>, <c>pod</c>, <c>markers</c>,
    /// <c>plain</c> and <c>code</c>, in that order.
    /// </summary>
    public static IReadOnlyList<IHeaderDialect> Default { get; } =
    [
        new KeysDialect(),
        new MiseDialect(),
        new ArgcDialect(),
        new RaycastDialect(),
        new PowerShellHelpDialect(),
        new PodDialect(),
        new MarkerDialect(),
        new PlainDialect(),
        new CodeDialect(),
    ];
}

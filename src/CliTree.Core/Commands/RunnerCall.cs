namespace CliTree;

/// <summary>What it takes to start a task's runner, beyond its name and its fixed arguments.</summary>
/// <param name="Source">What to install, and where to get it.</param>
internal sealed record RunnerCall(string Source)
{
    /// <summary>Another name for the program, which is used where it is on <c>PATH</c>.</summary>
    public string? PreferredName { get; init; }

    /// <summary>Respells the user's words so that the runner hands them to the task.</summary>
    public Func<IReadOnlyList<Word>, IReadOnlyList<Word>> Arrange { get; init; } = words => words;
}

namespace CliTree.Processes;

/// <summary>A file that the system can run, and the words that it needs ahead of any others.</summary>
internal sealed record FoundProgram(string Path, params string[] Leading)
{
    /// <summary>The variables that it needs.</summary>
    public (string Name, string? Value)[] Variables { get; init; } = [];
}

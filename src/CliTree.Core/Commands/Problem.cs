namespace CliTree;

/// <summary>Something wrong with a part of a tree. The rest keeps working.</summary>
/// <param name="Severity">How much it matters.</param>
/// <param name="Id">A stable name for the kind of problem.</param>
/// <param name="Source">The file or folder at fault.</param>
/// <param name="Message">The cause, the place and, where there is one, the cure.</param>
public sealed record Problem(Severity Severity, string Id, string Source, string Message)
{
    /// <summary>The id of a mistake in a file of tasks.</summary>
    internal const string TaskFileFault = "TaskFileFault";

    /// <summary>The exit code of a run that this prevents.</summary>
    internal int ExitCode { get; init; } = 1;

    /// <summary>What it has in common with other files' problems: by default, all that it says but the place.</summary>
    internal string Cause
    {
        get => field ?? $"{Severity} {Id} {MessageWithoutSource}";
        init;
    }

    private string MessageWithoutSource =>
        Source.Length > 0 ? Message.Replace(Source, "", StringComparison.Ordinal) : Message;

    /// <summary>The source of every problem with its cause, its own included, when a whole tree was checked.</summary>
    internal IReadOnlyList<string> SourcesAlike { get; init; } = [];

    internal static Problem Of(CliTreeException failure, string source) =>
        new(Severity.Error, failure.Id, source, failure.Message) { ExitCode = failure.ExitCode };

    /// <summary>A file that cannot be executed; shells exit 126 for that.</summary>
    internal static Problem CannotRun(string id, string path, string cause) =>
        new(Severity.Error, id, path, $"'{path}' {cause}") { ExitCode = 126 };

    internal CliTreeException ToException() => new(Id, Message) { ExitCode = ExitCode };
}

/// <summary>How much a problem matters.</summary>
public enum Severity
{
    /// <summary>It works, but not as well as it could.</summary>
    Warning,

    /// <summary>Something does not work.</summary>
    Error,
}

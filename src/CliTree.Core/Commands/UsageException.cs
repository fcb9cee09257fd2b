namespace CliTree;

/// <summary>
/// The user called a command wrongly. An action throws it to have its usage line shown; the run exits 80.
/// </summary>
public sealed class UsageException : CliTreeException
{
    /// <summary>The exit code of a usage error.</summary>
    public const int Code = 80;

    /// <summary>States the cause; the usage line is added when it is reported.</summary>
    public UsageException(string message = "")
        : base("UsageError", message) => ExitCode = Code;

    /// <summary>Whether the message ends in a usage line already.</summary>
    internal bool HasUsage { get; init; }
}

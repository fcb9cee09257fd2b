namespace CliTree;

/// <summary>The user called a command wrongly. An action throws it to have its usage line shown; the run exits 80.</summary>
public sealed class UsageException : CliTreeException
{
    /// <summary>The exit code of a usage error.</summary>
    public const int Code = 80;

    /// <summary>States the cause; the usage line is added when it is reported.</summary>
    public UsageException(string message = "")
        : base("UsageError", message) => ExitCode = Code;

    private bool HasUsage { get; init; }

    internal UsageException WithUsageOf(CommandNode node) =>
        HasUsage ? this : new($"{Message}\nUsage: {Help.UsageLine.Of(node)[0]}".TrimStart()) { HasUsage = true };
}

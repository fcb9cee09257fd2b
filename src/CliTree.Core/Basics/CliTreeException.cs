using CliTree.Help;

namespace CliTree;

/// <summary>A failure that is reported as one plain message, with no stack trace.</summary>
/// <param name="id">A stable name for the kind of failure, such as <c>PathNotFound</c>.</param>
/// <param name="message">
/// The cause and the place. It often quotes other people's text, so control characters are taken out.
/// </param>
/// <param name="innerException">What was caught, if anything.</param>
public class CliTreeException(string id, string message, Exception? innerException = null)
    : Exception(TerminalText.Block(message), innerException)
{
    /// <summary>A stable name for the kind of failure; PowerShell shows it as the error id.</summary>
    public string Id { get; } = id;

    /// <summary>The exit code of a run that ends with this failure.</summary>
    public int ExitCode { get; init; } = 1;
}

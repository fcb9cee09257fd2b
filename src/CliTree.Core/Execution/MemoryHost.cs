namespace CliTree;

/// <summary>A host for tests: it keeps everything that a run says.</summary>
/// <param name="surroundings">By default no environment variables and so no home folder, which keeps a test away from the user's files.</param>
public sealed class MemoryHost(Surroundings? surroundings = null)
    : CommandHost(surroundings ?? new Surroundings(Environment.CurrentDirectory, new Dictionary<string, string>()))
{
    /// <summary>The results, as the objects that were written.</summary>
    public IList<object?> Results { get; } = [];

    /// <summary>The failures.</summary>
    public IList<CliTreeException> Errors { get; } = [];

    /// <summary>The warnings and other messages.</summary>
    public IList<string> Messages { get; } = [];

    /// <summary>What the user will answer to prompts.</summary>
    public Queue<string> Answers { get; } = [];

    /// <inheritdoc/>
    public override void Write(object? result) => Results.Add(result);

    /// <inheritdoc/>
    public override void WriteError(CliTreeException failure) => Errors.Add(failure);

    /// <inheritdoc/>
    public override void Warn(string message) => Messages.Add(message);

    /// <inheritdoc/>
    public override string? Prompt(string question) => Answers.TryDequeue(out var answer) ? answer : null;
}

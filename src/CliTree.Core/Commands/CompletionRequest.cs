namespace CliTree.Completion;

/// <summary>What a completer is asked. Nothing in it has been evaluated or checked.</summary>
/// <param name="Command">The command that the line names.</param>
/// <param name="Word">What is typed so far of the value.</param>
/// <param name="Words">The command's words, ending with the whole word under the cursor, which may be empty.</param>
public sealed record CompletionRequest(CommandNode Command, string Word, IReadOnlyList<string> Words)
{
    /// <summary>The option or argument that the value is for, if that is known.</summary>
    public Parameter? Parameter { get; init; }

    /// <summary>The text last given for each option and argument on the line so far, by name.</summary>
    public IReadOnlyDictionary<string, string> Given { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The environment and the current folder.</summary>
    public Surroundings Surroundings => Command.Inquiry.Surroundings;
}

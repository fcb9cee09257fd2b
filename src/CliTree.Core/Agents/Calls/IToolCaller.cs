namespace CliTree.Agents;

/// <summary>The client, as one call sees it.</summary>
internal interface IToolCaller
{
    /// <summary>Signalled when the client cancels the call, or goes away.</summary>
    CancellationToken Cancellation { get; }

    /// <summary>Puts a question to the user. Null when the client cannot ask.</summary>
    Task<bool?> Ask(string question);

    /// <summary>Tells how far the call has come; a percentage below zero is unknown.</summary>
    void Progress(string message, int percent);
}

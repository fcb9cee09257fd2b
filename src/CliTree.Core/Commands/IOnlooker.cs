namespace CliTree;

/// <summary>Whoever waits for an inquiry: they are shown its progress, and may stop it.</summary>
internal interface IOnlooker
{
    CancellationToken Cancellation { get; }

    void Progress(string activity, int done, int total);

    void Inform(string message);

    void Warn(string message);

    /// <summary>Null when there is nobody to ask.</summary>
    string? Prompt(string question);
}

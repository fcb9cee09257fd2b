namespace CliTree.Agents;

/// <summary>Where all that a called command says goes. It may be used from several threads.</summary>
internal interface IToolOutput
{
    void Text(ReadOnlySpan<byte> bytes);

    /// <summary>One object, as JSON.</summary>
    void Item(ReadOnlySpan<byte> json);

    /// <summary>Standard error, and every warning.</summary>
    void Errors(ReadOnlySpan<byte> bytes);

    /// <summary>How far it has come; a percentage below zero is unknown.</summary>
    void Progress(string message, int percent);
}

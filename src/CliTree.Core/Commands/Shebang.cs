namespace CliTree;

/// <summary>A script's <c>#!</c> line.</summary>
/// <param name="Words">The interpreter, then its arguments.</param>
internal sealed record Shebang(string[] Words)
{
    /// <summary>
    /// Whether the file has no such line, and its extension chose these words. The system cannot start it.
    /// </summary>
    public bool IsImplied { get; init; }

    public string Interpreter => Words[0];

    public bool UsesEnv => Interpreter.EndsWith("/env", StringComparison.Ordinal);

    /// <summary>The interpreter and its arguments, with <c>env</c> and its own left out.</summary>
    public string[] Real =>
        UsesEnv ? [.. Words.Skip(1).SkipWhile(word => word.StartsWith('-') || word.Contains('='))] : Words;
}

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

    /// <summary>What <c>env -S NAME=value</c> sets.</summary>
    public (string Name, string? Value)[] Variables =>
        [
            .. Words[1..Math.Max(1, Words.Length - Real.Length)]
                .Where(word => !word.StartsWith('-'))
                .Select(word => word.Split('=', 2))
                .Select(parts => (parts[0], (string?)parts[1])),
        ];

    /// <summary>The line that a text starts with; null when it has none.</summary>
    public static Shebang? Parse(string text)
    {
        if (!text.StartsWith("#!", StringComparison.Ordinal))
        {
            return null;
        }

        var end = text.AsSpan().IndexOfAny('\r', '\n');
        var line = end < 0 ? text[2..] : text[2..end];
        var words = line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        return words.Length > 0 ? new Shebang(words) : null;
    }
}

namespace CliTree;

/// <summary>How a program's standard output becomes objects.</summary>
/// <param name="Format">What the program prints.</param>
public sealed record OutputRule(OutputFormat Format)
{
    /// <summary>A key path into each document, such as <c>.items[]</c>.</summary>
    public string? Select { get; init; }

    /// <summary>The properties that a table shows by default.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    internal static IEnumerable<string> FormatNames =>
        Enum.GetNames<OutputFormat>().Select(name => name.ToLowerInvariant());

    internal static OutputFormat? FormatNamed(string name)
    {
        // Enum.TryParse would also take a number, or a list of names.
        if (!name.All(char.IsAsciiLetter))
        {
            return null;
        }

        return Enum.TryParse<OutputFormat>(name, ignoreCase: true, out var format) ? format : null;
    }
}

/// <summary>What a program prints.</summary>
public enum OutputFormat
{
    /// <summary>Lines, as from a direct call.</summary>
    Text,

    /// <summary>One document, or JSON Lines. An array at the top is unrolled.</summary>
    Json,

    /// <summary>One or more documents. A list at the top is unrolled.</summary>
    Yaml,

    /// <summary>Comma-separated values under a header.</summary>
    Csv,

    /// <summary>Tab-separated values under a header.</summary>
    Tsv,

    /// <summary>Raw bytes, in arrays.</summary>
    Bytes,
}

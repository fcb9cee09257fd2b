using System.Globalization;
using CliTree.Parsing;

namespace CliTree;

/// <summary>What one line of the option notation says.</summary>
internal sealed record Declaration(string Name)
{
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>The flags as they are written, such as <c>-race</c>; none where the names say it all.</summary>
    public IReadOnlyList<string> Spellings { get; init; } = [];

    /// <summary>What stood between the angle brackets; null for a switch.</summary>
    public string? Placeholder { get; init; }

    public DataType? Type { get; init; }

    public bool Required { get; init; }

    public bool Repeated { get; init; }

    public string? Summary { get; init; }

    /// <summary>The bracketed notes, such as <c>[default: dev]</c>.</summary>
    public Dictionary<string, string>? Tags { get; init; }

    public bool Has(string tag) => Tag(tag) is not null;

    public string? Tag(string tag) => Tags?.GetValueOrDefault(tag);

    public string[] List(string tag) => Tag(tag)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];

    public int? Number(string tag)
    {
        if (Tag(tag) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            throw new DeclarationException($"[{tag}: {text}] of <{Name}> needs a whole number.");
        }

        return number;
    }
}

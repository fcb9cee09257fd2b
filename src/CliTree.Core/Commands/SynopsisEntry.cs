using CliTree.Parsing;

namespace CliTree;

/// <summary>Where a flag's value stands.</summary>
internal enum ValuePlace
{
    /// <summary>In the next word, or after an equals sign.</summary>
    Next,

    /// <summary>It may be left out, so the next word is not taken for it.</summary>
    Optional,

    /// <summary>Only after an equals sign.</summary>
    Attached,
}

/// <summary>A flag or a positional value of a <see cref="Synopsis"/>.</summary>
/// <param name="Spellings">A flag's words as they are typed, such as <c>-o</c> and <c>--output</c>.</param>
internal sealed record SynopsisEntry(IReadOnlyList<string> Spellings)
{
    /// <summary>What a value is called when nothing names it.</summary>
    public const string AnyValue = "value";

    /// <summary>What its value is called; null for a switch.</summary>
    public string? Value { get; init; }

    public ValuePlace Place { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    public string? Summary { get; init; }

    /// <summary>Whether it may also follow the name of a subcommand.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Which paths its value may be, going by what the value or the flag is called.</summary>
    public PathKind Paths
    {
        get
        {
            var name = Value is null or AnyValue ? Spellings.MaxBy(spelling => spelling.Length) : Value;
            return name?.Split('_', '-', ' ')[^1].ToLowerInvariant() switch
            {
                "dir" or "directory" or "folder" => PathKind.Folders,
                "int" or "integer" or "float" or "num" or "number" => PathKind.None,
                _ => PathKind.Any,
            };
        }
    }

    public SynopsisEntry FilledFrom(SynopsisEntry other) =>
        this with
        {
            Value = Value is null or AnyValue ? other.Value ?? Value : Value,
            Place = Value is null || (Place == ValuePlace.Attached && other.Value is not null) ? other.Place : Place,
            Choices = Choices.Count > 0 ? Choices : other.Choices,
            Summary = Summary ?? other.Summary,
        };
}

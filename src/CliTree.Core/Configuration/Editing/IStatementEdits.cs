using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Edits a format that names keys by their paths, a line at a time. Indexes count from the start.</summary>
internal interface IStatementEdits
{
    /// <summary>The texts to try, the most natural first.</summary>
    /// <exception cref="CliTreeException">The format has no such value.</exception>
    IEnumerable<string> Set(KeyPath key, object? value);

    /// <summary>The text without a key that it has.</summary>
    string Remove(KeyPath key);

    /// <summary>A plain value as far as the format can tell it from another.</summary>
    object? Distinguishable(object? value);
}

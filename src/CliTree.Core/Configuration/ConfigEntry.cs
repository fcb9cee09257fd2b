using CliTree.Data;
using CliTree.Help;

namespace CliTree.Configuration;

/// <summary>One key's value, and where it came from.</summary>
public sealed class ConfigEntry
{
    internal ConfigEntry(string tree, string key, object? value, ConfigLayer layer, string origin)
    {
        Tree = tree;
        Key = key;
        Value = value;
        Layer = layer;
        Origin = origin;
    }

    /// <summary>The whole key, such as <c>db.host</c>.</summary>
    public string Key { get; }

    /// <summary>
    /// The value, of its declared type if it has one. A secret is masked unless it was asked to be revealed.
    /// </summary>
    public object? Value { get; internal set; }

    /// <summary>The layer that supplied it.</summary>
    public ConfigLayer Layer { get; }

    /// <summary>The file and line, the variable, the flag, or what declared the default.</summary>
    public string Origin { get; }

    /// <summary>The weaker values that it hides, strongest first, as they are written.</summary>
    public IReadOnlyList<ConfigEntry> Overridden { get; internal init; } = [];

    /// <summary>What its declaration says it is for.</summary>
    public string? Summary { get; internal init; }

    /// <summary>The name of the tree that it belongs to.</summary>
    public string Tree { get; }

    /// <summary>The value as a file would hold it, never masked, so that an entry can be piped into a write.</summary>
    internal object? Stored { get; init; }

    /// <summary>The value as one line that is safe on a terminal.</summary>
    public string Display { get; internal init; } = "";

    /// <inheritdoc/>
    public override string ToString() => TerminalText.Line($"{Key} = {Display} ({Layer}, {Origin})");

    internal static string DisplayOf(object? plainValue) =>
        TerminalText.Line(
            plainValue is (DataRecord or object?[]) ? YamlSpelling.Inline(plainValue) : PlainData.TextOf(plainValue)
        );
}

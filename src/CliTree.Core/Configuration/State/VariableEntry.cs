using CliTree.Help;

namespace CliTree.Configuration;

/// <summary>One persistent variable's value, and where it came from.</summary>
public sealed class VariableEntry
{
    internal VariableEntry(string tree, string key, string value, VariableOrigin origin)
    {
        Tree = tree;
        Key = key;
        Stored = value;
        Origin = origin;
    }

    /// <summary>The whole key, with its command's path in front: <c>notes.current</c>.</summary>
    public string Key { get; }

    /// <summary>The text. One that comes from a secret setting is masked.</summary>
    public string Value => IsSecret ? Setting.Mask : Stored;

    /// <summary>What supplied it.</summary>
    public VariableOrigin Origin { get; }

    /// <summary>The name of the tree that it belongs to.</summary>
    public string Tree { get; }

    internal string Stored { get; }

    internal bool IsSecret { get; init; }

    /// <inheritdoc/>
    public override string ToString() => TerminalText.Line($"{Key}={Value}");
}

/// <summary>What supplies a variable, weakest first.</summary>
public enum VariableOrigin
{
    /// <summary>Its declaration.</summary>
    Default,

    /// <summary>The key of the configuration that its declaration names.</summary>
    Config,

    /// <summary>The store.</summary>
    Stored,
}

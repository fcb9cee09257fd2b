using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>What one file, declaration, variable or flag says about a key and all below it.</summary>
/// <param name="Layer">How strong it is.</param>
/// <param name="Source">The file, the variable, the flag or the place of the declaration.</param>
/// <param name="Key">Where its value stands; the root for a file.</param>
/// <param name="Node">The value; null for a declaration with no default.</param>
internal sealed record Supply(ConfigLayer Layer, string Source, KeyPath Key, DataNode? Node)
{
    /// <summary>The setting or option that it declares at its key.</summary>
    public Parameter? Declares { get; init; }

    /// <summary>The line of the key in a file; otherwise zero.</summary>
    public int Line { get; init; }

    /// <summary>The unknown tag of its value, or of a map or list that the value is in.</summary>
    public string? Tag
    {
        get => Node?.Tag ?? field;
        private init;
    }

    /// <summary>Whether its value is null or blank, and was meant to be.</summary>
    public bool IsNull => Node is DataScalar { Value: null, Tag: null };

    public string Origin => Line > 0 ? $"{Source}:{Line}" : Source;

    public static Supply Declaring(Parameter parameter, KeyPath key, string origin)
    {
        var initial = (parameter as Setting)?.DefaultNode
            ?? (parameter.Default is null ? null : NodeOf(parameter, ValueReader.Split(parameter, parameter.Default)));
        return new Supply(ConfigLayer.Default, origin, key, initial) { Declares = parameter };
    }

    /// <summary>Words as a node: a list for a repeated parameter, else the last.</summary>
    public static DataNode NodeOf(Parameter parameter, IEnumerable<Word> words) =>
        PlainData.ToNode(parameter.Repeated ? words.Select(word => (object?)word.Text).ToArray() : words.Last().Text);

    /// <summary>What it says one step further down, given how many steps are behind; null for nothing.</summary>
    public Supply? Below(int depth, KeyStep step)
    {
        if (Key.Steps.Length > depth)
        {
            return Key.Steps[depth] == step || (Key.Steps[depth].IsEach && step.Name is null) ? this : null;
        }

        var entry = step.Name is null ? null : (Node as DataMap)?.Find(step.Name);
        if ((entry?.Value ?? Node?.Child(step)) is not { } child)
        {
            return null;
        }

        var isFile = Layer is ConfigLayer.User or ConfigLayer.Project;
        var line = isFile ? (entry?.Key ?? child).Line : 0;
        return this with { Node = child, Tag = depth > 0 ? Tag : null, Declares = null, Line = line };
    }

    /// <summary>The names that it has one step further down.</summary>
    public IEnumerable<string> NamesBelow(int depth)
    {
        if (Key.Steps.Length <= depth)
        {
            return (Node as DataMap)?.Entries.Select(entry => entry.Key.Text) ?? [];
        }

        return Key.Steps[depth].Name is { } name ? [name] : [];
    }
}

namespace CliTree.Data;

/// <summary>A value of a YAML, JSON or TOML document, with the place where it is written.</summary>
internal abstract record DataNode
{
    /// <summary>Counted from one; zero when the value comes from no file.</summary>
    public int Line { get; init; }

    /// <summary>Counted from one.</summary>
    public int Column { get; init; }

    /// <summary>The offset of its first character, which is that of its anchor or tag if it has one.</summary>
    public int Start { get; init; }

    /// <summary>The offset after its last character. Comments and blank lines that follow are no part of it.</summary>
    public int End { get; init; }

    public DataStyle Style { get; init; }

    public string? Anchor { get; init; }

    /// <summary>The anchor that it repeats when it is written as <c>*name</c>. Its children then stand at that anchor.</summary>
    public string? Alias { get; init; }

    /// <summary>The plain value: null, a bool, a number, a string, an <c>object?[]</c> or a <see cref="DataRecord"/>.</summary>
    public abstract object? ToValue();
}

/// <param name="Text">The characters without quotes or escapes: <c>3.10</c>, where the value is 3.1.</param>
/// <param name="Value">Typed by the YAML 1.2 core schema.</param>
internal sealed record DataScalar(string Text, object? Value) : DataNode
{
    public override object? ToValue() => Value;
}

internal sealed record DataList(IReadOnlyList<DataNode> Items) : DataNode
{
    public override object? ToValue()
    {
        var values = new object?[Items.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Items[i].ToValue();
        }

        return values;
    }
}

internal sealed record DataMap(IReadOnlyList<DataEntry> Entries) : DataNode
{
    /// <summary>The <c>&lt;&lt;</c> entry as written, if there is one.</summary>
    public DataEntry? Merge { get; init; }

    public DataEntry? Find(string key) => Entries.FirstOrDefault(entry => entry.Key.Text == key);

    public override object? ToValue()
    {
        var pairs = new KeyValuePair<string, object?>[Entries.Count];
        for (var i = 0; i < pairs.Length; i++)
        {
            pairs[i] = new(Entries[i].Key.Text, Entries[i].Value.ToValue());
        }

        return new DataRecord(pairs);
    }
}

/// <param name="Key">Unique in its map, by text.</param>
/// <param name="Value">The value.</param>
/// <param name="IsMerged">True when a merge key brought it from another map.</param>
internal sealed record DataEntry(DataScalar Key, DataNode Value, bool IsMerged = false);

internal enum DataStyle
{
    /// <summary>A scalar with no quotes.</summary>
    Plain,
    SingleQuoted,
    DoubleQuoted,

    /// <summary>Laid out by indentation: a block map or list, or text after <c>|</c> or <c>&gt;</c>.</summary>
    Block,

    /// <summary>In braces or brackets.</summary>
    Flow,
}

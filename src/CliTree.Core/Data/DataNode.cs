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

    /// <summary>
    /// The anchor that it repeats when it is written as <c>*name</c>. Its children then stand at that anchor.
    /// </summary>
    public string? Alias { get; init; }

    /// <summary>
    /// A tag such as <c>!env</c> that has no meaning here, or an unused anchor such as <c>&amp;x</c> on nothing.
    /// Mostly it is the start of a value that lacks its quotes.
    /// </summary>
    public string? Tag { get; init; }

    /// <summary>The node that a name or an index leads to, if any.</summary>
    public DataNode? Child(KeyStep step) =>
        this switch
        {
            DataMap map when step.Name is not null => map.Find(step.Name)?.Value,
            DataList list when step.PlaceIn(list.Items.Count) is { } place => list.Items[place],
            _ => null,
        };

    /// <summary>The node that a path leads to, if any.</summary>
    public DataNode? At(KeyPath key) => key.Steps.Aggregate((DataNode?)this, (node, step) => node?.Child(step));

    /// <summary>This node and every value below it.</summary>
    public IEnumerable<DataNode> Descendants() =>
        ((this as DataList)?.Items ?? (this as DataMap)?.Entries.Select(entry => entry.Value) ?? [])
            .SelectMany(child => child.Descendants())
            .Prepend(this);

    /// <summary>
    /// The plain value: null, a bool, a number, a string, an <c>object?[]</c> or a <see cref="DataRecord"/>.
    /// </summary>
    public abstract object? ToValue();

    /// <summary>The plain value, with each number as <see cref="CoreSchema.AsWritten"/> gives it.</summary>
    public object? ToWrittenValue() =>
        this switch
        {
            DataScalar scalar => CoreSchema.AsWritten(scalar.Text, scalar.Value),
            DataList list => list.Items.Select(item => item.ToWrittenValue()).ToArray(),
            _ => new DataRecord([
                .. ((DataMap)this).Entries.Select(entry =>
                    KeyValuePair.Create(entry.Key.Text, entry.Value.ToWrittenValue())
                ),
            ]),
        };

    /// <summary>
    /// A copy with a value at a path. Missing maps are made, and the index after a list's last adds an item.
    /// </summary>
    /// <param name="node">What to copy; null for nothing.</param>
    /// <param name="steps">The path.</param>
    /// <param name="value">What to put there.</param>
    /// <param name="line">The line that new keys are said to stand on.</param>
    public static DataNode Put(DataNode? node, KeyStep[] steps, DataNode value, int line = 0)
    {
        if (steps is not [var step, .. var rest])
        {
            return value;
        }

        var child = Put(node?.Child(step), rest, value, line);
        if (step.Name is not { } name)
        {
            var items = (node as DataList)?.Items ?? [];
            var place = step.Index!.Value;
            return new DataList([.. items.Take(place), child, .. items.Skip(place + 1)]) { Tag = node?.Tag };
        }

        var entries = (node as DataMap)?.Entries.ToList() ?? [];
        var known = entries.FindIndex(entry => entry.Key.Text == name);
        if (known >= 0)
        {
            entries[known] = entries[known] with { Value = child };
        }
        else
        {
            entries.Add(new DataEntry(new DataScalar(name, name) { Line = line }, child));
        }

        return new DataMap(entries) { Line = node?.Line ?? line, Tag = node?.Tag };
    }
}

/// <param name="Text">The characters without quotes or escapes: <c>3.10</c>, where the value is 3.1.</param>
/// <param name="Value">Typed by the YAML 1.2 core schema.</param>
internal sealed record DataScalar(string Text, object? Value) : DataNode
{
    /// <summary>True where nothing at all is written, as after <c>key:</c>.</summary>
    public bool IsBlank => Value is null && Text.Length == 0;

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
    private Dictionary<string, DataEntry>? index;
    private bool? hasDottedName;
    private bool? hasRepeats;

    /// <summary>Whether a key at any depth has a dot in its name. It is worked out once.</summary>
    public bool HasDottedName =>
        hasDottedName ??= Descendants()
            .OfType<DataMap>()
            .Any(map => map.Entries.Any(entry => entry.Key.Text.Contains('.')));

    /// <summary>
    /// Whether any value in it repeats another, through an alias or a merge key. It is worked out once.
    /// </summary>
    public bool HasRepeats =>
        hasRepeats ??= Descendants().Any(node => node.Alias is not null || node is DataMap { Merge: not null });

    /// <summary>The <c>&lt;&lt;</c> entry as written, if there is one.</summary>
    public DataEntry? Merge { get; init; }

    /// <summary>The entries that stand in this map's own text, the merge key among them, in order.</summary>
    public IEnumerable<DataEntry> WrittenEntries =>
        Merge is null
            ? Entries
            : Entries.Where(entry => !entry.IsMerged).Append(Merge).OrderBy(entry => entry.Key.Start);

    public DataEntry? Find(string key) =>
        Entries.Count <= DataRecord.Small
            ? Entries.FirstOrDefault(entry => entry.Key.Text == key)
            : (index ??= Entries.ToDictionary(entry => entry.Key.Text)).GetValueOrDefault(key);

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

using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Changes one entry of a configuration's text and leaves every other character. A new text is given out only
/// once it has been parsed again and found to hold the old values with just that change.
/// </summary>
internal sealed class DocumentEditor
{
    private readonly string path;
    private readonly Limits limits;
    private readonly ConfigFormat format;
    private readonly SourceText source;
    private readonly DataMap? root;
    private readonly BlockEdits block;
    private readonly FlowEdits flow;

    // Null for YAML and JSON.
    private readonly IStatementEdits? statements;

    public DocumentEditor(string text, string path, Limits limits)
    {
        this.path = path;
        this.limits = limits;
        format = ConfigFormats.Of(path);
        statements = format switch
        {
            ConfigFormat.Toml => new TomlEdits(text, path, limits),
            ConfigFormat.Conf => new ConfEdits(text, path, limits),
            _ => null,
        };
        root = format.Parse(text, path, limits);
        if (root is null && format == ConfigFormat.Json)
        {
            text += "{}" + Storage.FileText.NewLineOf(text);
            root = format.Parse(text, path, limits);
        }

        source = new SourceText(text);
        var nested = root?.WrittenEntries.FirstOrDefault(entry =>
            entry.Value is DataMap { Style: DataStyle.Block, Alias: null }
        );
        var step = nested is null
            ? 2
            : Math.Max(((DataMap)nested.Value).WrittenEntries.First().Key.Column - nested.Key.Column, 1);
        var firstKey = root is { Style: DataStyle.Flow, Entries: [var first, ..] } ? first.Key : null;
        block = new BlockEdits(source, step);
        flow = new FlowEdits(
            source,
            isJson: format == ConfigFormat.Json || firstKey?.Style == DataStyle.DoubleQuoted,
            unit: firstKey is not null && source.Margin(firstKey.Start) is { Length: > 0 } margin
                ? margin
                : new string(' ', step)
        );
    }

    /// <summary>
    /// The text with a plain value at the key. Missing parents are made; the index after a list's last adds an item.
    /// </summary>
    public string Set(KeyPath key, object? value)
    {
        var trail = Follow(key);
        var missing = key.Steps[Math.Max(trail.Count - 1, 0)..];
        var expected = Changed(root?.ToValue(), key.Steps, [value]);
        if (root is null)
        {
            return Choose(block.Start(Nested(key, missing, value)), key, trail, expected);
        }

        var last = trail[^1];
        if (missing.Length == 0 && Holds(last, value))
        {
            return source.Text;
        }

        if (missing.Length == 0 && last is DataMap { Entries.Count: > 0 } && value is not DataRecord)
        {
            throw Refused(key, last, "it is a section, and its keys would be lost. Unset it first");
        }

        var replaces = missing.Length == 0 || last is DataScalar { Value: null };
        if (!replaces && !HasRoom(last, missing[0]))
        {
            throw Refused(key, last, $"{new KeyPath(key.Steps[..^missing.Length])} is {Describe(last)}");
        }

        var below = Nested(key, replaces ? missing : missing[1..], value);
        if (statements is not null)
        {
            // A null in the way is a line of its own, which would clash with the new ones.
            var whole = Counted(replaces ? new KeyPath(key.Steps[..^missing.Length]) : key, trail);
            return Choose(statements.Set(whole, replaces ? below : value), key, trail, expected);
        }

        if (missing.Length == 0 && IsMerged(trail, key))
        {
            return Choose(Append(trail[^2], key.Steps[^1].Name, value), key, trail, expected);
        }

        var candidates = replaces ? Replace(trail[^2], last, below) : Append(last, missing[0].Name, below);
        return Choose(candidates, key, trail, expected);
    }

    /// <summary>The text without the key; the same text when it is not there.</summary>
    public string Remove(KeyPath key)
    {
        var trail = Follow(key);
        if (trail.Count <= key.Steps.Length)
        {
            return source.Text;
        }

        var parent = trail[^2];
        var last = trail[^1];
        if (IsMerged(trail, key))
        {
            throw Refused(key, last, "it comes through a merge key from another map");
        }

        // What a merge key offers under the same name shows once the map's own entry is gone.
        var beneath = (parent as DataMap)?.Merge?.Value.ToValue() is { } merged
            ? (merged as object?[] ?? [merged]).SelectMany(key.Steps[^1].Select).Take(1)
            : [];
        var expected = Changed(root!.ToValue(), key.Steps, beneath);
        if (statements is not null)
        {
            return Choose([statements.Remove(Counted(key, trail))], key, trail, expected);
        }

        var isOnly = (parent is DataMap map ? map.WrittenEntries.Count() : ((DataList)parent).Items.Count) == 1;
        if (parent.Style == DataStyle.Flow)
        {
            return Choose([flow.Remove(parent, last)], key, trail, expected);
        }

        if (!isOnly || trail.Count == 2)
        {
            return Choose(block.Remove(parent, last), key, trail, expected);
        }

        // An empty list, or an empty map within a list, has to be spelled.
        if (trail.Exists(node => node is DataList))
        {
            return Choose(Replace(trail[^3], parent, key.Parent.Select(expected).Single()), key, trail, expected);
        }

        // A section's bare key can stay, since it sets nothing.
        return Choose(block.Remove(parent, last), key, trail, Changed(expected, key.Parent.Steps, [null]));
    }

    /// <summary>A value within the new maps and lists that some last steps of a key call for.</summary>
    public static object? Nested(KeyPath key, KeyStep[] steps, object? value) =>
        steps switch
        {
            [] => value,
            [{ Name: { } name }, .. var rest] => PlainData.Record([(name, Nested(key, rest, value))]),
            [{ Index: 0 }, .. var rest] => new[] { Nested(key, rest, value) },
            _ => throw new CliTreeException(
                "EditRefused",
                $"{key} cannot be set: this file has no such list yet, and a new one starts at [0]."
            ),
        };

    private static bool HasRoom(DataNode parent, KeyStep step) =>
        parent is DataMap ? step.Name is not null : parent is DataList list && step.Index == list.Items.Count;

    // The key with each index counted from the start of its list.
    private static KeyPath Counted(KeyPath key, List<DataNode> trail) =>
        new([
            .. key.Steps.Select(
                (step, depth) =>
                    step.Index < 0 ? new KeyStep(null, step.PlaceIn(((DataList)trail[depth]).Items.Count)) : step
            ),
        ]);

    private static bool Holds(DataNode node, object? value) =>
        PlainData.Same(node.ToValue(), value)
        && !node.Descendants().Any(below => below.Tag is not null)
        && (node is not DataScalar || PlainData.TextOf(node.ToWrittenValue()) == PlainData.TextOf(value));

    private static string Describe(DataNode node) =>
        node switch
        {
            DataMap => "a map, not a list",
            DataList list => $"a list of {list.Items.Count}, whose next item is [{list.Items.Count}]",
            _ => "a single value, with nothing below it",
        };

    private static bool IsMerged(List<DataNode> trail, KeyPath key) =>
        trail is [.., DataMap parent, _] && parent.Find(key.Steps[trail.Count - 2].Name!)!.IsMerged;

    // What the document must hold afterwards. The change is the key's new value, or empty to remove it.
    private static object Changed(object? value, KeyStep[] steps, IEnumerable<object?> change)
    {
        var record = value as DataRecord ?? new DataRecord([]);
        var items = value as object?[] ?? [];
        var below = steps.Length == 1 ? change : [Changed(steps[0].Select(value).FirstOrDefault(), steps[1..], change)];
        var place = steps[0].PlaceIn(items.Length) ?? items.Length;
        if (steps[0].Name is { } name)
        {
            return new DataRecord([
                .. record.Where(pair => pair.Key != name),
                .. below.Select(item => KeyValuePair.Create(name, item)),
            ]);
        }

        return items.Take(place).Concat(below).Concat(items.Skip(place + 1)).ToArray();
    }

    // The nodes along the key, from the root, as far as they exist.
    private List<DataNode> Follow(KeyPath key)
    {
        if (key.Steps is not [{ Name: not null }, ..] || key.HasEach)
        {
            throw new CliTreeException(
                "InvalidKey",
                $"'{key}' does not name one key. Give a name, and an index for each []."
            );
        }

        if (root is null)
        {
            return [];
        }

        List<DataNode> trail = [root];
        foreach (var step in key.Steps)
        {
            var node = trail[^1];
            if (node.Alias is not null || IsMerged(trail, key))
            {
                var shared = node.Alias is null ? "a merge key" : "the alias *" + node.Alias;
                throw Refused(key, node, $"it lies behind {shared}, whose values other keys share. Use 'config edit'");
            }

            if (node.Child(step) is not { } child)
            {
                break;
            }

            trail.Add(child);
        }

        return trail;
    }

    private IEnumerable<string> Replace(DataNode parent, DataNode old, object? value) =>
        parent.Style == DataStyle.Flow ? [flow.Replace(old, value)] : block.Replace(parent, old, value);

    private IEnumerable<string> Append(DataNode parent, string? key, object? value) =>
        parent.Style == DataStyle.Flow ? [flow.Append(parent, key, value)] : block.Append(parent, key, value);

    private bool ReadsAs(string candidate, object? expected)
    {
        var read = format.Parse(candidate, path, limits)?.ToValue() ?? new DataRecord([]);
        return statements is null
            ? PlainData.Same(read, expected)
            : PlainData.Same(statements.Distinguishable(read), statements.Distinguishable(expected));
    }

    private string Choose(IEnumerable<string> candidates, KeyPath key, List<DataNode> trail, object? expected)
    {
        foreach (var candidate in candidates)
        {
            try
            {
                if (ReadsAs(candidate, expected))
                {
                    return candidate;
                }
            }
            catch (CliTreeException failure) when (failure.Id != "LimitExceeded")
            {
                // This spelling does not fit here; the next may.
            }
        }

        var touched = trail.Count > key.Steps.Length ? trail.Concat(trail[^1].Descendants()) : trail;
        if (touched.FirstOrDefault(node => node.Anchor is not null) is { } anchored)
        {
            var reason = $"other keys repeat the anchor &{anchored.Anchor}, and would change too. Use 'config edit'";
            throw Refused(key, anchored, reason);
        }

        throw Refused(
            key,
            trail.LastOrDefault(),
            "the file would not read back with just this change. Use 'config edit'"
        );
    }

    private CliTreeException Refused(KeyPath key, DataNode? place, string reason) =>
        new("EditRefused", $"{path}:{place?.Line ?? 1}: {key} was not changed: {reason}.");
}

using CliTree.Data;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CliTree.Formats;

/// <summary>
/// Turns parser events into nodes. An alias shares its anchor's children, and counts toward the limits as a copy would.
/// </summary>
internal sealed class YamlNodeBuilder(IParser parser, string text, DocumentFaults faults)
{
    private const string CoreTags = "tag:yaml.org,2002:";

    private static readonly string[] CoreNames =
    [
        "str",
        "int",
        "float",
        "bool",
        "null",
        "map",
        "seq",
        "binary",
        "timestamp",
        "set",
        "omap",
        "pairs",
        "merge",
    ];

    private readonly Dictionary<string, Anchored> anchors = [];
    private long count;
    private int deepest;

    // Every word after a star, which is enough to tell that an anchor is never used.
    private HashSet<string> AliasNames =>
        field ??= [.. text.Split('*').Skip(1).Select(rest => string.Concat(rest.TakeWhile(IsInName)))];

    public DataNode ReadDocument()
    {
        anchors.Clear();
        return Read(depth: 0);
    }

    private static bool IsInName(char letter) => !char.IsWhiteSpace(letter) && !",[]{}".Contains(letter);

    private DataNode Read(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        if (start is AnchorAlias alias)
        {
            return Repeat(alias, depth);
        }

        var line = (int)start.Start.Line;
        var countBefore = count;
        var deepestBefore = deepest;
        deepest = start is Scalar ? depth : depth + 1;
        faults.CheckNesting(deepest, line);
        faults.CheckNodes(++count, line);
        DataNode node = start switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart list => ReadList(list, depth + 1),
            MappingStart map => ReadMap(map, depth + 1),
            _ => throw faults.Syntax(line, "a value is expected"),
        };
        if (UnknownTag((NodeEvent)start, node) is { } tag)
        {
            node = node with { Tag = tag };
        }

        if (start is NodeEvent { Anchor: { IsEmpty: false } anchor })
        {
            node = node with { Anchor = anchor.Value };
            anchors[anchor.Value] = new Anchored(node, count - countBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private string? UnknownTag(NodeEvent start, DataNode node)
    {
        if (start.Tag.IsEmpty)
        {
            var hasLoneAnchor = !start.Anchor.IsEmpty && node is DataScalar { IsBlank: true };
            return hasLoneAnchor && !AliasNames.Contains(start.Anchor.Value) ? "&" + start.Anchor.Value : null;
        }

        var tag = start.Tag.Value;
        if (!tag.StartsWith(CoreTags, StringComparison.Ordinal))
        {
            return tag == "!" ? null : tag;
        }

        var name = tag[CoreTags.Length..];
        return CoreNames.Contains(name) ? null : "!!" + name;
    }

    private DataNode Repeat(AnchorAlias alias, int depth)
    {
        var name = alias.Value.Value;
        var line = (int)alias.Start.Line;
        var (node, size, height) = anchors.GetValueOrDefault(name)
            ?? throw faults.Syntax(
                line,
                "the alias has no finished anchor before it; text that starts with * needs quotes"
            );
        deepest = Math.Max(deepest, depth + height);
        faults.CheckNesting(deepest, line);
        faults.CheckNodes(count += size, line);
        return node with
        {
            Alias = name,
            Anchor = null,
            Line = line,
            Column = (int)alias.Start.Column,
            Start = (int)alias.Start.Index,
            End = (int)alias.End.Index,
        };
    }

    private DataScalar ReadScalar(Scalar scalar)
    {
        var style = scalar.Style switch
        {
            ScalarStyle.SingleQuoted => DataStyle.SingleQuoted,
            ScalarStyle.DoubleQuoted => DataStyle.DoubleQuoted,
            ScalarStyle.Literal or ScalarStyle.Folded => DataStyle.Block,
            _ => DataStyle.Plain,
        };
        var isTyped = (scalar.Tag.IsEmpty ? null : scalar.Tag.Value) switch
        {
            "!" or CoreTags + "str" or CoreTags + "binary" => false,
            CoreTags + "int" or CoreTags + "float" or CoreTags + "bool" or CoreTags + "null" => true,
            _ => style == DataStyle.Plain,
        };
        var (start, end) = ((int)scalar.Start.Index, Math.Min((int)scalar.End.Index, text.Length));
        if (style == DataStyle.Block)
        {
            end = start + text.AsSpan(start..end).TrimEnd(" \r\n").Length;
        }

        return new DataScalar(scalar.Value, isTyped ? CoreSchema.Read(scalar.Value) : scalar.Value)
        {
            Line = (int)scalar.Start.Line,
            Column = (int)scalar.Start.Column,
            Start = start,
            End = end,
            Style = style,
        };
    }

    private DataList ReadList(SequenceStart start, int depth)
    {
        var items = new List<DataNode>();
        SequenceEnd? end;
        while (!parser.TryConsume<SequenceEnd>(out end))
        {
            items.Add(Read(depth));
        }

        return Placed(new DataList(items), start, start.Style == SequenceStyle.Flow, end, items.LastOrDefault());
    }

    private DataMap ReadMap(MappingStart start, int depth)
    {
        var entries = new List<DataEntry>();
        var lines = new Dictionary<string, int>();
        DataEntry? merge = null;
        var mergePlace = 0;
        DataNode? last = null;
        MappingEnd? end;
        while (!parser.TryConsume<MappingEnd>(out end))
        {
            var written = Read(depth);
            var key =
                written as DataScalar ?? throw faults.Syntax(written.Line, "a key must be text, not a list or a map");

            // Keys are not values, so they do not count toward the limit.
            count--;
            var entry = new DataEntry(key, last = Read(depth));
            if (key is { Text: "<<", Style: DataStyle.Plain })
            {
                if (merge is not null)
                {
                    throw faults.Duplicate(key, merge.Key.Line);
                }

                merge = entry;
                mergePlace = entries.Count;
            }
            else if (lines.TryAdd(key.Text, key.Line))
            {
                entries.Add(entry);
            }
            else
            {
                throw faults.Duplicate(key, lines[key.Text]);
            }
        }

        if (merge is not null)
        {
            entries.InsertRange(mergePlace, [.. Merged(merge).Where(entry => lines.TryAdd(entry.Key.Text, 0))]);
        }

        return Placed(new DataMap(entries) { Merge = merge }, start, start.Style == MappingStyle.Flow, end, last);
    }

    private IEnumerable<DataEntry> Merged(DataEntry merge)
    {
        var sources = merge.Value is DataList list ? list.Items : [merge.Value];
        if (!sources.All(source => source is DataMap))
        {
            throw faults.Syntax(merge.Key.Line, "the merge key << needs a map or a list of maps");
        }

        return sources.Cast<DataMap>().SelectMany(map => map.Entries).Select(entry => entry with { IsMerged = true });
    }

    // The end event of a flow collection stands on its bracket; that of a block stands at whatever comes next.
    private static T Placed<T>(T node, ParsingEvent start, bool isFlow, ParsingEvent end, DataNode? last)
        where T : DataNode
    {
        var endsAt = isFlow ? (int)end.Start.Index + 1 : last?.End ?? (int)end.Start.Index;
        return node with
        {
            Line = (int)start.Start.Line,
            Column = (int)start.Start.Column,
            Start = (int)start.Start.Index,
            End = endsAt,
            Style = isFlow ? DataStyle.Flow : DataStyle.Block,
        };
    }

    private sealed record Anchored(DataNode Node, long Size, int Height);
}

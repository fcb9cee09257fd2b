using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// Reads <c>db.host: x</c> in a file as the nested key, where the tree knows that key. Any other name keeps its dots,
/// as
/// <c>example.com</c> must.
/// </summary>
internal sealed class DottedKeys
{
    // The parser's limit on nesting has not seen these levels.
    private const int MostParts = 16;

    private readonly KeyPath asked;

    /// <param name="file">What the file holds.</param>
    /// <param name="declared">What the tree knows.</param>
    /// <param name="asked">
    /// The key that is being read or written. A name that it spells in quotes stays one name.
    /// </param>
    public DottedKeys(DataMap? file, DeclaredKeys declared, KeyPath asked)
    {
        this.asked = asked;
        Root = file;
        if (file is not { HasDottedName: true })
        {
            return;
        }

        var keys = declared
            .Supplies.Where(supply => supply.Declares is not null)
            .Select(supply => new Known(supply.Key, supply.Declares is Setting { FreeForm: true }))
            .Concat(declared.Sections.Select(section => new Known(section, IsOpen: true)));
        Root = Nest(file, KeyPath.Root, KeyPath.Root, [.. keys]);
    }

    /// <summary>The file with those keys nested.</summary>
    public DataNode? Root { get; }

    /// <summary>Each such name: its path as it is written, and the key that it sets.</summary>
    public List<DottedKey> Found { get; } = [];

    private static bool Agrees(KeyPath known, KeyPath meant) =>
        known
            .Steps.Zip(meant.Steps)
            .All(pair => pair.First == pair.Second || (pair.First.IsEach && pair.Second.Name is null));

    // A blank, as the template leaves after a section's name, is in nobody's way.
    private static bool IsFree(DataNode? node, KeyStep[] steps) =>
        node switch
        {
            null or DataScalar { IsBlank: true } => true,
            DataMap when steps is [var step, .. var rest] => IsFree(node.Child(step), rest),
            _ => false,
        };

    private DataNode Nest(DataNode node, KeyPath written, KeyPath meant, List<Known> keys)
    {
        if (node is DataScalar)
        {
            return node;
        }

        var below = keys.FindAll(known => known.Key.Steps.Length > meant.Steps.Length && Agrees(known.Key, meant));
        var before = Found.Count;
        var nested = node switch
        {
            _ when below.Count == 0 => node,
            DataList list => NestItems(list, written, meant, below),
            _ => NestEntries((DataMap)node, written, meant, below),
        };
        return Found.Count == before ? node : nested;
    }

    private DataList NestItems(DataList list, KeyPath written, KeyPath meant, List<Known> keys)
    {
        var items = list.Items.Select(
            (item, index) =>
            {
                var step = new KeyStep(null, index);
                return Nest(item, written.Then(step), meant.Then(step), keys);
            }
        );
        return list with { Items = [.. items] };
    }

    private DataNode NestEntries(DataMap map, KeyPath written, KeyPath meant, List<Known> keys)
    {
        var names = keys.Select(known => known.Key.Steps[meant.Steps.Length].Name).ToHashSet();
        var plain = new List<DataEntry>(map.Entries.Count);
        var dotted = new List<(DataEntry Entry, KeyPath Parts)>();
        foreach (var entry in map.Entries)
        {
            var step = new KeyStep(entry.Key.Text);
            if (names.Contains(step.Name))
            {
                plain.Add(entry with { Value = Nest(entry.Value, written.Then(step), meant.Then(step), keys) });
            }
            else if (PartsOf(entry.Key.Text, meant, keys) is { } parts && !asked.StartsWith(written.Then(step)))
            {
                dotted.Add((entry, parts));
            }
            else
            {
                plain.Add(entry);
            }
        }

        DataNode nested = new DataMap(plain) { Line = map.Line, Tag = map.Tag };
        foreach (var (entry, parts) in dotted)
        {
            var step = new KeyStep(entry.Key.Text);
            var found = new DottedKey(
                written.Then(step),
                meant.Then(parts),
                entry.Key.Line,
                !IsFree(nested, parts.Steps)
            );
            Found.Add(found);
            nested = found.IsHidden
                ? DataNode.Put(nested, [step], entry.Value, found.Line)
                : DataNode.Put(nested, parts.Steps, Nest(entry.Value, found.Written, found.Meant, keys), found.Line);
        }

        return nested;
    }

    private static KeyPath? PartsOf(string name, KeyPath section, List<Known> keys)
    {
        if (!name.Contains('.'))
        {
            return null;
        }

        var parts = KeyPath.Of(name.Split('.'));
        var meant = section.Then(parts);
        var isKnown = keys.Exists(known =>
            Agrees(known.Key, meant) && (known.IsOpen || known.Key.Steps.Length >= meant.Steps.Length)
        );
        return isKnown && parts.Steps.Length <= MostParts && !parts.Steps.Any(step => step.Name == "") ? parts : null;
    }

    /// <param name="Key">A declared key, or a section.</param>
    /// <param name="IsOpen">Whether any key below it counts too.</param>
    private sealed record Known(KeyPath Key, bool IsOpen);
}

/// <param name="Written">Its path in the file.</param>
/// <param name="Meant">The key that it sets.</param>
/// <param name="Line">Where it stands.</param>
/// <param name="IsHidden">Whether the file also has that key nested. That one counts, and this stays a name.</param>
internal sealed record DottedKey(KeyPath Written, KeyPath Meant, int Line, bool IsHidden)
{
    public string HiddenIn(string file) =>
        $"{file}:{Line}: this line does not set {Meant}, because another spelling in the file does.";
}

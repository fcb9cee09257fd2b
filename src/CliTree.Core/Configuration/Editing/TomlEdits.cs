using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Edits a TOML file.</summary>
internal sealed class TomlEdits : IStatementEdits
{
    private readonly string path;
    private readonly Limits limits;
    private readonly SourceText source;
    private readonly FlowEdits flow;
    private readonly List<Statement> statements = [];

    public TomlEdits(string text, string path, Limits limits)
    {
        this.path = path;
        this.limits = limits;
        source = new SourceText(text);
        flow = new FlowEdits(source, isJson: false, unit: "  ");
        ConfigFormats.Toml.Parse(text, path, limits, statements);
    }

    public IEnumerable<string> Set(KeyPath key, object? value)
    {
        if (PlainData.ToNode(value).Descendants().Any(node => node is DataScalar { Value: null }))
        {
            throw TomlSpelling.Unsupported(null, key);
        }

        if (HolderOf(key) is { } holder)
        {
            return SetWithin(holder.Value!, key, holder.Key.Steps.Length, value);
        }

        var old = Below(key);
        if (old.Count == 0)
        {
            return [Add(key, value)];
        }

        // A table keeps its header, and with it its place in the file and in its list.
        if (old.Find(statement => key.StartsWith(statement.Key)) is { } header && value is DataRecord record)
        {
            var emptied = Cut(old.Where(statement => statement != header));
            return
            [
                record.Aggregate(emptied, (text, pair) => Again(text).Add(key.Then(new KeyStep(pair.Key)), pair.Value)),
            ];
        }

        return [Again(Cut(old)).Add(key, value)];
    }

    public string Remove(KeyPath key)
    {
        if (HolderOf(key) is { } holder && holder.Key.Steps.Length < key.Steps.Length)
        {
            return RemoveWithin(holder.Value!, key, holder.Key.Steps.Length);
        }

        // A list of tables is only there through its items, and an empty list hides a weaker layer's.
        var old = Below(key);
        var emptiesList = key.Steps[^1].Name is null && Below(key.Parent).Count == old.Count;
        return emptiesList ? Again(Cut(old)).Add(key.Parent, Array.Empty<object?>()) : Cut(old);
    }

    // A table with no header of its own goes with its last key.
    public object? Distinguishable(object? value) =>
        value switch
        {
            DataRecord record => PlainData.Record(
                record
                    .Select(pair => (pair.Key, Value: Distinguishable(pair.Value)))
                    .Where(pair => pair.Value is not DataRecord { Count: 0 })
            ),
            object?[] items => Array.ConvertAll(items, Distinguishable),
            _ => value,
        };

    private static KeyPath PathOf(DataEntry member) => (KeyPath)member.Key.Value!;

    // The part of a value in brackets or braces that the next steps lead into, and how many steps that takes.
    private static (DataNode Node, int Steps)? PartOf(DataNode value, KeyPath rest)
    {
        if (value is DataMap map)
        {
            var member = map.Entries.FirstOrDefault(member => rest.StartsWith(PathOf(member)));
            return member is null ? null : (member.Value, PathOf(member).Steps.Length);
        }

        return value.Child(rest.Steps[0]) is { } item ? (item, 1) : null;
    }

    private static DataNode? DottedBelow(DataNode value, KeyPath rest) =>
        (value as DataMap)?.Entries.FirstOrDefault(member => PathOf(member).StartsWith(rest))?.Value;

    private static string Pair(KeyPath key, int behind, object? value)
    {
        var names = key.Steps[behind..].TakeWhile(step => step.Name is not null).ToArray();
        var nested = DocumentEditor.Nested(key, key.Steps[(behind + names.Length)..], value);
        return $"{TomlSpelling.Key(names)} = {TomlSpelling.Inline(nested, key)}";
    }

    private TomlEdits Again(string text) => new(text, path, limits);

    private Statement? HolderOf(KeyPath key) =>
        statements.Find(statement => statement.Value is not null && key.StartsWith(statement.Key));

    private List<Statement> Below(KeyPath key) => statements.FindAll(statement => statement.Key.StartsWith(key));

    private string Cut(IEnumerable<Statement> old) =>
        source.With(old.Select(statement => source.WholeLines(statement.Start, statement.End)));

    private IEnumerable<string> SetWithin(DataNode node, KeyPath key, int behind, object? value)
    {
        var rest = new KeyPath(key.Steps[behind..]);
        if (rest.Steps.Length == 0)
        {
            return Spellings(node, key, value)
                .Select(spelled => source.With(new Splice(node.Start, node.End, spelled)));
        }

        if (PartOf(node, rest) is var (part, steps))
        {
            return SetWithin(part, key, behind + steps, value);
        }

        if (DottedBelow(node, rest) is not null)
        {
            return Again(Remove(key)).Set(key, value);
        }

        var member =
            node is DataMap
                ? Pair(key, behind, value)
                : TomlSpelling.Inline(DocumentEditor.Nested(key, rest.Steps[1..], value), key);
        return [flow.Append(node, (_, _) => member)];
    }

    private string RemoveWithin(DataNode node, KeyPath key, int behind)
    {
        var rest = new KeyPath(key.Steps[behind..]);
        if (PartOf(node, rest) is var (part, steps))
        {
            return steps == rest.Steps.Length ? flow.Remove(node, part) : RemoveWithin(part, key, behind + steps);
        }

        return DottedBelow(node, rest) is { } dotted ? Again(flow.Remove(node, dotted)).Remove(key) : source.Text;
    }

    // Text keeps the old value's quotes where it can, and a date its lack of them.
    private IEnumerable<string> Spellings(DataNode old, KeyPath key, object? value)
    {
        if (value is string text && old is DataScalar { Value: string } && !text.Any(Quoting.NeedsEscape))
        {
            if (source[old.Start] == '\'' && !text.Contains('\''))
            {
                yield return $"'{text}'";
            }
            else if (old.Style == DataStyle.Plain && text is [>= '0' and <= '9', ..])
            {
                yield return text;
            }
        }

        yield return TomlSpelling.Inline(value, key);
    }

    // Adds a key that is not there, and is in no brackets or braces.
    private string Add(KeyPath key, object? value)
    {
        var known = key.Parent;
        while (known.Steps.Length > 0 && Below(known).Count == 0)
        {
            known = known.Parent;
        }

        // Whatever follows a new index is part of the value.
        var index = Array.FindIndex(key.Steps, known.Steps.Length, step => step.Name is null);
        if (index >= 0)
        {
            var list = new KeyPath(key.Steps[..index]);
            object?[] items = [DocumentEditor.Nested(key, key.Steps[(index + 1)..], value)];
            var isNextTable = index == known.Steps.Length;
            return isNextTable ? AddTable(list, items) : Add(list, items);
        }

        var header = statements
            .Where(statement => statement.Value is null && key.StartsWith(statement.Key))
            .MaxBy(statement => statement.Key.Steps.Length);
        var behind = header?.Key.Steps.Length ?? 0;
        var body = statements
            .Skip(header is null ? 0 : statements.IndexOf(header) + 1)
            .TakeWhile(statement => statement.Value is not null)
            .ToList();
        if (body.FindLast(statement => statement.Key.Steps[behind] == key.Steps[behind]) is { } dotted)
        {
            return AddLine(dotted, Pair(key, behind, value));
        }

        if (TomlSpelling.HasHeader(value))
        {
            return AddBlock(header?.Key, TomlSpelling.Tables(key, value));
        }

        if (key.Steps.Length > behind + 1)
        {
            return AddBlock(
                header?.Key,
                TomlSpelling.Tables(key.Parent, PlainData.Record([(key.Steps[^1].Name!, value)]))
            );
        }

        return (body.LastOrDefault() ?? header) is { } last
            ? AddLine(last, Pair(key, behind, value))
            : AddFirstLine(Pair(key, 0, value));
    }

    private string AddTable(KeyPath list, object?[] items)
    {
        if (!TomlSpelling.HasHeader(items))
        {
            throw new CliTreeException(
                "EditRefused",
                $"{path}: {list} was not changed: it is a list of tables, and takes only maps."
            );
        }

        return AddBlock(list, TomlSpelling.Tables(list, items));
    }

    private string AddLine(Statement after, string line) =>
        source.With(Splice.Insert(source.LineEnd(after.End), source.NewLine + source.Margin(after.Start) + line));

    // After all that a table has below it, or with no table at the end of the file.
    private string AddBlock(KeyPath? table, IEnumerable<string> lines)
    {
        if (table is not null)
        {
            return source.With(Splice.Insert(source.LineEnd(Below(table)[^1].End), source.OnNewLines(lines, 0)));
        }

        var start = source.WithFinalBreak;
        var hasGap = start.Length == 0 || start.EndsWith(source.NewLine + source.NewLine, StringComparison.Ordinal);
        return start + string.Concat(lines.Skip(hasGap ? 1 : 0).Select(line => line + source.NewLine));
    }

    // A key of the top level must stand before the first header, and so before the comments on that.
    private string AddFirstLine(string line)
    {
        if (statements is not [var header, ..])
        {
            return source.WithFinalBreak + line + source.NewLine;
        }

        var at = source.LineStart(header.Start);
        while (at > 0)
        {
            var above = source.LineStart(at - (source.Text.AsSpan(0, at).EndsWith("\r\n") ? 2 : 1));
            if (source.Text.AsSpan(above..at).TrimStart() is not ['#', ..])
            {
                break;
            }

            at = above;
        }

        return source.With(Splice.Insert(at, line + source.NewLine + source.NewLine));
    }
}

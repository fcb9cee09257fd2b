using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>Edits a <c>key=value</c> file.</summary>
internal sealed class ConfEdits : IStatementEdits
{
    private readonly SourceText source;
    private readonly List<Statement> statements = [];

    public ConfEdits(string text, string path, Limits limits)
    {
        source = new SourceText(text);
        ConfText.Parse(text, path, limits, statements);
    }

    public IEnumerable<string> Set(KeyPath key, object? value)
    {
        RefuseUnsupported(key, value);
        var old = statements.FindAll(statement => statement.Key.StartsWith(key));
        if (old is [var only] && key.StartsWith(only.Key) && value is not (DataRecord or object?[]))
        {
            return Replace(only, Spelled(key, value));
        }

        // Blanks at the start of a value would be taken for padding.
        var neighbour = old.FirstOrDefault() ?? Nearest(key);
        var isPadded = (neighbour ?? statements.LastOrDefault()) is { } model && source[model.EqualsSign - 1] == ' ';
        string[] separators = isPadded ? [" = ", "="] : ["="];
        return separators.Select(separator => Put(Lines(key, value, separator), old, neighbour));
    }

    public string Remove(KeyPath key)
    {
        var splices = new List<Splice>();
        var depth = key.Steps.Length - 1;
        foreach (var statement in statements.Where(statement => statement.Key.StartsWith(key.Parent)))
        {
            var step = statement.Key.Steps[depth];
            if (step == key.Steps[depth])
            {
                splices.Add(source.WholeLines(statement.Start, statement.End));
            }
            else if (step.Index > key.Steps[depth].Index)
            {
                splices.Add(MovedUp(statement, depth));
            }
        }

        return source.With(splices);
    }

    // There are no quotes to keep "1" text, and a map or a list is only there through its values.
    public object? Distinguishable(object? value) =>
        value switch
        {
            DataRecord record => PlainData.Record(
                record
                    .Select(pair => (pair.Key, Value: Distinguishable(pair.Value)))
                    .Where(pair => !IsEmpty(pair.Value))
            ),
            object?[] items => Array.ConvertAll(items, Distinguishable),
            string { Length: > 0 } text => CoreSchema.Read(text),
            _ => value,
        };

    private static bool IsEmpty(object? value) => value is DataRecord { Count: 0 } or object?[] { Length: 0 };

    private static void RefuseUnsupported(KeyPath key, object? value)
    {
        foreach (var node in PlainData.ToNode(value).Descendants())
        {
            if (node is DataMap { Entries.Count: 0 } or DataList { Items.Count: 0 })
            {
                throw ConfText.Unsupported(key, "an empty list or map");
            }

            if (node is DataScalar { Value: string { Length: > 0 } text } && CoreSchema.Read(text) is null)
            {
                throw ConfText.Unsupported(key, "text that spells null");
            }
        }
    }

    private IEnumerable<string> Replace(Statement old, string spelled)
    {
        var value = old.Value!;
        yield return source.With(new Splice(value.Start, value.End, spelled));

        // To keep the blanks around a value, the = loses its padding and a comment moves to the line above.
        var end = source.LineEnd(old.End);
        var comment = old.End < end ? source.Text[old.End..end] + source.NewLine : "";
        var key = source.Text[old.Start..source.BeforeBlanks(old.EqualsSign)];
        yield return source.With(new Splice(old.Start, end, $"{comment}{key}={spelled}"));
    }

    private string Put(string lines, List<Statement> old, Statement? neighbour)
    {
        if (old is [var first, ..])
        {
            var cuts = old.Skip(1).Select(statement => source.WholeLines(statement.Start, statement.End));
            return source.With(cuts.Prepend(new Splice(first.Start, source.LineEnd(first.End), lines)));
        }

        return neighbour is null
            ? source.WithFinalBreak + lines + source.NewLine
            : source.With(Splice.Insert(source.LineEnd(neighbour.End), source.NewLine + lines));
    }

    // The last line of the nearest section above a key.
    private Statement? Nearest(KeyPath key)
    {
        for (var section = key.Parent; section.Steps.Length > 0; section = section.Parent)
        {
            if (statements.FindLast(statement => statement.Key.StartsWith(section)) is { } last)
            {
                return last;
            }
        }

        return null;
    }

    private Splice MovedUp(Statement statement, int depth)
    {
        KeyStep[] steps = [.. statement.Key.Steps];
        steps[depth] = new KeyStep(null, steps[depth].Index - 1);
        var start = statement.Start + source.Text.AsSpan(statement.Start).IndexOfAnyExcept(" \t");
        return new Splice(start, source.BeforeBlanks(statement.EqualsSign), ConfText.Key(new KeyPath(steps)));
    }

    private string Lines(KeyPath key, object? value, string separator) =>
        string.Join(
            source.NewLine,
            ConfText
                .Scalars(key, value)
                .Select(pair => ConfText.Key(pair.Key) + separator + Spelled(pair.Key, pair.Value))
        );

    private string Spelled(KeyPath key, object? value) =>
        ConfText.Value(key, value).Replace("\n", source.NewLine, StringComparison.Ordinal);
}

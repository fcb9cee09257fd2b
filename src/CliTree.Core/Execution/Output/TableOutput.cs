using CliTree.Data;

namespace CliTree.Execution;

/// <summary>Reads rows under a header as records.</summary>
internal sealed class TableOutput(ProgramOutput output, OutputFormat format)
{
    private const int MostTitleRows = 10;

    private readonly TableRows rows = new(output, format);

    public IEnumerable<object?> Records()
    {
        if (rows.ReadHeader() is not { } header)
        {
            yield break;
        }

        var first = FirstRows(header);
        if (first.Count > 0)
        {
            RefuseWrongHeader(header, first[^1]);
        }

        var names = Names(header.Fields);
        foreach (var row in first)
        {
            yield return Record(names, row);
        }

        while (rows.ReadRow() is { } row)
        {
            yield return Record(names, row);
        }
    }

    // A separator at the end of a line starts no field.
    private static int Width(TableRow row) => row.Fields.FindLastIndex(field => !string.IsNullOrWhiteSpace(field)) + 1;

    private static object Typed(string field) => WrittenNumber.Of(field.AsSpan().Trim(' ')) ?? field;

    // A column with no name, or with an earlier one's, is told apart by its number.
    private static string[] Names(List<string> header)
    {
        var names = header.Select(name => name.Trim()).ToArray();
        var taken = new HashSet<string>(names, StringComparer.OrdinalIgnoreCase);
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        for (var at = 0; at < names.Length; at++)
        {
            if (names[at].Length > 0 && seen.Add(names[at]))
            {
                continue;
            }

            var stem = names[at].Length > 0 ? names[at] : "H";
            names[at] = $"{stem}{at + 1}";
            while (!taken.Add(names[at]))
            {
                names[at] += "_";
            }
        }

        return names;
    }

    // A spreadsheet pads a title with separators, and may put more such lines between it and the real header.
    private List<TableRow> FirstRows(TableRow header)
    {
        var mayBeTitle = Width(header) == 1 && header.Fields.Count > 1;
        var first = new List<TableRow>();
        while (rows.ReadRow() is { } row)
        {
            first.Add(row);
            if (!mayBeTitle || Width(row) > 1 || first.Count == MostTitleRows)
            {
                break;
            }
        }

        return first;
    }

    // Skipping a title would be a guess, and a wrong one would cost the header.
    private void RefuseWrongHeader(TableRow header, TableRow first)
    {
        bool BothHold(char letter) => header.FirstLine.Contains(letter) && first.FirstLine.Contains(letter);
        if (format == OutputFormat.Tsv && header.Fields.Count == 1 && ",;".Any(BothHold))
        {
            throw output.Unreadable(
                $"row {header.Number}, which has no tab and may be CSV",
                header.FirstLine.TrimEnd()
            );
        }

        var readsAsNames = first.Fields.TrueForAll(field => field.Length > 0 && Typed(field) is string);
        var isWider = Width(first) > header.Fields.Count;
        var fillsUnnamedColumns = Width(header) == 1 && Width(first) > 1 && readsAsNames;
        var hasOwnSeparator =
            rows.IsSeparatorAssumed && first.FirstLine[0] != '"' && first.FirstLine.AsSpan().ContainsAny(';', '\t');
        if (isWider || fillsUnnamedColumns || hasOwnSeparator)
        {
            throw output.Unreadable(
                $"row {header.Number}, which names fewer columns than row {first.Number} has, "
                    + "and may be a title or a comment above the header",
                header.FirstLine.TrimEnd()
            );
        }
    }

    private DataRecord Record(string[] names, TableRow row)
    {
        if (Width(row) > names.Length)
        {
            var hint = names.Length == 1 ? " (the first line may be a title)" : "";
            throw output.Unreadable(
                $"row {row.Number}, which has {row.Fields.Count} fields under a header of {names.Length}",
                row.FirstLine.TrimEnd() + hint
            );
        }

        var pairs = new KeyValuePair<string, object?>[names.Length];
        for (var at = 0; at < names.Length; at++)
        {
            pairs[at] = new(names[at], at < row.Fields.Count ? Typed(row.Fields[at]) : null);
        }

        return new DataRecord(pairs);
    }
}

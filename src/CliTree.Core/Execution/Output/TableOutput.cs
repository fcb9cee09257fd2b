using CliTree.Data;

namespace CliTree.Execution;

/// <summary>Reads separated fields as records, under a header line or under the names that the rule gives.</summary>
internal sealed class TableOutput(ProgramOutput output, OutputRule rule)
{
    private const int MostTitleRows = 10;

    private readonly TableRows rows = new(output, rule.Format);

    public IEnumerable<object?> Records()
    {
        if (rows.ReadFirst(isHeader: rule.Header.Count == 0) is not { } top)
        {
            yield break;
        }

        var (names, first) = rule.Header.Count == 0 ? UnderHeader(top) : (TableRecords.Names(rule.Header), [top]);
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

    private (string[] Names, List<TableRow> First) UnderHeader(TableRow header)
    {
        var first = FirstRows(header);
        if (first.Count > 0)
        {
            RefuseWrongHeader(header, first[^1]);
        }

        var names = TableRecords.Names(header.Fields);
        if (TableRecords.LacksColumns(names, rule))
        {
            output.Source.WarnOfMissingHeader(header.FirstLine);
        }

        return (names, first);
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
        if (rule.Format == OutputFormat.Tsv && header.Fields.Count == 1 && ",;".Any(BothHold))
        {
            throw output.Unreadable(
                $"row {header.Number}, which has no tab and may be CSV",
                header.FirstLine.TrimEnd()
            );
        }

        var readsAsNames = first.Fields.TrueForAll(field => field.Length > 0 && TableRecords.Typed(field) is string);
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
            var hint = names.Length == 1 && rule.Header.Count == 0 ? " (the first line may be a title)" : "";
            throw output.Unreadable(
                $"row {row.Number}, which has {row.Fields.Count} fields under a header of {names.Length}",
                row.FirstLine.TrimEnd() + hint
            );
        }

        return TableRecords.Of(names, row.Fields);
    }
}

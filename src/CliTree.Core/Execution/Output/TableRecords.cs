using CliTree.Data;

namespace CliTree.Execution;

/// <summary>How every kind of table turns its names and its fields into records.</summary>
internal static class TableRecords
{
    public static object Typed(string field) => WrittenNumber.Of(field.AsSpan().Trim(' ')) ?? field;

    /// <summary>A field that is missing is null.</summary>
    public static DataRecord Of(string[] names, IReadOnlyList<string?> fields)
    {
        var pairs = new KeyValuePair<string, object?>[names.Length];
        for (var at = 0; at < names.Length; at++)
        {
            pairs[at] = new(names[at], at < fields.Count && fields[at] is { } field ? Typed(field) : null);
        }

        return new DataRecord(pairs);
    }

    /// <summary>A column with no name, or with an earlier one's, is told apart by its number.</summary>
    public static string[] Names(IEnumerable<string?> header)
    {
        var names = header.Select(name => name?.Trim() ?? "").ToArray();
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

    /// <summary>Whether the line that gave the names has none of the columns that the rule expects.</summary>
    public static bool LacksColumns(string[] names, OutputRule rule) =>
        rule.Columns.Count > 0 && !rule.Columns.Intersect(names, StringComparer.OrdinalIgnoreCase).Any();
}

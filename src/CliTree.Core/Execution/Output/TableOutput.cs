using System.Globalization;
using System.Text;
using CliTree.Data;
using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>Splits comma-separated text into rows. A row that cannot be read ends it with a <see cref="FormatException"/>.</summary>
internal interface ICsvRows
{
    IEnumerable<string[]> Read(TextReader text);
}

/// <summary>Reads rows under a header as records.</summary>
internal static class TableOutput
{
    public static IEnumerable<object?> Read(Stream output, OutputFormat format, string command)
    {
        // Tab-separated values have no quoting: a quote in them is data.
        using var text = new StreamReader(output, TextFile.StrictUtf8, leaveOpen: true);
        using var rows = (
            format == OutputFormat.Tsv
                ? OutputReader.Lines(text).Select(line => line.Split('\t'))
                : FormatLibrary.Create<ICsvRows>("CliTree.Formats.CsvRows, CliTree.Formats").Read(text)
        ).GetEnumerator();
        string[]? header = null;
        for (var number = 1; Advance(rows, number, format, command); number++)
        {
            var row = rows.Current;

            // Excel's "sep=;" line has already told the reader its separator.
            if (row is [] or [""] || (number == 1 && row is ["sep=" or "SEP=", ""]))
            {
                continue;
            }

            if (header is null)
            {
                header = Names(row);
                continue;
            }

            yield return row.Length <= header.Length
                ? new DataRecord([
                    .. header.Select((name, at) => KeyValuePair.Create(name, at < row.Length ? Typed(row[at]) : null)),
                ])
                : throw OutputReader.Unreadable(
                    command,
                    format,
                    $"row {number}, which has {row.Length} fields under a header of {header.Length}",
                    string.Join(format == OutputFormat.Tsv ? '\t' : ',', row)
                );
        }
    }

    private static bool Advance(IEnumerator<string[]> rows, int number, OutputFormat format, string command)
    {
        try
        {
            var hasRow = rows.MoveNext();
            return hasRow && Array.Exists(rows.Current, field => field.Contains('\0'))
                ? throw new DecoderFallbackException()
                : hasRow;
        }
        catch (FormatException failure)
        {
            throw OutputReader.Unreadable(command, format, $"row {number}", failure.Message, failure);
        }
        catch (DecoderFallbackException failure)
        {
            throw OutputReader.Unreadable(
                command,
                format,
                $"row {number} or later",
                "the text is not UTF-8. It may be in a legacy code page, or UTF-16 with no byte-order mark",
                failure
            );
        }
    }

    // A column with no name, or with its neighbour's, is told apart by its number.
    private static string[] Names(string[] row)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. row.Select(
                (name, at) =>
                    name.Trim() is { Length: > 0 } own && taken.Add(own)
                        ? own
                        : string.Create(
                            CultureInfo.InvariantCulture,
                            $"{(name.Trim().Length > 0 ? name.Trim() : "H")}{at + 1}"
                        )
            ),
        ];
    }

    // A field becomes a number only when that loses nothing: 007 and 1.10 stay text.
    private static object Typed(string field) =>
        long.TryParse(field, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole)
        && whole.ToString(CultureInfo.InvariantCulture) == field
            ? whole
        : field.Contains('.')
        && double.TryParse(
            field,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var real
        )
        && real.ToString(CultureInfo.InvariantCulture) == field
            ? real
        : field;
}

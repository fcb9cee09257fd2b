using System.Text;

namespace CliTree.Execution;

/// <summary>A row of a table, and the line that it starts on.</summary>
internal sealed record TableRow(long Number, List<string> Fields, string FirstLine);

/// <summary>
/// Cuts output into rows of fields: by RFC 4180 for CSV, and at each tab for TSV. No character starts a comment. The
/// first row alone decides the separator, whether blanks around a field count, and whether a quote in TSV is data.
/// </summary>
internal sealed class TableRows(ProgramOutput output, OutputFormat format)
{
    // The first of these wins a tie.
    private const string Separators = ",\t;|";
    private const string LineEnds = "\r\n";

    private readonly IEnumerator<string> lines = output.Lines().GetEnumerator();
    private readonly Queue<string> readAhead = [];
    private bool hasQuoting = format == OutputFormat.Csv;
    private long number;
    private string line = "";
    private int at;

    private char separator = '\t';
    private bool trims = true;
    private bool hasTrimmed;

    /// <summary>Whether the header is one CSV field, so that the comma is only assumed.</summary>
    public bool IsSeparatorAssumed { get; private set; }

    /// <summary>The first row, which as a header must name something; null when there is none.</summary>
    public TableRow? ReadFirst(bool isHeader)
    {
        char? declared = null;
        while (NextLine())
        {
            var text = line.Trim(' ', '\r', '\n');

            // Excel reads "sep=;" above a header, and ConvertTo-Csv writes "#TYPE Name" there.
            if (hasQuoting && text.Length == 5 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                declared = text[^1];
                continue;
            }

            var isTypeLine = number == 1 && text.StartsWith("#TYPE ", StringComparison.Ordinal);
            if (isTypeLine || text.AsSpan().Trim(isHeader ? Separators + " " : " ").IsEmpty)
            {
                continue;
            }

            if (hasQuoting)
            {
                var known = declared ?? CommonestSeparator();
                IsSeparatorAssumed = known is null;
                separator = known ?? ',';
            }
            else
            {
                // ConvertTo-Csv quotes every field, whatever its delimiter.
                hasQuoting = text.Split('\t').All(name => name is ['"', .., '"']);
            }

            var first = ReadFields();
            trims = hasTrimmed;
            return first;
        }

        return null;
    }

    /// <summary>The next row, past any blank lines; null at the end.</summary>
    public TableRow? ReadRow()
    {
        while (NextLine())
        {
            if (!string.IsNullOrWhiteSpace(line) || line.Contains(separator))
            {
                return ReadFields();
            }
        }

        return null;
    }

    private bool NextLine()
    {
        if (!readAhead.TryDequeue(out var next) && lines.MoveNext())
        {
            next = lines.Current;
        }

        line = next ?? "";
        at = 0;
        number++;
        return next is not null;
    }

    // Counts outside quotes only. A quoted name may go on over several lines.
    private char? CommonestSeparator()
    {
        var counts = new int[Separators.Length];
        var inQuotes = false;
        var mayOpen = true;
        var text = line;
        while (true)
        {
            foreach (var letter in text)
            {
                if (letter == '"' && (inQuotes || mayOpen))
                {
                    inQuotes = !inQuotes;
                    mayOpen = true;
                }
                else if (!inQuotes && Separators.Contains(letter))
                {
                    counts[Separators.IndexOf(letter)]++;
                    mayOpen = true;
                }
                else if (letter != ' ')
                {
                    mayOpen = false;
                }
            }

            if (!inQuotes || !lines.MoveNext())
            {
                var most = counts.Max();
                return most == 0 ? null : Separators[Array.IndexOf(counts, most)];
            }

            text = lines.Current;
            readAhead.Enqueue(text);
        }
    }

    private TableRow ReadFields()
    {
        var row = new TableRow(number, [], line);
        while (true)
        {
            SkipPadding();
            var isQuoted = hasQuoting && line.AsSpan(at).StartsWith("\"");
            row.Fields.Add(isQuoted ? ReadQuoted(row) : ReadPlain());
            if (at == line.Length || line[at] != separator)
            {
                return row;
            }

            at++;
        }
    }

    private void SkipPadding()
    {
        while (trims && separator != ' ' && at < line.Length && line[at] == ' ')
        {
            hasTrimmed = true;
            at++;
        }
    }

    private ReadOnlySpan<char> TakeRestOfField()
    {
        var rest = line.AsSpan(at).TrimEnd(LineEnds);
        var length = rest.IndexOf(separator);
        var field = length < 0 ? rest : rest[..length];
        at += field.Length;
        return field;
    }

    private string ReadPlain()
    {
        var field = TakeRestOfField();
        var kept = trims ? field.TrimEnd(' ') : field;
        hasTrimmed |= kept.Length < field.Length;
        return kept.ToString();
    }

    private string ReadQuoted(TableRow row)
    {
        var field = new StringBuilder();
        at++;
        while (true)
        {
            var quote = line.IndexOf('"', at);
            if (quote < 0)
            {
                field.Append(line.AsSpan(at));
                if (!NextLine())
                {
                    throw output.Unreadable($"row {row.Number}, where a quote is not closed", row.FirstLine.TrimEnd());
                }

                continue;
            }

            field.Append(line.AsSpan(at..quote));
            at = quote + 1;
            if (!line.AsSpan(at).StartsWith("\""))
            {
                break;
            }

            field.Append('"');
            at++;
        }

        if (!TakeRestOfField().IsWhiteSpace())
        {
            throw output.Unreadable($"row {row.Number}, where text follows a closing quote", row.FirstLine.TrimEnd());
        }

        return field.ToString();
    }
}

using System.Globalization;
using System.Text;
using CliTree.Data;
using CliTree.Execution;
using CliTree.Help;
using CsCheck;

namespace CliTree.Tests.Execution;

/// <summary>Tables that are printed as programs print them read back whole.</summary>
public sealed class AlignedRoundTripTests
{
    private static readonly string[] Names =
    [
        "NAME",
        "ID",
        "SIZE",
        "STATUS",
        "CREATED AT",
        "%CPU",
        "Mounted on",
        "Use%",
        "LAST SEEN",
        "N",
        "Owner",
        "名前",
    ];

    private static readonly Gen<string> Word = Gen.String[Gen.Char["abcdefgh/._é日"], 1, 9].Select(text => "x" + text);
    private static readonly Gen<string> Number = Gen.Int[0, 5]
        .SelectMany(digits => Gen.Int[0, (int)Math.Pow(10, digits)])
        .Select(number => $"{number}");
    private static readonly Gen<string> Phrase = Word.Array[1, 3].Select(words => string.Join(' ', words));

    public enum Border
    {
        None,
        Ruler,
        Box,
        Markdown,
    }

    [Fact]
    public void Whatever_their_border_colours_and_title() =>
        Seeded.Check(
            Gen.Select(Tables(sparse: true), Gen.Enum<Border>(), Gen.Int[2, 4], Gen.Bool, Gen.Bool, Gen.Int[1, 200]),
            sample =>
            {
                var (columns, border, gap, hasColour, hasTitle, chunk) = sample;
                var text =
                    (hasTitle ? "Things that were found in 2 places:\n" : "") + Print(columns, border, gap, hasColour);
                var warnings = new List<string>();
                AssertHolds(
                    columns,
                    new Trickle(Encoding.UTF8.GetBytes(text), chunk),
                    new OutputRule(OutputFormat.Table),
                    warnings,
                    text
                );
                Assert.Equal(hasTitle ? 1 : 0, warnings.Count);
            }
        );

    [Fact]
    public void With_their_names_given_in_place_of_a_header() => Seeded.Check(Tables(sparse: false), 500, columns =>
        {
            var text = Print(columns, Border.None, gap: 2, hasColour: false).Split('\n', 2)[1];
            var rule = new OutputRule(OutputFormat.Table) { Header = [.. columns.Select(column => column.Name)] };
            AssertHolds(columns, new MemoryStream(Encoding.UTF8.GetBytes(text)), rule, [], text);
        });

    [Fact]
    public void Where_a_late_row_overflows_and_pushes_the_rest_along() =>
        Seeded.Check(
            Gen.Select(Gen.Int[0, 999].Array[3].Array[5, 8], Gen.Long[0, 999_999_999_999].Array[3], Word, Phrase),
            500,
            sample =>
            {
                var (small, large, name, note) = sample;
                string[][] rows =
                [
                    .. small.Select(row => (string[])["job", .. row.Select(number => $"{number}"), "all is well"]),
                    [name + name, .. large.Select(number => $"{number}"), note],
                ];
                string[] names = ["NAME", "READ", "WRITTEN", "LEFT", "NOTE"];
                var lines = rows.Prepend(names)
                    .Select(row => string.Format(CultureInfo.InvariantCulture, "{0,-8} {1,6} {2,7} {3,5} {4}", row));
                var text = string.Join('\n', lines);
                var columns = names.Select((title, at) => new Column(title, false, [.. rows.Select(row => row[at])]));
                AssertHolds(
                    [.. columns],
                    new MemoryStream(Encoding.UTF8.GetBytes(text)),
                    new OutputRule(OutputFormat.Table),
                    [],
                    text
                );
            }
        );

    [Fact]
    public void No_text_fails_and_every_line_is_a_row_a_header_or_reported() =>
        Seeded.Check(
            Gen.Select(Gen.String[Gen.Char["aB1    \t|日\u0301:"], 0, 16].Array[0, 8], Gen.Int[0, 3]),
            5000,
            sample =>
            {
                var lines = sample.Item1.Select((line, at) => $"{line}w{at}").ToList();
                var rule = new OutputRule(OutputFormat.Table) { Header = Names[..sample.Item2] };
                var warnings = new List<string>();
                var output = new MemoryStream(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
                var records = OutputReader.Read(output, rule, OutputSource.Of("x", warnings.Add)).ToList();
                var kept = string.Concat(records.Concat(warnings));
                var lost = lines.Where((_, at) => !kept.Contains($"w{at}", StringComparison.Ordinal));
                Assert.InRange(lost.Count(), 0, records.Count == 0 && rule.Header.Count == 0 ? 1 : 0);
            }
        );

    private static Gen<Column[]> Tables(bool sparse) =>
        from height in Gen.Int[3, 12]
        from names in Gen.Shuffle(Names, 2, 7)
        from kinds in Gen.Int[0, sparse ? 4 : 2].Array[names.Length]
        from cells in Gen.Select(Word, Number, Phrase, Gen.Bool).Array[height].Array[names.Length]
        select names
            .Select(
                (name, at) =>
                    new Column(
                        name,
                        kinds[at] is 1 or 4,
                        [.. cells[at].Select(cell => Pick(cell, kinds[at], mayBeEmpty: at > 1))]
                    )
            )
            .ToArray();

    private static string Pick(
        (string Word, string Number, string Phrase, bool IsEmpty) cell,
        int kind,
        bool mayBeEmpty
    ) =>
        kind switch
        {
            > 2 when cell.IsEmpty && mayBeEmpty => "",
            0 => cell.Word,
            1 or 4 => cell.Number,
            _ => cell.Phrase,
        };

    private static string Print(Column[] columns, Border border, int gap, bool hasColour)
    {
        var widths = Array.ConvertAll(columns, column => column.Cells.Append(column.Name).Max(DisplayWidth.Of));
        string Padded(string text, int at)
        {
            var padding = new string(' ', widths[at] - DisplayWidth.Of(text));
            var shown = hasColour ? $"\e[1;3{at}m{text}\e[0m" : text;
            return columns[at].IsFlushRight ? padding + shown : shown + padding;
        }

        var bar = border == Border.Box ? "│" : "|";
        string Line(IEnumerable<string> cells) =>
            border < Border.Box
                ? string.Join(new string(' ', gap), cells)
                : $"{bar} {string.Join($" {bar} ", cells)} {bar}";

        var ruler = Line(
            widths.Select(width => new string(
                border == Border.Box ? '─' : '-',
                Math.Max(width, border == Border.Ruler ? 0 : 2)
            ))
        );
        List<string> lines = [Line(columns.Select((column, at) => Padded(column.Name, at)))];
        lines.AddRange(border == Border.None ? [] : [ruler]);
        lines.AddRange(
            columns[0].Cells.Select((_, row) => Line(columns.Select((column, at) => Padded(column.Cells[row], at))))
        );
        return string.Join('\n', border == Border.Box ? [ruler, .. lines, ruler] : lines) + "\n";
    }

    private static void AssertHolds(
        Column[] columns,
        Stream output,
        OutputRule rule,
        List<string> warnings,
        string text
    )
    {
        using var closing = output;
        var records = OutputReader.Read(output, rule, OutputSource.Of("x", warnings.Add)).Cast<DataRecord>();
        var expected = columns[0]
            .Cells.Select((_, row) => string.Join('¦', columns.Select(column => $"{column.Name}={column.Cells[row]}")));
        var actual = records
            .Select(record => string.Join('¦', record.Select(pair => $"{pair.Key}={pair.Value}")))
            .ToList();
        Assert.True(
            expected.SequenceEqual(actual),
            $"\n{text}\nwas read as\n{string.Join('\n', actual.Concat(warnings))}"
        );
    }

    private sealed record Column(string Name, bool IsFlushRight, string[] Cells);
}

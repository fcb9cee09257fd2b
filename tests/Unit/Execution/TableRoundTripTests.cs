using System.Globalization;
using System.Text;
using CliTree.Data;
using CliTree.Execution;
using CsCheck;
using Sylvan.Data.Csv;

namespace CliTree.Tests.Execution;

/// <summary>Tables that other people's code wrote read back whole.</summary>
public sealed class TableRoundTripTests
{
    private static readonly Gen<string> Name = Gen.String[Gen.Char["#ab,;|\"\né"], 0, 4]
        .Select(start => start.TrimStart() + "z");

    private static readonly Gen<string> Field = Gen.OneOf(
        Gen.String[Gen.Char["#a,;|\t\"\r\n é"], 0, 5],
        Gen.String[Gen.Char["0012.-"], 1, 6].Where(text => !text.StartsWith("-0.0", StringComparison.Ordinal)),
        Gen.String[Gen.Char["0123456789"], 0, 34].Select(digits => "0." + digits),
        Gen.String[Gen.Char["0123456789"], 17, 34],
        Gen.OneOfConst("", "#TYPE x", "sep=;", "😀", "NaN", "1234e56", new string('x', 70))
    );

    private static readonly Gen<Encoding> Encodings = Gen.OneOfConst(
        new UTF8Encoding(false),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF32
    );

    private static readonly Gen<string[][]> Tables =
        from names in Name.Array[2, 4]
        from rows in Field.Array[names.Length].Array[0, 4]
        select rows.Prepend([.. names.Select((name, at) => name + at)]).ToArray();

    [Fact]
    public void From_Sylvan_in_any_dialect_and_encoding_however_the_bytes_arrive() =>
        Seeded.Check(
            Gen.Select(Tables, Gen.OneOfConst(',', ';', '\t', '|'), Gen.Bool, Encodings, Gen.Int[1, 40]),
            3000,
            sample =>
            {
                var (table, separator, isCrLf, encoding, chunk) = sample;

                // A name that holds another separator bare could outvote the real one, so the table declares its own.
                var isPlain = !table[0].Any(name => name.AsSpan().ContainsAny(",;|"));
                var text = (isPlain ? "" : $"sep={separator}\n") + WrittenBySylvan(table, separator, isCrLf);

                using var output = new Trickle([.. encoding.Preamble, .. encoding.GetBytes(text)], chunk);
                AssertHolds(table, output);
            }
        );

    [Fact]
    public void From_ConvertTo_Csv_with_its_type_line()
    {
        using var shell = System.Management.Automation.PowerShell.Create();
        var narrow = Field.Array[1].Array[1, 4].Select(rows => rows.Prepend(["#"]).ToArray());
        Seeded.Check(
            Gen.Select(Gen.OneOf(Tables.Where(table => table.Length > 1), narrow), Gen.OneOfConst(',', ';', '\t')),
            300,
            sample =>
            {
                var (table, separator) = sample;
                shell.Commands.Clear();
                var lines = shell
                    .AddCommand("ConvertTo-Csv")
                    .AddParameter("Delimiter", separator)
                    .AddParameter("IncludeTypeInformation")
                    .Invoke<string>(table.Skip(1).Select(row => CustomObject(table[0], row)));

                using var output = new MemoryStream(Encoding.UTF8.GetBytes(string.Join("\r\n", lines)));
                AssertHolds(table, output);
            }
        );
    }

    private static System.Management.Automation.PSObject CustomObject(string[] names, string[] row)
    {
        var custom = new System.Management.Automation.PSObject();
        foreach (var (name, field) in names.Zip(row))
        {
            custom.Properties.Add(new System.Management.Automation.PSNoteProperty(name, field));
        }

        return custom;
    }

    private static string WrittenBySylvan(string[][] table, char separator, bool isCrLf)
    {
        using var data = new System.Data.DataTable();
        Array.ForEach(table[0], name => data.Columns.Add(name));
        Array.ForEach(table[1..], row => data.Rows.Add([.. row]));
        using var text = new StringWriter();
        var options = new CsvDataWriterOptions { Delimiter = separator, NewLine = isCrLf ? "\r\n" : "\n" };
        using (var writer = CsvDataWriter.Create(text, options))
        {
            writer.Write(data.CreateDataReader());
        }

        return text.ToString();
    }

    private static void AssertHolds(string[][] table, Stream output)
    {
        var records = OutputReader
            .Read(output, new OutputRule(OutputFormat.Csv), OutputSource.Of("x", Assert.Fail))
            .Cast<DataRecord>()
            .ToList();

        Assert.Equal(table.Length - 1, records.Count);
        foreach (var (row, record) in table.Skip(1).Zip(records))
        {
            Assert.Equal(table[0], record.Keys);
            Assert.Equal(row, record.Values.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)));
        }
    }
}

using System.Globalization;
using System.Text;
using CliTree.Data;
using CliTree.Execution;

namespace CliTree.Tests.Execution;

/// <summary>Output as programs and spreadsheets really write it.</summary>
public sealed class OutputCaseTests
{
    [Theory]
    [InlineData("chan,n\n#general,1\nx,2", "chan=#general n=1 / chan=x n=2")]
    [InlineData("#,Label\n1,a\n#TYPE x,b", "#=1 Label=a / #=#TYPE x Label=b")]
    [InlineData("a\n\"\"\nx", "a= / a=x")]
    [InlineData("a,b\n,\n1,2", "a= b= / a=1 b=2")]
    [InlineData("#TYPE System.Tuple`2[[A, B],[C, D]]\n\"a\";\"b\"\n1;2", "a=1 b=2")]
    [InlineData("#TYPE,n\nx,1", "#TYPE=x n=1")]
    [InlineData("cmd\nls | wc\ncd; ls", "cmd=ls | wc / cmd=cd; ls")]
    [InlineData("\"x;y;z\",b\n1,2", "x;y;z=1 b=2")]
    [InlineData("\"x\ny\";b\n1,5;2", "x\ny=1,5 b=2")]
    [InlineData("a|b\n1|2", "a=1 b=2")]
    [InlineData("a,b\r1,2\r\n3,4\n5,6", "a=1 b=2 / a=3 b=4 / a=5 b=6")]
    [InlineData("size,b\n5\" disk, x", "size=5\" disk b= x")]
    [InlineData("a,a,a2,\n1,2,3,4", "a=1 a2_=2 a2=3 H4=4")]
    [InlineData("a,\nx,\ny,", "a=x H2= / a=y H2=")]
    [InlineData(",a\nx,y", "H1=x a=y")]
    public void Csv_keeps_every_row_and_field(string output, string records) =>
        Assert.Equal(records, Show(Read(OutputFormat.Csv, output)));

    [Theory]
    [InlineData(OutputFormat.Csv, "a, b\n1, x y")]
    [InlineData(OutputFormat.Csv, "\"a\", \"b\"\n1, \"x y\" ")]
    [InlineData(OutputFormat.Csv, "a  ; b   \n1  ; x y  ")]
    [InlineData(OutputFormat.Csv, "a,b\n   1,x y")]
    [InlineData(OutputFormat.Csv, " \n,,\na,b\n \t \n1,x y,\n\n")]
    [InlineData(OutputFormat.Tsv, "\"a\"\t\"b\"\r\n\"1\"\t\"x y\"")]
    [InlineData(OutputFormat.Tsv, "#TYPE X\n\na \t b\n  \n1 \t x y\t")]
    public void An_untidy_table_reads_as_the_clean_one(OutputFormat format, string output) =>
        Assert.Equal("""{"a":1,"b":"x y"}""", Assert.Single(Read(format, output))!.ToString());

    [Theory]
    [InlineData(OutputFormat.Csv, "Sales\na,b\n1,2")]
    [InlineData(OutputFormat.Csv, "Sales\n\na;b\n1;2")]
    [InlineData(OutputFormat.Csv, "Sales,,\na,b,c\n1,2,3")]
    [InlineData(OutputFormat.Csv, "Sales,,\nIn May,,\n,,\na,b,c\n1,2,3")]
    [InlineData(OutputFormat.Csv, "Sales, May\na,b,c\n1,2,3")]
    [InlineData(OutputFormat.Tsv, "Sales\na\tb\n1\t2")]
    public void A_title_above_the_header_is_named(OutputFormat format, string output) =>
        Assert.Matches("row 1, .* may be a title .*: Sales", Refusal(format, Encoding.UTF8.GetBytes(output)));

    [Theory]
    [InlineData("a,b\n1,\"x\n2,y", "row 2, where a quote is not closed: 1,\"x")]
    [InlineData("a,b\n\"x\ny\",1\n\"x\"y,2", "row 4, where text follows a closing quote")]
    [InlineData("a,b\n1,\0", "line 2: there is a zero byte")]
    public void A_broken_row_is_placed(string output, string place) =>
        Assert.Contains(place, Refusal(OutputFormat.Csv, Encoding.UTF8.GetBytes(output)));

    [Theory]
    [InlineData(OutputFormat.Tsv, "a,b\n1,2", "has no tab and may be CSV")]
    [InlineData(OutputFormat.Csv, "Sales\nIn May\na,b", "the first line may be a title")]
    [InlineData(OutputFormat.Json, "[\n  1,\n]", "line 3, position 1, where nothing follows a comma")]
    public void A_likely_cause_is_named(OutputFormat format, string output, string cause) =>
        Assert.Contains(cause, Refusal(format, Encoding.UTF8.GetBytes(output)));

    [Theory]
    [InlineData("9.5", typeof(double))]
    [InlineData("10.0", typeof(decimal))]
    [InlineData("-2.50", typeof(decimal))]
    [InlineData("0.00001", typeof(decimal))]
    [InlineData("0.30000000000000004", typeof(decimal))]
    [InlineData("0.0", typeof(decimal))]
    [InlineData("-12", typeof(long))]
    [InlineData("1.5E-07", typeof(double))]
    public void A_number_prints_as_written_in_every_format(string number, Type type)
    {
        object?[] values =
        [
            Only(OutputFormat.Csv, $"n\n{number}"),
            Only(OutputFormat.Tsv, $"n\n{number}"),
            Only(OutputFormat.Json, $"{{\"n\": {number}}}"),
            Only(OutputFormat.Yaml, $"n: {number}"),
        ];

        Assert.All(values, value => Assert.IsType(type, value));
        Assert.All(values, value => Assert.Equal(number, Text(value)));
    }

    [Fact]
    public void A_number_keeps_its_digits_on_the_way_into_a_launcher_too()
    {
        using var input = new StreamReader(new MemoryStream("{\"n\":2.50}"u8.ToArray()));

        var items = PipedLines.Of(input, new LaunchEncoding("x", followsCodePage: false), asJson: true);

        Assert.Equal("n=2.50", Show(items));
    }

    [Fact]
    public void Zero_keeps_its_sign() =>
        Assert.Equal("""{"n":-0.0}""", Assert.Single(Read(OutputFormat.Csv, "n\n-0.0"))!.ToString());

    [Theory]
    [InlineData("08989")]
    [InlineData("+4930123")]
    [InlineData("1234e56")]
    [InlineData("1.2.3")]
    [InlineData("1e+999")]
    public void What_a_number_would_spoil_stays_text(string code)
    {
        Assert.Equal(code, Only(OutputFormat.Csv, $"n\n{code}"));
        Assert.Equal(code, Only(OutputFormat.Yaml, $"n: {code}"));
    }

    [Fact]
    public void Pythons_words_for_what_is_no_finite_number_are_read()
    {
        const string Output = """
            {"a": 1}
            {"a": NaN, "b": [Infinity,-Infinity, 0], "c": "\" NaN"}
            NaN
            {"a": 0}
            """;

        var values = Read(OutputFormat.Json, Output);

        var second = Assert.IsType<DataRecord>(values[1]);
        Assert.Equal(double.NaN, second["a"]);
        Assert.Equal(new object[] { double.PositiveInfinity, double.NegativeInfinity, 0L }, second["b"]);
        Assert.Equal("\" NaN", second["c"]);
        Assert.Equal(double.NaN, values[2]);
        Assert.Equal(0L, Assert.IsType<DataRecord>(values[3])["a"]);
    }

    [Theory]
    [InlineData("[1NaN]", "position 3: [1NaN]")]
    [InlineData("[NaN5]", "position 5: [NaN5]")]
    [InlineData("[NaN, oops]", "position 7: [NaN, oops]")]
    public void A_fault_beside_such_a_word_keeps_its_place(string output, string place) =>
        Assert.Contains(place, Refusal(OutputFormat.Json, Encoding.UTF8.GetBytes(output)));

    [Theory]
    [InlineData(OutputFormat.Yaml, "a: 1\nb: café\n")]
    [InlineData(OutputFormat.Json, "{\n\"b\": \"café\"}")]
    [InlineData(OutputFormat.Csv, "\ncafé,b\n1,2")]
    [InlineData(OutputFormat.Tsv, "b\ncafé")]
    public void A_legacy_code_page_is_named_with_its_line(OutputFormat format, string output) =>
        Assert.Matches("line 2: .*legacy code page", Refusal(format, Encoding.Latin1.GetBytes(output)));

    [Theory]
    [InlineData(OutputFormat.Yaml, "name: é𝄞\n")]
    [InlineData(OutputFormat.Json, "{\"name\": \"é𝄞\"}")]
    [InlineData(OutputFormat.Csv, "name\r\né𝄞")]
    public void Every_form_of_Unicode_reads_alike_with_or_without_its_mark(OutputFormat format, string output)
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        foreach (var encoding in encodings)
        {
            using var marked = new Trickle([.. encoding.Preamble, .. encoding.GetBytes(output)], 1);
            using var bare = new MemoryStream(encoding.GetBytes(output));

            Assert.Equal(
                "name=é𝄞",
                Show(OutputReader.Read(marked, new OutputRule(format), OutputSource.Of("x", Assert.Fail)))
            );
            Assert.Equal(
                "name=é𝄞",
                Show(OutputReader.Read(bare, new OutputRule(format), OutputSource.Of("x", Assert.Fail)))
            );
        }
    }

    [Theory]
    [InlineData(OutputFormat.Csv, "a\n1\n")]
    [InlineData(OutputFormat.Tsv, "a\r\n1\r\n")]
    [InlineData(OutputFormat.Json, "1\n")]
    public void A_value_is_delivered_before_the_next_is_printed(OutputFormat format, string first)
    {
        using var output = new Trickle(Encoding.UTF8.GetBytes(first + "2\n"), 1);

        Assert.NotNull(OutputReader.Read(output, new OutputRule(format), OutputSource.Of("x", Assert.Fail)).First());
        Assert.Equal(first.Length, output.Position);
    }

    [Fact]
    public void A_field_may_be_longer_than_any_buffer()
    {
        var field = string.Concat(Enumerable.Repeat("a long line,\r\n", 50_000));
        Assert.Equal(field, Only(OutputFormat.Csv, $"n\n\"{field}\""));
    }

    private static List<object?> Read(OutputFormat format, string output) =>
        Read(format, Encoding.UTF8.GetBytes(output));

    private static List<object?> Read(OutputFormat format, byte[] output) =>
        [.. OutputReader.Read(new MemoryStream(output), new OutputRule(format), OutputSource.Of("x", Assert.Fail))];

    private static object? Only(OutputFormat format, string output) =>
        Assert.IsType<DataRecord>(Assert.Single(Read(format, output)))["n"];

    private static string Refusal(OutputFormat format, byte[] output) =>
        Assert.Throws<CliTreeException>(() => Read(format, output)).Message;

    private static string? Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture);

    private static string Show(IEnumerable<object?> records) =>
        string.Join(" / ", records.Cast<DataRecord>().Select(Show));

    private static string Show(DataRecord record) =>
        string.Join(' ', record.Select(pair => $"{pair.Key}={Text(pair.Value)}"));
}

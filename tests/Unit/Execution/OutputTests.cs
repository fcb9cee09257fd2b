using System.Text;
using CliTree.Data;
using CliTree.Execution;
using CliTree.Processes;
using CsCheck;

namespace CliTree.Tests.Execution;

public sealed class OutputTests
{
    [Fact]
    public void Json_documents_come_back_however_the_bytes_arrive() =>
        Seeded.Check(
            Gen.Select(Gen.String[Gen.Char["a\"\\{}[]\né "], 0, 6].Array[0, 5], Gen.Bool, Gen.Int[1, 9]),
            2000,
            sample =>
            {
                var (texts, indented, chunk) = sample;
                var documents = texts.Select(Document).ToList();
                var output = string.Join('\n', documents.Select(document => JsonValues.ToText(document, indented)));
                using var trickle = new Trickle(Encoding.UTF8.GetBytes(output), chunk);
                Assert.Equal(
                    documents.Select(Json),
                    OutputReader
                        .Read(trickle, new OutputRule(OutputFormat.Json), OutputSource.Of("x", Assert.Fail))
                        .Select(Json)
                );
            }
        );

    [Fact]
    public void Any_output_gives_values_or_an_error_with_its_place() =>
        Seeded.Check(
            Gen.Select(
                Gen.Enum<OutputFormat>().Where(format => format < OutputFormat.Table),
                Gen.String[Gen.Char["{}[]\",:\n\t -a1&*\\"], 0, 14]
            ),
            10000,
            sample =>
            {
                var failure = Record.Exception(() => Read(sample.Item1, sample.Item2));
                if (failure is not null)
                {
                    var place = sample.Item1 is OutputFormat.Json or OutputFormat.Yaml ? "at line " : "at row ";
                    Assert.Contains(place, Assert.IsType<CliTreeException>(failure).Message);
                }
            }
        );

    [Theory]
    [InlineData(
        OutputFormat.Csv,
        "\uFEFFa,b,a,\n007,1.10,\"x,\"\"y\"\"\nz\",2.5\n\n12345678901234567890\n",
        """{"a":"007","b":1.10,"a3":"x,\"y\"\nz","H4":2.5} {"a":12345678901234567890,"b":null,"a3":null,"H4":null}"""
    )]
    [InlineData(OutputFormat.Csv, "a;b\n2,5;x", """{"a":"2,5","b":"x"}""")]
    [InlineData(OutputFormat.Csv, "sep=;\r\na;b,c,d;e\r\n1;2,5;x", """{"a":1,"b,c,d":"2,5","e":"x"}""")]
    [InlineData(OutputFormat.Tsv, "a\tb\r\n\"q\t-3\r\n", """{"a":"\"q","b":-3}""")]
    [InlineData(
        OutputFormat.Yaml,
        "country: no\nday: 2026-01-02\nbig: 123456789012345678901",
        """{"country":"no","day":"2026-01-02","big":123456789012345678901}"""
    )]
    [InlineData(OutputFormat.Json, "\uFEFF{}{}[[1]] 2\n", "{} {} [1] 2")]
    [InlineData(OutputFormat.Json, " \n", "")]
    public void Values_keep_what_was_printed(OutputFormat format, string output, string values) =>
        Assert.Equal(values, Read(format, output));

    [Theory]
    [InlineData(OutputFormat.Json, "{\"a\": 1}\n{\n  \"a\": oops\n}", "line 3, position 8:   \"a\": oops")]
    [InlineData(OutputFormat.Json, "[1,\n", "it ends too soon")]
    [InlineData(OutputFormat.Yaml, "a: 1\n b: 2", "line 2")]
    [InlineData(OutputFormat.Csv, "a\n1\n2,3", "row 3, which has 2 fields under a header of 1: 2,3")]
    public void A_fault_is_placed_and_quoted(OutputFormat format, string output, string place) =>
        Assert.Contains(place, Assert.Throws<CliTreeException>(() => Read(format, output)).Message);

    [Theory]
    [InlineData(OutputFormat.Csv)]
    [InlineData(OutputFormat.Tsv)]
    public void A_legacy_code_page_is_named_and_not_garbled(OutputFormat format) =>
        Assert.Contains(
            "not UTF-8",
            Assert
                .Throws<CliTreeException>(() =>
                    OutputReader
                        .Read(
                            new MemoryStream(Encoding.Latin1.GetBytes("name\ncafé\n")),
                            new OutputRule(format),
                            OutputSource.Of("x", Assert.Fail)
                        )
                        .ToList()
                )
                .Message
        );

    [Theory]
    [InlineData("tool.cmd", "a&calc", true)]
    [InlineData("TOOL.BAT", "%PATH%", true)]
    [InlineData("tool.cmd", "two words", false)]
    [InlineData("tool.exe", "a&b", false)]
    public void An_argument_that_cmd_would_reinterpret_is_found(string program, string word, bool isUnsafe) =>
        Assert.Equal(isUnsafe, ProgramStart.UnsafeForBatch(program, [word]) is not null);

    private static object Document(string text, int place) =>
        place % 3 == 2 ? text : new DataRecord([new(text, new object?[] { text, 1L })]);

    private static string Json(object? value) => JsonValues.ToText(value, indented: false);

    private static string Read(OutputFormat format, string output) =>
        string.Join(
            ' ',
            OutputReader
                .Read(
                    new MemoryStream(Encoding.UTF8.GetBytes(output)),
                    new OutputRule(format),
                    OutputSource.Of("x", Assert.Fail)
                )
                .Select(Json)
        );
}

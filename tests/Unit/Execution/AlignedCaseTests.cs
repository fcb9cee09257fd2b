using System.IO.Pipelines;
using System.Text;
using CliTree.Data;
using CliTree.Execution;

namespace CliTree.Tests.Execution;

public sealed class AlignedCaseTests
{
    private static readonly OutputRule Table = new(OutputFormat.Table);

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData(
        "Disk  Used Use% Mounted on\nsda     12   1% /\nsdb    100  40% /mnt/a b  c",
        "Disk¦Used¦Use%¦Mounted on/sda¦12¦1%¦//sdb¦100¦40%¦/mnt/a b  c"
    )]
    [InlineData("       total  free\nMem:     100    20\nSwap:      8", "H1¦total¦free/Mem:¦100¦20/Swap:¦8¦")]
    [InlineData("  UNIT  STATE\n  cron  up\n● ssh   down", "H1¦UNIT¦STATE/¦cron¦up/●¦ssh¦down")]
    [InlineData("  SIZE  FILE\n1.2 GB  a\n  3 MB  b", "SIZE¦FILE/1.2 GB¦a/3 MB¦b")]
    [InlineData(
        "NAME TYPE LABEL UUID SIZE\nsda  disk              1G\nsdb  part             20G",
        "NAME¦TYPE¦LABEL¦UUID¦SIZE/sda¦disk¦¦¦1G/sdb¦part¦¦¦20G"
    )]
    [InlineData("Image Name Mem Usage\n========== =========\na b c d e      4 K", "Image Name¦Mem Usage/a b c d e¦4 K")]
    [InlineData(" r  b   free  si  so\n13  0 21151184   0   4", "r¦b¦free¦si¦so/13¦0¦21151184¦0¦4")]
    [InlineData("name count state\nalphabet 1 on\nb 22222222 off", "name¦count¦state/alphabet¦1¦on/b¦22222222¦off")]
    [InlineData("Id\tFull name\tAge\n1\tA B\t\n2\t\t9", "Id¦Full name¦Age/1¦A B¦/2¦¦9")]
    [InlineData(" id | note\n----+-----\n  1 | a|b\n 22 |", "id¦note/1¦a|b/22¦")]
    [InlineData("|a|b|\n|:-|-:|\n|x \\| y|2|\n| - | - |", "a¦b/x | y¦2/-¦-")]
    [InlineData("NAME    N  NOTE\nééé  1  x\nab      2  y", "NAME¦N¦NOTE/ééé¦1¦x/ab¦2¦y")]
    [InlineData("A   B\r\n1   2\r\nA   B\r\n3   4\r\n\r\n5   6\r\n", "A¦B/1¦2/3¦4/5¦6")]
    [InlineData("NAME  name  N\na     b     1", "NAME¦name2¦N/a¦b¦1")]
    [InlineData("\e]8;;https://x\e\\NAME\e]8;;\e\\  N\n\e[31ma\e(B\e[m     1", "NAME¦N/a¦1")]
    [InlineData("   Name Age\nAnn Lee  34\n    Bob   7", "Name¦Age/Ann Lee¦34/Bob¦7")]
    [InlineData(
        "User   Port   From    Latest\nroot                 Not seen yet",
        "User¦Port¦From¦Latest/root¦¦¦Not seen yet"
    )]
    [InlineData(
        "State Sent Near Address Far Address\nup    12         a.b:22      c.d:443",
        "State¦Sent¦Near Address¦Far Address/up¦12¦a.b:22¦c.d:443"
    )]
    [InlineData("NAME\none\ntwo words", "NAME/one/two words")]
    [InlineData("CONTAINER ID   IMAGE\n", "")]
    [InlineData("", "")]
    public void A_table_is_read_with_no_warning(string output, string cells)
    {
        Assert.Equal(cells, Show(Read(output, Table)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(
        "Kernel routing table\nHOST  USE\na       1",
        "HOST¦USE/a¦1",
        "A line above the header in the output of 'x' made no row: Kernel routing table"
    )]
    [InlineData(
        "up 3 days,  2 users\nTasks: 10 total,   1 running\n\nPID  CMD\n  1  init",
        "PID¦CMD/1¦init",
        "2 lines above"
    )]
    [InlineData(
        "NAME    SIZE  BY\na          1  me\nb          2  us\nThere are two files in all of them",
        "NAME¦SIZE¦BY/a¦1¦me/b¦2¦us",
        "Line 4 of the output of 'x' fits no row"
    )]
    [InlineData("NAME    SIZE\na          1\n\nDone", "NAME¦SIZE/a¦1", "Line 4")]
    [InlineData(" a | b\n---+---\n 1 | 2\n(1 row)", "a¦b/1¦2", "(1 row)")]
    [InlineData("No resources were found", "", "No resources were found")]
    [InlineData("4   a.txt\n12  b.txt", "4¦a.txt/12¦b.txt", "name the columns with 'header'")]
    public void What_makes_no_row_is_told(string output, string cells, string warning)
    {
        Assert.Equal(cells, Show(Read(output, Table)));
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData(OutputFormat.Table, "4\tmy file\n120\tb", "A¦B/4¦my file/120¦b")]
    [InlineData(OutputFormat.Table, "  4 my file\n120 b c d", "A¦B/4¦my file/120¦b c d")]
    [InlineData(
        OutputFormat.Table,
        "abc1234 Fix it now\nx Add\nlonger-than-all Two words",
        "A¦B/abc1234¦Fix it now/x¦Add/longer-than-all¦Two words"
    )]
    [InlineData(OutputFormat.Tsv, "a1\tFix \"it\"\nb2\t", "A¦B/a1¦Fix \"it\"/b2¦")]
    [InlineData(OutputFormat.Csv, ";\n1;\"x;y\"", "A¦B/¦/1¦x;y")]
    public void A_header_names_output_that_has_none(OutputFormat format, string output, string cells)
    {
        Assert.Equal(cells, Show(Read(output, new OutputRule(format) { Header = ["A", "B"] })));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("a1\tFirst\nb2\tSecond")]
    [InlineData("a1\tThe only row")]
    public void Columns_that_the_first_row_lacks_point_to_header(string output)
    {
        Read(output, new OutputRule(OutputFormat.Tsv) { Columns = ["Hash", "Subject"] });
        Assert.Contains("'header'", Assert.Single(warnings));
    }

    [Fact]
    public void A_pattern_gives_typed_groups_and_counts_what_it_misses()
    {
        var rule = new OutputRule(OutputFormat.Regex) { Pattern = @"^(?<Name>\w+)=(?<Size>\d+)(?<Mark>!)?$" };
        var records = Read("\e[1ma\e[0m=12\r\n\nb=007!\n" + string.Concat(Enumerable.Repeat("what\n", 25)), rule);

        Assert.Equal(
            """{"Name":"a","Size":12,"Mark":null} {"Name":"b","Size":"007","Mark":"!"}""",
            string.Join(' ', records)
        );
        Assert.Equal(11, warnings.Count);
        Assert.Contains("25 lines", warnings[^1]);
    }

    [Fact]
    public void A_pattern_that_runs_away_is_stopped()
    {
        var rule = new OutputRule(OutputFormat.Regex) { Pattern = @"^(?<A>(a|aa|\w)+)+b$" };
        var failure = Assert.Throws<CliTreeException>(() => Read(new string('a', 60) + "!b", rule));
        Assert.Contains("more than 1 s at line 1", failure.Message);
    }

    [Fact]
    public async Task Rows_come_while_the_program_is_silent_and_later_ones_follow()
    {
        var pipe = new Pipe();
        await pipe.Writer.WriteAsync("NAME  N\nweb   1\n"u8.ToArray());
        using var records = OutputReader
            .Read(pipe.Reader.AsStream(), Table, OutputSource.Of("x", Assert.Fail))
            .GetEnumerator();
        Assert.True(await Task.Run(records.MoveNext).WaitAsync(TimeSpan.FromMinutes(1)));

        await pipe.Writer.WriteAsync("db    22\n"u8.ToArray());
        await pipe.Writer.CompleteAsync();
        Assert.True(records.MoveNext());
        Assert.Equal("""{"NAME":"db","N":22}""", records.Current!.ToString());
        Assert.False(records.MoveNext());
    }

    [Fact]
    public void Rows_past_the_sample_may_be_wider_or_emptier()
    {
        var sample = string.Concat(Enumerable.Repeat("job       1  ok    fine\n", 300));
        var records = Read(
            "NAME      N  STATE NOTE\n" + sample + "a b  123456  ok    x  y\nlast            \n" + "job          ok",
            Table
        );

        Assert.Equal("NAME¦N¦STATE¦NOTE/a b¦123456¦ok¦x  y/last¦¦¦/job¦¦ok¦", Show(records[300..]));
        Assert.Empty(warnings);
    }

    private static string Show(List<DataRecord> records) =>
        string.Join(
            '/',
            records
                .Take(1)
                .Select(first => string.Join('¦', first.Keys))
                .Concat(records.Select(record => string.Join('¦', record.Values)))
        );

    private List<DataRecord> Read(string output, OutputRule rule) =>
        [
            .. OutputReader
                .Read(new MemoryStream(Encoding.UTF8.GetBytes(output)), rule, OutputSource.Of("x", warnings.Add))
                .Cast<DataRecord>(),
        ];
}

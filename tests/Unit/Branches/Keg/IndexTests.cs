using System.Runtime.Versioning;
using CliTree.Branches.Keg;

namespace CliTree.Tests.Branches.Keg;

public sealed class IndexTests : KegTest
{
    [Theory]
    [BothDialects]
    public void Indexing_a_current_keg_writes_no_file(KegDialect dialect)
    {
        Given(dialect);
        var before = Everything();
        Run("index");
        Assert.Equal(before, Everything());
    }

    [Theory]
    [BothDialects]
    public void Indexing_keeps_empty_notes_and_attachments_and_writes_the_dialect_of_the_keg(KegDialect dialect)
    {
        Given(dialect);
        File.SetLastWriteTimeUtc(Write("7/README.md", ""), LongAgo.AddYears(5));
        Write("7/picture.png", "");
        Run("index");
        var isKegs = dialect == KegDialect.Keg;
        Assert.EndsWith(isKegs ? "7\t2025-01-01 00:00:00Z\t\n" : "7\t2025-01-01T00:00:00Z\t\n", Read("dex/nodes.tsv"));
        Assert.StartsWith(
            isKegs
                ? "updated: 2025-01-01 00:00:00Z\nkegv:    2023-01\n"
                : "kegv: 2025-07\nupdated: \"2025-01-01T00:00:00Z\"\n",
            Read("keg")
        );
        Assert.Equal(
            [true, isKegs, !isKegs, !isKegs],
            new[] { "7/picture.png", "dex/changes.md", "dex/links", "7/stats.json" }.Select(file =>
                File.Exists(Path.Join(Here, file))
            )
        );
    }

    [Fact]
    public void In_kegs_dialect_no_word_of_the_tags_file_is_lost()
    {
        Given(KegDialect.Keg);
        Write("dex/tags", "C++ 6 99 six\nunused\nfrom-tapper\t1\n");
        Write("3/meta.yaml", "tags: [Big Data]");
        Run("index");
        Assert.Equal("C++ 6 99 six\nunused\nfrom-tapper 1\nbig-data 3\n", Read("dex/tags"));
    }

    [Fact]
    public void In_tappers_dialect_kegs_tags_move_to_where_tapper_keeps_them()
    {
        Given(KegDialect.Tapper);
        Write("dex/tags", "Old 2 3\nC++ 2\ngo\t2 6\nstale\t6\nonly-here\t1\n");
        Run("index");
        Assert.Equal("cli\t6\ngo\t2 6\nold\t2 3\nonly-here\t1\nC++ 2\n", Read("dex/tags"));
        Assert.Equal("# Mine\nstatus: 'open'\ntags:\n  - Go # the language\n  - old\n", Read("2/meta.yaml"));
        Assert.Equal("C++ go old", TagsOf(2));
    }

    [Theory]
    [InlineData(KegDialect.Keg, "dex/tags", "café 1\n")]
    [InlineData(KegDialect.Tapper, "1/meta.yaml", "place: café\n")]
    public void Text_in_a_guessed_code_page_is_not_saved_as_the_guess(KegDialect dialect, string name, string text)
    {
        Given(dialect);
        var file = Box.Write($"notes/{name}", System.Text.Encoding.Latin1.GetBytes(text));
        Run("index");
        Assert.Contains("save it as UTF-8", Failure("tag more 1"));
        Assert.Equal(text, File.ReadAllText(file, System.Text.Encoding.Latin1));
    }

    [Fact]
    public void A_damaged_meta_file_keeps_its_text_and_its_tags()
    {
        Given(KegDialect.Tapper);
        Write("6/meta.yaml", "tags: [go, cli");
        Run("index");
        Assert.Contains("Mend the file first", Failure("tag more 6"));
        Assert.Equal(("cli go", "tags: [go, cli"), (TagsOf(6), Read("6/meta.yaml")));
    }

    [Theory]
    [InlineData("keg.yaml", "title: x", "")]
    [InlineData("keg.yml", "title: x", "")]
    [InlineData("keg", "kegv: 2023-01", "1\t2022-01-04T10:00:00Z\tTitle")]
    [InlineData("keg", "kegv: 2023-01", "1\tTitle\t2022-01-04T10:00:00Z")]
    public void Tappers_kegs_are_known_by_their_file_name_or_their_index(string name, string text, string index)
    {
        Write(name, text);
        Write("dex/nodes.tsv", index);
        Assert.Equal(KegDialect.Tapper, One<KegInfo>("info").Dialect);
        Assert.Empty(Run("list").Messages);
    }

    [Fact]
    public void Five_columns_and_the_other_statistics_are_kept_when_a_note_changes()
    {
        Given(KegDialect.Tapper);
        Write("dex/nodes.tsv", "6\t2022-01-01T10:00:00Z\t2021-05-05T05:05:05-05:00\t2023-03-03T03:03:03Z\tGoogle\n");
        File.SetLastWriteTimeUtc(Write("6/README.md", "# New\n\nA lead\non two lines, ../1.\n"), LongAgo.AddYears(5));
        Run("index");
        Assert.EndsWith(
            "6\t2025-01-01T00:00:00Z\t2021-05-05T05:05:05-05:00\t2023-03-03T03:03:03Z\tNew\n",
            Read("dex/nodes.tsv")
        );
        var hash = One<NoteFigures>("stats 6").Hash;
        Assert.Equal(
            $$"""{"title":"New","hash":"{{hash}}","updated":"2025-01-01T00:00:00Z","""
                + """
                "created":"2021-05-05T05:05:05-05:00","access_count":7,
                """
                + """
                "lead":"A lead on two lines, ../1.","links":["1"]}
                """,
            Read("6/stats.json")
        );
        Assert.Equal("1\t6\n2\t1 3\n20\t1\n", Read("dex/backlinks"));
    }

    [Theory]
    [BothDialects]
    public void File_times_count_attachments_and_overrule_the_records(KegDialect dialect)
    {
        Given(dialect);
        File.SetLastWriteTimeUtc(Write("2/assets/plan.pdf", ""), LongAgo.AddYears(5));
        Run("index --file-times");
        Assert.Equal([LongAgo.AddYears(5), LongAgo.AddYears(4)], Notes("changes 2").Select(note => note.Updated));
    }

    [Fact]
    public void A_long_title_is_whole_in_the_note_and_cut_in_kegs_index()
    {
        Given(KegDialect.Keg);
        var host = Run($"create {new string('x', 69)}😀😀");
        Assert.Equal(73, ((Note)host.Results[0]!).Title.Length);
        Assert.Contains("70 characters", Assert.Single(host.Messages));
        Assert.EndsWith("x😀\n", Read("dex/nodes.tsv"));
    }

    [Fact]
    [UnsupportedOSPlatform("wine", "Wine makes no links")]
    public void An_index_that_is_a_link_is_not_written_through()
    {
        Given(KegDialect.Keg);
        var other = Box.Write("profile", "mine");
        File.Delete(Path.Join(Here, "dex/nodes.tsv"));
        File.CreateSymbolicLink(Path.Join(Here, "dex/nodes.tsv"), other);
        Assert.Contains("is a link", Failure("index"));
        Assert.Equal("mine", File.ReadAllText(other));
    }

    [Fact]
    public void Much_work_shows_progress_to_its_end()
    {
        Given(KegDialect.Keg);
        Enumerable.Range(10, 1100).ToList().ForEach(id => Directory.CreateDirectory(Path.Join(Here, $"{id}")));
        var host = new ProgressHost(Surroundings);
        Assert.Equal(0, Tree.Run(["index"], host));
        Assert.Equal([(1000, 1104), (1104, 1104)], host.Steps);
    }

    private sealed class ProgressHost(Surroundings surroundings) : CommandHost(surroundings)
    {
        public List<(int Done, int Total)> Steps { get; } = [];

        public override void Progress(string activity, int done, int total) => Steps.Add((done, total));

        public override void Write(object? result) => Assert.Fail($"Unexpected result: {result}");

        public override void WriteError(CliTreeException failure) => throw failure;

        public override void Warn(string message) => Assert.Fail(message);
    }
}

using System.Globalization;
using System.Text;
using CliTree.Branches.Keg;
using CliTree.Data;

namespace CliTree.Tests.Branches.Keg;

public sealed class ReadingTests : KegTest
{
    [Theory]
    [BothDialects]
    public void Both_dialects_give_the_same_notes_and_reading_changes_nothing(KegDialect dialect)
    {
        Given(dialect);
        var before = Everything();
        var note = Notes("list")[1];
        Assert.Equal(
            (2, "Layers [draft]", new DateTime(2022, 1, 2, 10, 0, 0), Path.Join(Here, "2")),
            (note.Id, note.Title, note.Updated, note.Path)
        );
        Assert.Empty(Run("list").Messages);
        Assert.Equal(
            ["1 2 3 6", "6 3", "1 3", "6", "2", "1 2", "2", "1 3", "2 6"],
            new[]
            {
                "list",
                "titles ^go -r",
                "changes 2",
                "last",
                "random¦-t¦go and not cli",
                "grep DOCKER",
                "grep -s docker",
                "backlinks 2",
                "tag cli,go",
            }.Select(line => Ids(line))
        );
        Assert.Equal(["# Google", "", "Nothing yet."], Run("cat last").Results);
        Assert.Equal(
            ["https://example.com/n/1#top", Path.Join(Here, "3"), Here],
            new[] { "link same", "dir 3", "dir" }.Select(One<string>)
        );
        Assert.Equal(
            ["cli 6", "go 2,6"],
            Run("tags").Results.Cast<TagUse>().Select(tag => $"{tag.Name} {string.Join(',', tag.Ids)}")
        );
        Assert.Equal(new object[] { "cli", "go" }, One<DataRecord>("meta 6")["tags"]);
        var info = One<KegInfo>("info");
        Assert.Equal(("Notes: mine", dialect, 4), (info.Title, info.Dialect, info.Notes));
        var all = One<KegFigures>("stats");
        Assert.Equal((4, 3, 1, 1), (all.Notes, all.Links, all.DanglingLinks, all.Orphans));
        var own = One<NoteFigures>("stats 2");
        Assert.Equal(("Each docker step adds one.", 7), (own.Lead, own.Words));
        Assert.Equal(dialect == KegDialect.Tapper ? 7 : 0, own.AccessCount);
        Assert.Contains("links to note 20, which does not exist", Assert.Single(Run("links 1").Messages));
        Assert.Equal("2", Ids("links 1 3"));
        Assert.Equal(before, Everything());
    }

    [Theory]
    [InlineData("markdown", "* 2022-01-02 10:00:00Z [Layers [draft]](../2)")]
    [InlineData("Includes", "* [Layers [draft]](../2)")]
    [InlineData("tsv", "2\t2022-01-02 10:00:00Z\tLayers [draft]")]
    [InlineData("ids", "2")]
    [InlineData("%i %d %t %%i", "2 2022-01-02T10:00:00Z Layers [draft] %i")]
    public void Notes_have_text_forms(string form, string expected)
    {
        Given(KegDialect.Keg);
        Assert.Equal(expected, One<string>($"list¦layers¦--format¦{form}"));
    }

    [Fact]
    public void A_title_cannot_break_out_of_its_link_or_be_read_as_a_template()
    {
        Given(KegDialect.Keg);
        Write("7/README.md", "# a](http://example.com) [%i");
        Assert.Equal(@"* [a\](http://example.com) \[%i](../7)", One<string>("last -f includes"));
        Assert.Equal("a](http://example.com) [%i", One<string>("last -f %t"));
    }

    [Theory]
    [BothDialects]
    public void The_disk_says_which_notes_exist_whatever_the_index_says(KegDialect dialect)
    {
        Given(dialect);
        Directory.Delete(Path.Join(Here, "3"), recursive: true);
        Directory.CreateDirectory(Path.Join(Here, "8"));
        Write("9/README.md", "");
        Write("10/readme.MD", "---\n# a comment\ntitle: no\n---\n\n```\n# code\n```\n# Late title\n");
        Write("11/README.md", "\n\nNo heading\nat all");
        Write("20220101120000/README.md", "# By the second");
        Write("007/README.md", "# Bond");
        File.SetLastWriteTimeUtc(Write("6/README.md", "# Edited elsewhere"), DateTime.UtcNow.AddMinutes(1));
        Assert.Equal(
            [
                "1 Docker basics",
                "2 Layers [draft]",
                "6 Edited elsewhere",
                "8 ",
                "9 ",
                "10 Late title",
                "11 No heading",
                "20220101120000 By the second",
            ],
            Notes("list").Select(note => note.ToString())
        );
        Assert.Contains("007 is not read as a note", Assert.Single(Run("list").Messages));
        Assert.Equal("6", Ids("changes 1"));
    }

    [Theory]
    [InlineData("keg", "title: [open\n<<<<<<< HEAD\n", "keg:1: ")]
    [InlineData("dex/changes.md", "* 2022-01-02 10:00:00Z [Fine](../2)\n* yesterday\n", "changes.md:2: ")]
    [InlineData("dex/nodes.tsv", "two\t2022-01-02 10:00:00Z\tTitle\n", "nodes.tsv:1: ")]
    [InlineData("dex/tags", "go 6 two\n", "tags:1: 'two'")]
    [InlineData("1/meta.yaml", "tags: [open\n", "meta.yaml:")]
    [InlineData("1/stats.json", "{\n\"hash\": ", "stats.json:2: ")]
    [InlineData("1/stats.json", "[1]", "stats.json:1: ")]
    public void Damage_is_a_warning_with_its_place_and_the_notes_stay_usable(string file, string text, string place)
    {
        Given(KegDialect.Tapper);
        Write(file, text);
        var host = Run("list");
        Assert.Equal(4, host.Results.Count);
        Assert.Contains(place, Assert.Single(host.Messages));
        Assert.Equal("7", Ids("create More"));
        Assert.True(file.StartsWith("dex", StringComparison.Ordinal) || Read(file) == text);
    }

    [Theory]
    [InlineData("utf-8", KegDialect.Keg)]
    [InlineData("utf-16", KegDialect.Keg)]
    [InlineData("utf-8", KegDialect.Tapper)]
    [InlineData("utf-16BE", KegDialect.Tapper)]
    public void Files_with_a_mark_and_CRLF_read_as_clean_ones_and_keep_their_form(string name, KegDialect dialect)
    {
        Given(dialect);
        string[] Seen() =>
            [
                .. Notes("grep one\\.$|Go").Select(note => $"{note} {note.Updated:o} {string.Join(',', note.Tags)}"),
                One<string>("link 1"),
                Ids("backlinks 2"),
                .. Run("list").Messages,
            ];
        var (clean, encoding) = (Seen(), Encoding.GetEncoding(name));
        foreach (var file in Directory.GetFiles(Here, "*", SearchOption.AllDirectories))
        {
            var time = File.GetLastWriteTimeUtc(file);
            File.WriteAllText(file, File.ReadAllText(file).Replace("\n", "\r\n", StringComparison.Ordinal), encoding);
            File.SetLastWriteTimeUtc(file, time);
        }

        Assert.Equal(clean, Seen());
        Run("move 2 9");
        Assert.Equal(
            [
                .. encoding.Preamble,
                .. encoding.GetBytes("# Go\r\n\r\n* [Layers](../9)\r\n\r\n```sh\r\ncd ../2\r\n```\r\n"),
            ],
            File.ReadAllBytes(Path.Join(Here, "3/README.md"))
        );
        Assert.Contains("go\t6 9\r\n", Read("dex/tags").Replace("go ", "go\t", StringComparison.Ordinal));
    }

    [Fact]
    public void A_note_in_a_legacy_code_page_is_read_with_a_warning_and_keeps_its_bytes()
    {
        Given(KegDialect.Keg);
        var file = Box.Write("notes/7/README.md", Encoding.Latin1.GetBytes("# Café\n../2"));
        Assert.Equal("Café", Notes("last")[0].Title);
        Assert.Contains("save it as UTF-8", Assert.Single(Run("last").Messages));
        Run("move 2 9");
        Assert.Equal(Encoding.Latin1.GetBytes("# Café\n../9"), File.ReadAllBytes(file));
    }

    [Fact]
    public void A_title_chooses_a_note_and_several_matches_are_asked_about()
    {
        Given(KegDialect.Keg);
        Assert.Equal(
            ["3", "2", "1"],
            new[] { "dir go", "dir¦layers [draft]", "dir ^dock" }.Select(line => Path.GetFileName(One<string>(line)))
        );
        Assert.Equal([Path.Join(Here, "6")], Run("dir ^g", answer: "6").Results);
        Assert.Contains("not one of those", Assert.Single(Try("dir ^g", answer: "1").Errors).Message);
        Assert.Matches("(?s)2 notes match.*3  Go.*6  Google", Failure("dir ^g"));
        Assert.Contains("no note 4", Failure("cat 4"));
        Assert.Contains("regular expression", Failure("cat ("));
        Assert.Contains("Name a note", Failure("cat"));
    }

    [Fact]
    public void Grep_gives_lines_and_narrows_piped_notes()
    {
        Given(KegDialect.Keg);
        Assert.Equal(
            [new FoundLine(3, "* [Layers](../2)"), new FoundLine(6, "cd ../2")],
            ((FoundNote)Notes("grep -l ../2")[1]).Matches
        );
        Assert.Equal("2", Ids("grep -i docker", Notes("tags go")));
    }

    [Fact]
    public void A_pattern_that_would_hang_is_given_up()
    {
        Given(KegDialect.Keg);
        Write("7/README.md", new string('a', 60) + "!");
        Assert.Contains("Simplify it", Failure(@"grep ^(\w+\s?)+$"));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("th-TH")]
    public void The_culture_changes_nothing(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        Given(KegDialect.Tapper);
        Run("tag LINUX 1");
        Assert.Equal(["1", "6", "1"], new[] { "grep IMAGES", "tags CLI", "tags linux" }.Select(line => Ids(line)));
        Assert.StartsWith("1\t2022-01-04T10:00:00Z\t", Read("dex/nodes.tsv"));
    }

    [Fact]
    public void Tab_offers_ids_with_titles_and_tags_and_aliases()
    {
        Given(KegDialect.Tapper);
        Box.Write(".config/kn/config.yaml", "kegs: { mine: ~/notes }");
        string[] Tab(params string[] words) =>
            [
                .. Tree.Complete([.. words.Select(word => new Word(word))], Surroundings)
                    .Candidates.Select(candidate => $"{candidate.Text}={candidate.Description}"),
            ];
        Assert.Equal(["6=Google", "3=Go", "2=Layers [draft]", "1=Docker basics"], Tab("edit", "")[..4]);
        Assert.Equal(["cli=1 note"], Tab("tag", "go,c"));
        Assert.Equal([$"mine={Here}"], Tab("list", "-k", ""));
        Here = Box.Root;
        Assert.Empty(Tab("edit", ""));
        Assert.Equal(["3=Go"], Tab("-k", "mine", "edit", "3"));
    }
}

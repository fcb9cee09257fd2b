using CliTree.Branches.Keg;

namespace CliTree.Tests.Branches.Keg;

public sealed class ArrangingTests : KegTest
{
    [Theory]
    [BothDialects]
    public void A_move_takes_links_tags_time_and_attachments_along(KegDialect dialect)
    {
        Given(dialect);
        Write("2/plan.pdf", "plan");
        File.AppendAllText(Path.Join(Here, "dex/tags"), "of-a-lost-note 9\n");
        var moved = Notes("move layers 9")[0];
        Assert.Equal(
            (9, "go", 2022, "plan"),
            (moved.Id, string.Join(' ', moved.Tags), moved.Updated.Year, Read("9/plan.pdf"))
        );
        Assert.EndsWith("See [layers](../9?L) and [later](../20).\n", Read("1/README.md"));
        Assert.Equal(("1 3 6 9", "1 3"), (Ids("list"), Ids("backlinks 9")));
        Assert.Contains("9\t2022-01-02", Read("dex/nodes.tsv"));
    }

    [Theory]
    [InlineData("move 2 3", "exists")]
    [InlineData("move 0 9", "note 0")]
    [InlineData("move 4 9", "no note 4")]
    [InlineData("move 2", "its new id")]
    [InlineData("move --finish", "no move")]
    [InlineData("remove 1 0", "note 0")]
    [InlineData("remove 1 4", "no note 4")]
    [InlineData("import 2", "part of this keg")]
    [InlineData("import ../photos", "holds none")]
    [InlineData("import ../photos/2023/cat.jpg", "only Markdown")]
    [InlineData("import ../loose.md ../missing", "does not exist")]
    public void What_cannot_be_done_is_refused_whole(string line, string cause)
    {
        Given(KegDialect.Keg);
        Write("0/README.md", "# Zero");
        Box.Write("photos/2023/cat.jpg", "");
        Box.Write("loose.md", "# Loose");
        var before = Everything();
        Assert.Contains(cause, Failure(line));
        Assert.Equal(before, Everything());
    }

    [Theory]
    [InlineData(KegDialect.Keg, "move --finish", "3/README.md")]
    [InlineData(KegDialect.Keg, "move 2 9", "dex/changes.md")]
    [InlineData(KegDialect.Keg, "move 2 9", "dex/tags")]
    [InlineData(KegDialect.Tapper, "move --finish", "dex/backlinks")]
    public void An_interrupted_move_holds_other_changes_back_until_it_is_finished(
        KegDialect dialect,
        string finish,
        string obstacle
    )
    {
        Given(dialect);
        var file = new FileInfo(Path.Join(Here, obstacle)) { IsReadOnly = true };
        Assert.Contains("kn move --finish", Failure("move 2 9"));
        Assert.Contains("note 2 to 9 was interrupted", Assert.Single(Run("list").Messages));
        Assert.Contains("was interrupted", Failure("create New"));
        Assert.Contains("was interrupted", Failure("move 6 7"));
        file.IsReadOnly = false;
        Assert.Equal(2022, Notes(finish)[0].Updated.Year);
        Assert.Equal(("1 3", "6 9"), (Ids("backlinks 9"), Ids("tags go")));
        Assert.Empty(Run("list").Messages);
    }

    [Fact]
    public void A_move_that_was_only_recorded_is_made()
    {
        Given(KegDialect.Keg);
        Write(".moving", "2 9\n");
        Assert.Equal(("9", "1 3"), (Ids("move --finish"), Ids("backlinks 9")));
    }

    [Theory]
    [BothDialects]
    public void Removing_warns_of_the_links_that_stay_behind(KegDialect dialect)
    {
        Given(dialect);
        Assert.Contains("Note 2 is linked to from 1, 3", Run("remove 2 --what-if").Messages[0]);
        Assert.Contains("Note 2 is linked to from 1 in", Assert.Single(Run("remove 2 3").Messages));
        Assert.Equal("1 6", Ids("list"));
        Assert.DoesNotContain("2", Read("dex/tags"));
    }

    [Fact]
    public void Piped_notes_stay_in_their_own_keg()
    {
        Given(KegDialect.Keg);
        var (first, piped) = (Here, Notes("tags cli"));
        Here = Box.PathOf("other");
        Given(KegDialect.Tapper);
        Run("remove", piped);
        Assert.Equal(("1 2 3 6", "1 2 3"), (Ids("list"), Ids($"list¦-k¦{first}")));
    }

    [Theory]
    [InlineData(KegDialect.Keg, KegDialect.Keg)]
    [InlineData(KegDialect.Keg, KegDialect.Tapper)]
    [InlineData(KegDialect.Tapper, KegDialect.Keg)]
    [InlineData(KegDialect.Tapper, KegDialect.Tapper)]
    public void A_keg_is_imported_with_its_tags_times_attachments_and_links(KegDialect from, KegDialect to)
    {
        Given(from);
        Write("0/README.md", "# Zero");
        Write("2/images/plan.png", "plan");
        Here = Box.PathOf("other");
        Given(to);
        var host = Run("import ../notes");
        Assert.Equal(
            ["7 2022-01-04 ", "8 2022-01-02 go", "9 2022-01-03 ", "10 2022-01-01 cli,go"],
            host.Results.Cast<Note>()
                .Select(note => $"{note.Id} {note.Updated:u}"[..^10] + $" {string.Join(',', note.Tags)}")
        );
        Assert.Contains("Note 7 links to 20", Assert.Single(host.Messages));
        Assert.Equal(("7 9", "1 3", "plan"), (Ids("backlinks 8"), Ids("backlinks 2"), Read("8/images/plan.png")));
        Assert.Equal(("0", ""), (Ids("list -k ../notes"), Read("../notes/dex/tags")));
    }

    [Fact]
    public void Sources_stay_when_asked_to_and_when_the_copies_cannot_be_indexed()
    {
        Given(KegDialect.Keg);
        var (file, folder) = (Box.Write("loose.md", "# Loose"), Box.Write("pile/4/README.md", "# Piled"));
        Assert.Equal("7 8", Ids("import ../loose.md ../pile --keep"));
        _ = new FileInfo(Path.Join(Here, "dex/nodes.tsv")) { IsReadOnly = true };
        Assert.Contains("read-only", Failure("import ../loose.md ../pile"));
        Assert.True(File.Exists(file) && File.Exists(folder));
    }

    [Fact]
    public void A_copy_that_fails_leaves_no_trace_and_removes_no_source()
    {
        Given(KegDialect.Keg);
        Box.Write("first.md", "# First");
        using var busy = File.Open(
            Box.Write("second.md", "# Second"),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None
        );
        Assert.Contains("second.md", Failure("import ../first.md ../second.md"));
        Assert.Equal(
            ["1", "2", "3", "6", "dex", "keg"],
            Directory.GetFileSystemEntries(Here).Select(Path.GetFileName).Order()
        );
        Assert.True(File.Exists(Box.PathOf("first.md")));
    }
}

using CliTree.Branches.Keg;
using CliTree.Data;

namespace CliTree.Tests.Branches.Keg;

public sealed class WritingTests : KegTest
{
    [Theory]
    [BothDialects]
    public void A_new_keg_has_node_zero_and_is_not_made_twice(KegDialect dialect)
    {
        var info = One<KegInfo>($"init¦--dialect¦{dialect}¦--title¦a: \"b\" # c¦--alias¦mine");
        Assert.Equal(("a: \"b\" # c", dialect), (info.Title, info.Dialect));
        Assert.StartsWith("updated: ", Read("keg"));
        Assert.Contains("is a keg already", Failure("init"));
        Here = Box.Root;
        Assert.Equal("1", Ids("-k mine create --sample"));
        Assert.Equal("0", Ids("-k mine links 1"));
        Assert.Empty(Run("-k mine list").Messages);
    }

    [Theory]
    [BothDialects]
    public void A_note_is_made_of_a_title_a_lead_tags_attributes_and_piped_text(KegDialect dialect)
    {
        Given(dialect);
        var note = Notes(
            "create¦Two¦words¦--lead¦The lead.¦-t¦go,Big Data¦--attr¦rank=3¦--attr¦version=3.10¦--attr¦say=a: b",
            ["One", "two"]
        )[0];
        Assert.Equal(
            (7, "Two words", "big-data go"),
            (note.Id, note.Title, string.Join(' ', note.Tags).ToLowerInvariant())
        );
        Assert.Equal("# Two words\n\nThe lead.\n\nOne\ntwo\n", Read("7/README.md"));
        Assert.Equal([3L, "3.10", "a: b"], One<DataRecord>("meta 7").Values.Skip(1));
        Assert.Equal(
            dialect == KegDialect.Keg ? "go 6 2 7\ncli 6\nBig-Data 7\n" : "big-data\t7\ncli\t6\ngo\t2 6 7\n",
            Read("dex/tags")
        );
        Assert.Equal("Its own", Notes("create --lead Lead", ["# Its own", "", "Text"])[0].Title);
        Assert.Equal("# Its own\n\nLead\n\nText\n", Read("8/README.md"));
    }

    [Theory]
    [BothDialects]
    public void Creators_at_once_get_different_ids_and_lose_no_tag(KegDialect dialect)
    {
        Given(dialect);
        var creators = Enumerable
            .Range(0, 8)
            .Select(number => new Thread(() => Try($"create Note{number} -t tag{number}")))
            .ToList();
        creators.ForEach(creator => creator.Start());
        creators.ForEach(creator => creator.Join());
        Assert.Equal("7 8 9 10 11 12 13 14", Ids("list ^Note"));
        Assert.All(Notes("list ^Note"), note => Assert.Equal(["tag" + note.Title[^1]], note.Tags));
        Assert.Equal(12, Read("dex/nodes.tsv").Count('\n'));
    }

    [Fact]
    public void A_new_note_passes_a_file_in_its_way_and_inherits_no_tag_of_a_lost_note()
    {
        Given(KegDialect.Keg);
        Write("7", "a file");
        Write("dex/tags", "lost 8\n");
        Assert.Equal(("8", ""), (Ids("create New"), TagsOf(8)));
    }

    [Theory]
    [InlineData("true", "empty")]
    [InlineData("exit 3", "exit code 3")]
    public void An_editor_that_saves_nothing_makes_no_note(string editor, string cause)
    {
        Given(KegDialect.Keg);
        UseEditor(editor);
        var before = Everything();
        Assert.Contains(cause, Failure("create"));
        Assert.Equal(before, Everything());
    }

    [Fact]
    public void The_text_of_a_failed_editor_is_kept_and_can_be_imported()
    {
        Given(KegDialect.Keg);
        UseEditor("echo '# Precious' > \"$1\"; exit 1");
        var draft = Failure("create").Split('\'')[1];
        Assert.Equal("7 Precious", Notes($"import¦{draft}")[0].ToString());
        Assert.False(Directory.Exists(draft));
    }

    [Theory]
    [BothDialects]
    public void The_editor_writes_new_notes_and_changes_old_ones(KegDialect dialect)
    {
        Given(dialect);
        UseEditor("echo '# Typed' > \"$1\"");
        Assert.Equal("7 Typed", Notes("create")[0].ToString());
        Assert.Equal("6 Typed", Notes("edit google")[0].ToString());
        Assert.Equal("2 Piped", Notes("edit 2", ["# Piped"])[0].ToString());
        Assert.Equal("2 6 7", string.Join(' ', Notes("changes 3").Select(note => note.Id).Order()));
        Assert.Contains("\tPiped\n", Read("dex/nodes.tsv"));
        Assert.Contains("is empty", Failure("edit 2", []));
        Assert.Contains("cannot be objects", Failure("edit 2", Notes("list")));
    }

    [Theory]
    [BothDialects]
    public void Notes_pipe_into_tag_and_untag(KegDialect dialect)
    {
        Given(dialect);
        Assert.Equal(
            ["containers", "containers go"],
            Notes("tag containers", Notes("grep docker")).Select(note => string.Join(' ', note.Tags))
        );
        Assert.Equal("2 6", Ids("untag GO,cli", [2, "google"]));
        Assert.Equal(dialect == KegDialect.Keg ? "containers 1 2\n" : "containers\t1 2\n", Read("dex/tags"));
        Assert.Equal(dialect == KegDialect.Tapper, File.Exists(Path.Join(Here, "1/meta.yaml")));
        Assert.Equal("1 3 2 6", Ids("changes"));
        Assert.Equal("", Ids("tag none", []));
    }

    [Fact]
    public void Tapper_respells_a_tag_and_says_so()
    {
        Given(KegDialect.Tapper);
        Assert.Contains("kept as 'node-js'", Assert.Single(Run("tag Node.js,日本語 1").Messages));
        Assert.Equal(("node-js 日本語", "1"), (TagsOf(1), Ids("tags node.js and 日本語")));
    }

    [Theory]
    [InlineData("tags: a b")]
    [InlineData("tags: A; b")]
    [InlineData("Tags: [b, 'A!']")]
    [InlineData("tags:\n- a, b\n")]
    public void Tags_are_a_list_or_a_delimited_text(string meta)
    {
        Given(KegDialect.Tapper);
        Write("1/meta.yaml", meta);
        Assert.Equal("a b", TagsOf(1));
        Run("tag 007 1");
        Assert.Equal("007 a b", TagsOf(1));
    }

    [Fact]
    public void Meta_changes_one_entry_and_no_other_byte()
    {
        Given(KegDialect.Tapper);
        Run("meta 2 --set status=done");
        Assert.Equal("# Mine\nstatus: 'done'\ntags:\n  - Go # the language\n", Read("2/meta.yaml"));
        Run("meta 2 --unset tags");
        Assert.Equal("cli\t6\ngo\t6\n", Read("dex/tags"));
        UseEditor("echo 'tags: [open' > \"$1\"");
        Assert.Contains("your version is kept", Failure("meta 6 --edit"));
        Assert.Equal("tags: go, cli\n", Read("6/meta.yaml"));
    }

    [Fact]
    public void A_first_meta_file_takes_over_the_tags_that_only_the_index_had()
    {
        Given(KegDialect.Tapper);
        Write("dex/tags", "kept\t1 3\n");
        Run("meta 1 --set a=b");
        Assert.Equal(("kept", "kept"), (TagsOf(1), TagsOf(3)));
    }

    [Theory]
    [InlineData("create New")]
    [InlineData("edit 1")]
    [InlineData("tag x 1")]
    [InlineData("untag go 2")]
    [InlineData("meta 1 --set a=b")]
    [InlineData("move 2 9")]
    [InlineData("remove 2")]
    [InlineData("import ../loose.md")]
    [InlineData("index --file-times")]
    [InlineData("init ../other")]
    [InlineData("current .")]
    [InlineData("publish")]
    public void WhatIf_says_what_it_would_do_and_changes_nothing(string line)
    {
        Given(KegDialect.Keg);
        Box.Write("loose.md", "# Loose");
        var before = Everything();
        Assert.Contains(Run(line + " --what-if").Messages, message =>
            message.StartsWith("What if", StringComparison.Ordinal)
        );
        Assert.Equal(before, Everything());
    }
}

using CliTree.Branches.Keg;

namespace CliTree.Tests.Branches.Keg;

/// <summary>The lines that users of keg and tapper type.</summary>
public sealed class HabitTests : KegTest
{
    [Theory]
    [BothDialects]
    public void Front_matter_piped_to_create_goes_to_meta_yaml(KegDialect dialect)
    {
        Given(dialect);

        var note = Notes("create --attr b=2", ["---\r\n# Why\r\ntags: [new]\r\na: 1.10\r\n---", "", "# Title", "Text"])[
            0
        ];

        Assert.Equal("# Title\nText\n", Read("7/README.md"));
        Assert.Equal("# Why\ntags: [new]\na: 1.10\nb: 2\n", Read("7/meta.yaml"));
        Assert.Equal(["new"], note.Tags);
    }

    [Theory]
    [BothDialects]
    public void Front_matter_piped_to_edit_replaces_meta_yaml(KegDialect dialect)
    {
        Given(dialect);
        Run("edit 1", ["---", "tags: [old]", "a: 1", "---", "# First"]);

        var note = Notes("edit 1", ["---", "tags: [new]", "---", "# Second"])[0];

        Assert.Equal("# Second\n", Read("1/README.md"));
        Assert.Equal("tags: [new]\n", Read("1/meta.yaml"));
        Assert.Equal(["new"], note.Tags);
        Assert.DoesNotContain("old", Read("dex/tags"));
    }

    [Theory]
    [InlineData("---\nA rule above\n---\nand below", 1)]
    [InlineData("---\na: [\n---\nText", 1)]
    [InlineData("---\n# A heading\n---\nText", 0)]
    [InlineData("---\na: 1\nnever closed", 0)]
    public void What_only_looks_like_front_matter_stays_in_the_note(string text, int warnings)
    {
        Given(KegDialect.Keg);

        Assert.Equal(warnings, Run("create", [text]).Messages.Count);
        Assert.Equal(text + "\n", Read("7/README.md"));
        Assert.False(File.Exists(Path.Join(Here, "7/meta.yaml")));
    }

    [Fact]
    public void A_damaged_meta_yaml_stops_the_whole_edit()
    {
        Given(KegDialect.Tapper);
        Write("2/meta.yaml", "a: [");
        var text = Read("2/README.md");

        Assert.Contains("Mend the file first", Failure("edit 2", ["---", "a: 1", "---", "# New"]));
        Assert.Equal(text, Read("2/README.md"));
        Assert.Equal("a: [", Read("2/meta.yaml"));
    }

    [Fact]
    public void Yaml_piped_to_meta_replaces_the_file_unless_it_is_blank_or_faulty()
    {
        Given(KegDialect.Tapper);
        var before = Everything();
        Run("meta 2", [" "]);
        Run("meta 2 --what-if", ["a: 1"]);
        Assert.StartsWith("The piped text:", Failure("meta 2", ["- a list"]));
        Assert.Equal(before, Everything());

        Run("meta 2", ["a: 1", "b: 2"]);

        Assert.Equal("a: 1\nb: 2\n", Read("2/meta.yaml"));
        Assert.Equal("", TagsOf(2));
    }

    [Theory]
    [BothDialects]
    public void Cat_chooses_notes_by_their_tags(KegDialect dialect)
    {
        Given(dialect);

        Assert.Equal(Run("cat 2 6").Results, Run("cat --tag go").Results);
        Assert.Equal(Run("cat 2").Results, Run("cat¦--content-only¦--tag¦go and not cli").Results);
        Assert.Equal(6, One<NoteFigures>("cat --stats-only --tag cli").Id);
        Assert.Empty(Run("cat --tag none").Results);
        Assert.Contains("not both", Failure("cat 1 --tag go"));
    }

    [Fact]
    public void Cat_prints_meta_yaml_as_it_is_saved_and_several_with_their_ids()
    {
        Given(KegDialect.Tapper);

        Assert.Equal(Read("2/meta.yaml"), Printed("cat 2 --meta-only"));
        Assert.Equal("---\nid: \"1\"\n---\nid: \"6\"\ntags: go, cli\n", Printed("cat 1 6 --meta-only"));
    }

    [Fact]
    public void Tags_that_only_the_index_has_are_printed_with_it()
    {
        Given(KegDialect.Keg);

        Assert.Matches(@"^tags:\W+cli\W+go\W+$", Printed("cat 6 --meta-only"));
    }

    [Theory]
    [InlineData("list", "1 2 3 6")]
    [InlineData("tags go", "2 6")]
    [InlineData("grep docker", "1 2")]
    [InlineData("backlinks 2", "1 3")]
    [InlineData("last", "6")]
    public void A_list_can_be_ids_alone(string line, string ids)
    {
        Given(KegDialect.Tapper);

        Assert.Equal(ids, string.Join(' ', Run($"{line} --id-only").Results));
    }

    [Fact]
    public void An_id_alone_opens_its_note_and_other_words_mean_what_they_did()
    {
        Given(KegDialect.Keg);
        UseEditor("echo Mine >> \"$1\"");

        Assert.Equal("3", Ids("3"));
        Assert.EndsWith("Mine\n", Read("3/README.md"));
        Assert.Contains("no note 4", Failure("4"));
        Assert.Contains("Did you mean 'kn list'", Failure("lsit"));
        Assert.Equal(Tree.Say("--help", Surroundings), Tree.Say("", Surroundings));
    }

    [Fact]
    public void An_id_alone_works_where_the_branch_is_merged_with_another_group()
    {
        Given(KegDialect.Keg);
        var notes = new KegBranch().Create() with { Name = "notes" };
        var mine = new Command("notes") { Commands = [Lines.Leaf("own")] };
        Tree = new CommandTree(
            new Command("acme") { Commands = [mine] },
            new TreeOptions { FallbackCommands = [notes] }
        );

        Assert.Equal("3", Ids("notes --keg . 3", ["# Replaced"]));
    }

    [Fact]
    public void Index_update_writes_the_indexes()
    {
        Given(KegDialect.Keg);
        Write("9/README.md", "# By hand\n");

        Run("dex update --what-if");
        Assert.DoesNotContain("By hand", Read("dex/nodes.tsv"));
        Run("index update");
        Assert.Contains("By hand", Read("dex/nodes.tsv"));
    }

    [Fact]
    public void Sample_opens_the_sample_while_create_sample_is_a_title()
    {
        Given(KegDialect.Keg);
        UseEditor("echo Mine >> \"$1\"");

        Assert.Equal("A sample note", One<Note>("sample").Title);
        Assert.EndsWith("Mine\n", Read("7/README.md"));
        Assert.Equal("sample", One<Note>("create sample").Title);
    }

    [Theory]
    [InlineData("")]
    [InlineData("notes ")]
    public void Variables_have_short_commands_wherever_the_branch_is(string group)
    {
        if (group.Length > 0)
        {
            Tree = new CommandTree(
                new Command("acme") { Commands = [new KegBranch().Create() with { Name = "notes" }] }
            );
        }

        Assert.Equal(100, One<int>($"{group}columns"));
        Run($"{group}set columns 72");
        Assert.Equal("72", One<string>($"{group}get columns"));
        Assert.Equal("72", One<string>($"var get {group.Replace(' ', '.')}columns"));
        Assert.Equal(72, One<int>($"{group}columns"));
        Run($"{group}unset columns");
        Assert.Equal(100, One<int>($"{group}columns"));
        Assert.Contains("is not set", Failure($"{group}get current"));
    }

    [Fact]
    public void Later_settings_of_tapper_find_kegs()
    {
        Array.ForEach(["a/one", "a/both", "b/both", "notes/kegs/own"], keg => Box.Write($"{keg}/keg", ""));
        Box.Write(".config/kn/config.yaml", "kegSearchPaths: [~/a, ~/missing, ~/b]\nfallbackKeg: both");

        Assert.Equal(Box.PathOf("b/both"), One<string>("dir"));
        Assert.Equal(Box.PathOf("a/one"), One<string>("dir -k one"));
        Assert.Equal(Box.PathOf("notes/kegs/own"), One<string>("dir -k own"));
        Assert.Equal(Box.PathOf("a/fresh"), One<KegInfo>("init --alias fresh").Path);

        Box.Write(".config/kn/config.yaml", "kegSearchPaths: ~/a\nfallbackKeg: both\ndefaultKeg: one");
        Assert.Equal(Box.PathOf("a/one"), One<string>("dir"));

        Box.Write(".config/kn/config.yaml", "kegSearchPaths: {a: b}");
        Assert.Contains("kegSearchPaths is not valid", Failure("kegs"));
    }

    private string Printed(string line) => string.Concat(Run(line).Results.Select(result => $"{result}\n"));
}

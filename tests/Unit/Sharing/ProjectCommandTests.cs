namespace CliTree.Tests.Sharing;

public sealed class ProjectCommandTests : SharingTest
{
    private const string Commands = "shop/.acme/commands/";
    private const int Unknown = 81;

    public ProjectCommandTests()
    {
        Tree = NewTree(new TreeOptions { ProjectCommands = true });
        Box.Script(Commands + "build.sh", "# SUMMARY: Build the shop\necho \"built $CLITREE_PROJECT\"");
        GoTo("shop/src/web");
        Run("trust");
    }

    private string Built => $"built {Box.PathOf("shop")}";

    [Fact]
    public void The_nearest_project_joins_the_tree_and_follows_the_current_folder()
    {
        Assert.Equal(Built, Say("build"));
        Assert.Matches(@"PROJECT\n +build +Build the shop", Say(""));
        Assert.Equal("build", Tab("bu"));

        GoTo("blog");
        Assert.Equal("", Tab("bu"));
        Refuse("build", Unknown);

        Box.Script("shop/inner/.acme/commands/bundle");
        GoTo("shop/inner");
        Assert.Equal("bundle", Tab("bu"));
    }

    [Fact]
    public void A_new_file_shows_at_the_next_tab()
    {
        Assert.Equal("build", Tab("bu"));

        Box.Script(Commands + "burn");

        Assert.Equal("build burn", Tab("bu"));
    }

    [Fact]
    public void Only_the_projects_commands_get_its_folder()
    {
        Box.Script(Commands + "web/serve", "echo \"$CLITREE_PROJECT\"");
        SetVariable("CLITREE_PROJECT", "outer");

        Assert.Equal(Box.PathOf("shop"), Say("web serve"));
        Assert.Equal("hello []", Say("hello"));
    }

    [Fact]
    public void The_manifest_can_ask_for_projects_and_other_trees_are_unchanged()
    {
        Tree = NewTree(new TreeOptions());
        Assert.All(["build", "trust", "update"], word => Refuse(word, Unknown));

        Box.Write("tools/clitree.yaml", "projectCommands: true");

        Assert.Equal(Built, Say("build"));
        AssertHas("trust", Say(""));
        Refuse("update", Unknown);
    }

    [Fact]
    public void The_trees_prefix_does_not_apply_to_a_project()
    {
        Tree = NewTree(new TreeOptions { ProjectCommands = true, Prefix = "acme-" });

        Assert.Equal(Built, Say("build"));
    }

    [Theory]
    [InlineData("deploy", "deploy")]
    [InlineData("Deploy", "Deploy")]
    [InlineData("d", "d")]
    [InlineData("go", "go")]
    [InlineData("db:dump", "db:dump")]
    [InlineData("db/dump", "db dump")]
    [InlineData("DB/Dump", "DB Dump")]
    [InlineData("db", "db dump")]
    [InlineData("deploy/now", "deploy now")]
    [InlineData("--fast", "--fast deploy")]
    [InlineData("spare", "spare")]
    [InlineData("which", "which hello")]
    [InlineData("trust", "trust --list")]
    public void A_project_never_takes_a_word_from_the_tree(string file, string line)
    {
        Box.Script("tools/deploy", "# OPTION: --fast\n# ARGUMENT: [<when>]\necho tree");
        Box.Script("tools/db/dump", "echo tree");
        Box.Write("tools/clitree.yaml", "commands: { deploy: { aliases: d } }\nshortcuts: { go: deploy }");
        Tree = NewTree(new TreeOptions { ProjectCommands = true, FallbackCommands = [Lines.Leaf("spare")] });
        var before = Say(line);
        var menu = Say("");

        Box.Script(Commands + file, "echo project");

        Assert.Equal(before, Say(line));
        Assert.Equal(menu, Say(""));
    }

    [Fact]
    public void A_source_that_is_not_fetched_yet_keeps_its_words_too()
    {
        new Repository(Box).Publish("build", "the tree");
        Box.Write("tools/clitree.yaml", "sources: [git: ../origin]");

        Assert.Equal("the tree", Say("build"));
    }

    [Fact]
    public void A_projects_own_source_is_not_fetched_for_its_other_commands()
    {
        Box.Write(Commands + "clitree.yaml", "sources: [git: missing]");

        Assert.Equal(Built, Say("build"));
        AssertHas("could not be fetched", Refuse("update"));
    }

    [Fact]
    public void The_start_of_a_separated_name_stays_the_trees()
    {
        Box.Script("tools/build-all", "echo all");
        Tree = NewTree(new TreeOptions { ProjectCommands = true, Separator = "-" });

        Assert.Equal("all", Say("build all"));
        Assert.Equal("build-all", Tab("bu"));
    }

    [Fact]
    public void A_projects_alias_gives_way_too_and_a_check_names_what_is_left_out()
    {
        Box.Write("tools/clitree.yaml", "commands: { hello: { aliases: h } }");
        Box.Write(Commands + "clitree.yaml", "commands: { build: { aliases: [H, b, --version] } }");
        Box.Script(Commands + "hello");

        Assert.Equal("hello []", Say("H"));
        Assert.Equal(Built, Say("b"));
        AssertLacks("built", Say("--version"));
        Assert.Contains(Tree.Test(Here), problem => problem.Id == "ShadowedName");
    }

    [Fact]
    public void A_group_of_the_same_name_gains_the_projects_commands()
    {
        Box.Script("tools/db/dump", "echo \"dump [$CLITREE_PROJECT]\"");
        Box.Script(Commands + "db/seed", "echo \"$CLITREE_PROJECT\"");

        Assert.Equal(Box.PathOf("shop"), Say("db seed"));
        Assert.Equal("dump []", Say("db dump"));
        Assert.Matches(@"COMMANDS\n +dump\n\nPROJECT\n +seed", Say("db"));
        Assert.Matches(@"COMMANDS\n +db", Say(""));
    }

    [Fact]
    public void A_trusted_manifest_brings_commands_and_settings_but_does_not_describe_the_tree()
    {
        Box.Write(
            Commands + "clitree.yaml",
            """
            summary: The shop
            config: { file: elsewhere.yaml }
            settings: { region: eu }
            commands: { say: { exec: [echo, said] } }
            shortcuts: { hi: say hi }
            """
        );

        Assert.Equal("said hi", Say("hi"));
        Assert.Equal("eu", Say("config get region"));
        AssertLacks("The shop", Say(""));
        AssertLacks("elsewhere", Say("config file"));
    }

    [Fact]
    public void Trust_lists_revokes_and_obeys_what_if()
    {
        Assert.Equal(Box.PathOf("shop"), Say("trust --list"));

        Run("trust --revoke --what-if");
        Assert.Equal(Built, Say("build"));

        Run("trust --revoke");
        Run("trust --what-if");
        Assert.Equal("", Say("trust --list"));
        Refuse("build", 126);

        GoTo("blog");
        AssertHas("There is no folder .acme", Refuse("trust"));
        Run("trust ../shop");
        Assert.Equal(Box.PathOf("shop"), Say("trust --list"));
    }

    [Fact]
    public void Trust_can_be_left_out_like_any_built_in()
    {
        Run("trust --revoke");
        Tree = NewTree(new TreeOptions { ProjectCommands = true, DisabledBuiltIns = ["trust"] });

        Refuse("trust", Unknown);
        AssertHas("run: Approve-CliTreeProject acme", Refuse("build", 126));
    }
}

using CliTree.Tests.Sharing;

namespace CliTree.Tests.Tasks;

public class ProjectTaskTests : SharingTest
{
    private const string Makefile = "build: ## Build with make\n\t@true\nhelp: ; @true\nHello: ; @true\n";

    public ProjectTaskTests()
    {
        Tree = NewTree(new TreeOptions { ProjectTasks = true, ProjectCommands = true });
        Box.Write("shop/.git/HEAD", "");
        Box.Write("shop/Makefile", Makefile);
        Box.Write("shop/web/package.json", """{ "scripts": { "build": "vite build", "dev": "vite" } }""");
        GoTo("shop/web/src");
    }

    [Fact]
    public void Each_runners_nearest_file_joins_under_a_heading_of_its_own()
    {
        Run("trust");

        Assert.Matches(
            @"MAKE\s+build\s+Build with make\s+make:Hello\s+make:help\s+NPM\s+dev\s+vite\s+npm:build\s",
            Say("")
        );
        GoTo("shop");
        AssertLacks("NPM", Say(""));
    }

    [Fact]
    public void A_task_takes_no_word_from_the_tree_and_can_be_reached_all_the_same()
    {
        Box.Script("shop/.acme/commands/dev", "echo own");
        Run("trust");

        Assert.Equal("hello []", Say("HELLO"));
        Assert.Equal("own", Say("dev"));
        Assert.Equal(CommandKind.BuiltIn, Tree.Root(Here).Find("help")!.Command.Kind);
        Assert.Equal("make make make npm npm", ProgramsOf("build", "make:build", "make:help", "npm:build", "npm:dev"));
        Assert.Equal("make:Hello make:help", Tab("ma"));
        Assert.Equal("make:build", Tab("make:b"));
        Assert.DoesNotContain(Tree.Test(Here), problem => problem.Id == "ShadowedName");
    }

    [Fact]
    public void Until_the_project_is_trusted_its_tasks_are_only_names()
    {
        var menu = Say("");

        AssertHas("MAKE (NOT TRUSTED)", menu);
        AssertHas("To use it, run: acme trust", menu);
        AssertLacks("Build with make", menu);
        AssertHas($"'{Box.PathOf("shop")}' is not trusted, so its tasks do not run", Refuse("build", 126));
        Refuse("npm:build", 126);
    }

    [Fact]
    public void Trust_needs_no_folder_of_the_tree_and_can_be_listed_and_revoked()
    {
        Run("trust");
        Assert.Equal(Box.PathOf("shop"), Say("trust --list"));

        Run("trust --revoke");
        Refuse("build", 126);
    }

    [Fact]
    public void A_run_asks_for_trust_where_there_is_somebody_to_ask()
    {
        var host = new AgreeingHost(Here with { Variables = new Dictionary<string, string> { ["HOME"] = Box.Root } });

        Assert.Equal(127, Tree.Run(["build"], host));
        Assert.Equal(Box.PathOf("shop"), Say("trust --list"));
    }

    [Fact]
    public void Trust_does_not_reach_a_repository_inside_the_project()
    {
        Run("trust");
        Box.Write("shop/vendor/lib/.git", "gitdir: elsewhere");
        Box.Write("shop/vendor/lib/justfile", "pack:");
        GoTo("shop/vendor/lib");

        Refuse("pack", 126);
        Refuse("build", 81);
    }

    [Fact]
    public void A_home_folder_that_is_a_repository_is_not_the_project_of_a_download()
    {
        Box.Write(".git/HEAD", "");
        Box.Write("Makefile", "dotfiles: ; @true");
        Box.Write("Downloads/tool/justfile", "pack:");
        GoTo("");
        Run("trust");
        GoTo("Downloads/tool/src");

        AssertHas(Box.PathOf("Downloads/tool"), Refuse("pack", 126));
    }

    [Fact]
    public void An_untrusted_file_includes_nothing_from_outside_its_project()
    {
        Box.Write("outside.mk", "outside: ; @true");
        Box.Write("shop/Makefile", "include ../outside.mk");
        Assert.Equal("", Tab("out"));

        Run("trust");
        Assert.Equal("outside", Tab("out"));
    }

    [Fact]
    public void A_broken_file_costs_only_its_own_tasks()
    {
        Box.Write("shop/web/package.json", "{\n  \"scripts\": oops");

        AssertHas("package.json:2: ", Messages(""));
        AssertHas("package.json:2: ", Refuse("dev", 81));
        Assert.Equal("build", Tab("bu"));
    }

    [Fact]
    public void The_manifest_turns_tasks_on_and_a_tree_without_them_has_none()
    {
        Tree = NewTree(new TreeOptions());
        Assert.Equal("", Tab("bu"));

        Box.Write("tools/clitree.yaml", "projectTasks: true");
        Assert.Equal("build", Tab("bu"));
    }

    [Fact]
    public void A_run_of_the_trees_own_command_looks_for_no_tasks()
    {
        var root = Tree.Root(Here);

        Assert.NotNull(root.Find("hello"));
        Assert.Null(CliTree.Sharing.Shares.In(root)!.Tasks!.Untrusted);
    }

    private string ProgramsOf(params string[] words) =>
        string.Join(' ', words.Select(word => Tree.Root(Here).Find(word)!.Command.Program!.Path));

    private sealed class AgreeingHost(Surroundings surroundings) : CommandHost(surroundings)
    {
        public override void Write(object? result) { }

        public override void WriteError(CliTreeException failure) { }

        public override void Warn(string message) { }

        public override string Prompt(string question) => "y";
    }
}

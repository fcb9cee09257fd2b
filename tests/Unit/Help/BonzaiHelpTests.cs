using CliTree.Help;

namespace CliTree.Tests.Help;

public sealed class BonzaiHelpTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("**{{.Name}}**, {{ cmd }}, it's {{.Name}}", "**edit**, edit, it's edit")]
    [InlineData("{{cmd \"create sample\"}} {{cmd .Name}} {{pre \"x\"}}", "create sample edit x")]
    [InlineData("{{confdir}} {{cachedir}}", "~/.config ~/.cache")]
    [InlineData("{{execonfdir \"config.yaml\"}} {{execachedir}}", "~/.config/kn/config.yaml ~/.cache/kn")]
    [InlineData("{{homedir \"a\" \"b\"}}{{pathsep}}{{pathjoin \"c\" .Name}}", "~/a/b/c/edit")]
    [InlineData("{{exepath}} {{exename}}", "~/tools kn")]
    public void Its_placeholders_are_filled(string text, string filled) =>
        Assert.Equal(filled, Fill(text).Replace(box.Root, "~"));

    [Theory]
    [InlineData("docker stats --format {{.Name}}")]
    [InlineData("docker inspect -f 'table {{.Name}}'")]
    [InlineData("Try \"{{.ID}} {{.Name}}\" as the layout")]
    [InlineData("{{.Other}} {{cmd a}} {{pathsep \"x\"}} {{if .Name}} {{cmd \"a\" | upper}}")]
    public void Other_tools_templates_stay(string text) => Assert.Equal(text, Fill(text));

    [Fact]
    public void A_manual_names_no_path_of_this_machine() =>
        Assert.Equal("kn ~/.config", Fill("{{exepath}} {{confdir}}", isForOthers: true));

    [Fact]
    public void Slash_and_question_mark_ask_a_group_for_help()
    {
        var db = new Command("db") { Commands = [Lines.Leaf("dump")], Default = "dump" };
        var tree = new CommandTree(new Command("acme") { Commands = [db] });

        Assert.Equal(tree.Say("--help"), tree.Say("/?"));
        Assert.Equal(tree.Say("db --help"), tree.Say("db /?"));
    }

    [Fact]
    public void A_command_that_takes_that_word_still_gets_it()
    {
        var find = Lines.Leaf("find", "<pattern>");
        var tree = new CommandTree(new Command("acme") { Commands = [find], Default = "find" });

        Assert.Equal("find: | /?", tree.Say("/?"));
        Assert.Equal("find: | /?", tree.Say("find /?"));
    }

    private string Fill(string text, bool isForOthers = false)
    {
        box.Script("tools/edit");
        var tree = new CommandTree("kn", new TreeOptions { Paths = [box.PathOf("tools")] });
        return new Placeholders(tree.Root(box.Surroundings()).Find("edit")!, isForOthers).Fill(text);
    }
}

namespace CliTree.Tests.Commands;

public sealed class ExoskeletonHabitTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("--all", "help --all")]
    [InlineData("-a", "help --all")]
    [InlineData("--help --all", "help --all")]
    [InlineData("db --all", "help --all db")]
    public void A_group_lists_all_its_commands(string line, string same)
    {
        box.Script("tools/db/backup/restore", "# SUMMARY: Bring it back");
        var tree = TreeOf("tools");

        Assert.Contains("Bring it back", tree.Say(line));
        Assert.Equal(tree.Say(same), tree.Say(line));
        Assert.DoesNotContain("Bring it back", tree.Say(""));
    }

    [Fact]
    public void A_command_that_takes_that_flag_still_gets_it()
    {
        var group = new Command("acme") { Commands = [Lines.Leaf("list", "-a, --all")] };

        Assert.Equal("list: all", new CommandTree(group).Say("--all list"));
        Assert.Equal("list: all", new CommandTree(group with { Default = "list" }).Say("--all"));
    }

    [Fact]
    public void Which_alone_names_the_folders_of_the_tree()
    {
        box.Script("tools/a");
        box.Script("more/b");

        Assert.Equal($"{box.PathOf("tools")}\n{box.PathOf("more")}", TreeOf("tools", "more").Say("which"));
    }

    [Fact]
    public void An_embedded_tree_has_none()
    {
        var tree = new CommandTree(new Command("acme") { Commands = [Lines.Leaf("list")] });

        Assert.Equal("'acme' is embedded, and has no file.", tree.Refuse("which", exitCode: 1));
    }

    private CommandTree TreeOf(params string[] folders) =>
        new("acme", new TreeOptions { Paths = [.. folders.Select(box.PathOf)] });
}

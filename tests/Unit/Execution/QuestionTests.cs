namespace CliTree.Tests.Execution;

public sealed class QuestionTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public QuestionTests() => sandbox.Script("drop", "# CONFIRM: Really drop it?\necho \"dropped $*\"");

    private CommandTree Tree => new("acme", new TreeOptions { Paths = [sandbox.Root] });

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("y", true)]
    [InlineData(" YES ", true)]
    [InlineData("", false)]
    [InlineData("n", false)]
    [InlineData("yep", false)]
    public void A_command_runs_only_on_a_yes(string answer, bool runs)
    {
        var host = new MemoryHost(sandbox.Surroundings());
        host.Answers.Enqueue(answer);

        Assert.Equal(runs ? 0 : 1, Tree.Run(["drop"], host));
        Assert.Equal(runs, host.Results.Count > 0);
    }

    [Theory]
    [InlineData("drop --yes a", "dropped a")]
    [InlineData("--yes drop a", "dropped a")]
    [InlineData("drop --yes -- --yes", "dropped -- --yes")]
    public void The_flag_answers_beforehand_and_does_not_reach_the_script(string line, string expected) =>
        Assert.Equal(expected, Tree.Say(line, sandbox.Surroundings()));

    [Fact]
    public void The_flag_counts_for_nothing_behind_the_separator() =>
        Assert.Contains(
            "add --yes",
            Tree.Refuse("drop -- --yes", 80, sandbox.Surroundings()),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_script_that_declares_the_flag_gets_it_but_no_file_can_give_the_answer()
    {
        sandbox.Script("purge", "# CONFIRM: Sure?\n# OPTION: -y, --yes\necho \"purged $*\"");
        sandbox.Write(".config/acme/config.yaml", "purge: { yes: true }");

        Assert.Equal("purged -y", Tree.Say("purge -y", sandbox.Surroundings()));
        Assert.Contains("Sure?", Tree.Refuse("purge", 80, sandbox.Surroundings()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_group_s_question_holds_for_its_commands_and_comes_before_their_hooks()
    {
        var hooks = 0;
        var group = new Command("prod")
        {
            Question = "In production?",
            Before = _ => hooks++,
            Commands = [Lines.Leaf("stop")],
        };
        var tree = new CommandTree(new Command("acme") { Commands = [group] });

        Assert.Contains("In production?", tree.Refuse("prod stop"), StringComparison.Ordinal);
        Assert.Equal(0, hooks);
        Assert.Contains("stop", tree.Say("prod"), StringComparison.Ordinal);
    }
}

namespace CliTree.Tests.Commands;

public sealed class ConfirmTests
{
    private static readonly Command Drop = new("drop")
    {
        Options = [Option.WhatIf],
        Action = context => context.WriteAll("abc".Where(name => context.ShouldProcess($"{name}", "Drop"))),
    };

    [Theory]
    [InlineData("--confirm", "y n Y", "ac")]
    [InlineData("-Confirm", "n a", "bc")]
    [InlineData("--confirm", "yes what? l", "a")]
    [InlineData("-Confirm:false", "", "abc")]
    [InlineData("--confirm --what-if", "", "")]
    public void Each_change_waits_for_its_answer(string line, string answers, string changed)
    {
        var host = new MemoryHost();
        Array.ForEach(answers.Split(' ', StringSplitOptions.RemoveEmptyEntries), host.Answers.Enqueue);

        Assert.Equal(0, new CommandTree(Drop).Run(line.Split(' '), host));
        Assert.Equal(changed, string.Concat(host.Results));
        Assert.Empty(host.Answers);
    }

    [Fact]
    public void With_nobody_to_ask_nothing_is_changed()
    {
        var host = new CommandTree(Drop).Run("--confirm", exitCode: 1);

        Assert.Empty(host.Results);
        Assert.Equal("ConfirmationUnavailable", Assert.Single(host.Errors).Id);
    }

    [Fact]
    public void The_flag_takes_no_word_that_a_command_already_gets()
    {
        var group = new Command("acme") { Options = [new Option("--confirm <name>")], Commands = [Drop] };

        Assert.Equal("a\nb\nc", new CommandTree(group).Say("drop --confirm prod"));
        Assert.Equal("a\nb\nc", new CommandTree(Drop with { AllowUnknown = true }).Say("--confirm"));
        Assert.StartsWith("Unknown flag", new CommandTree(Lines.Leaf("look")).Refuse("--confirm"));
    }
}

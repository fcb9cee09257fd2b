namespace CliTree.Tests.Commands;

/// <summary>Declarations in the forms of a usage page, as the Go library console writes them.</summary>
public sealed class UsageNotationTests
{
    [Theory]
    [InlineData("-n, --name=NAME  Who", "-n Ada", ": name=Ada")]
    [InlineData("-n NAME, --name NAME", "--name=Ada", ": name=Ada")]
    [InlineData("-a=s1", "-a x", ": a=x")]
    [InlineData("--tag=TAG...", "--tag a --tag b", ": tag=a,b")]
    [InlineData("--env=dev|prod  Where [default: dev]", "", ": env=dev")]
    [InlineData("--count=int", "--count 0x10", ": count=16")]
    [InlineData("FAVOURITE_NUMBER  Yours", "7", ": | 7")]
    [InlineData("[WORD...]", "a b", ": | a b")]
    [InlineData("[WORD]", "", ":")]
    public void A_line_binds_by_them(string notation, string line, string bound) =>
        Assert.Equal(bound, new CommandTree(Lines.Leaf("x", notation)).Say(line));

    [Fact]
    public void An_argument_in_capitals_is_required_and_has_the_usual_name() =>
        Assert.StartsWith("Missing <first-name>", new CommandTree(Lines.Leaf("x", "FIRST_NAME")).Refuse(""));

    [Theory]
    [InlineData("--name=", "expected flags")]
    [InlineData("--name=NAME and more", "expected flags")]
    [InlineData("--force Do it", "two spaces")]
    [InlineData("--color[=WHEN]", "cannot be optional")]
    public void A_faulty_one_is_refused(string notation, string cause) =>
        Assert.Contains(cause, Assert.Throws<DeclarationException>(() => new Option(notation)).Message);

    [Fact]
    public void A_long_flag_with_one_dash_is_offered_so_and_read_either_way()
    {
        var tree = new CommandTree(Lines.Leaf("x", "-race"));

        Assert.Equal("-race", tree.Tab("-r"));
        Assert.Equal(": race", tree.Say("-race"));
        Assert.Equal(": race", tree.Say("--race"));
    }
}

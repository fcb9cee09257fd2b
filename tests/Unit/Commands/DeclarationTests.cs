namespace CliTree.Tests.Commands;

public sealed class DeclarationTests
{
    [Fact]
    public void The_notation_declares_names_type_summary_and_notes()
    {
        var option = new Option("-e, --env <dev|prod>  Where to deploy [default: dev] [env: DEPLOY_ENV]");
        Assert.Equal(
            ("env", "e", "Where to deploy", "dev", "DEPLOY_ENV", "dev|prod"),
            (
                option.Name,
                option.Aliases[0],
                option.Summary,
                option.Default,
                option.EnvironmentVariables[0],
                option.Type.Name
            )
        );
        var argument = new Argument("[<files:path>...]\tOptional, repeated");
        Assert.Equal(
            ("files", "path", false, true, "Optional, repeated"),
            (argument.Name, argument.Type.Name, argument.Required, argument.Repeated, argument.Summary)
        );
    }

    [Theory]
    [InlineData("is declared twice", "-f, --force", "-f, --file <path>")]
    [InlineData("is declared twice", "<a>", "<a>")]
    [InlineData("follows the optional", "[<a>]", "<b>")]
    [InlineData("follows the repeated", "<a>...", "[<b>]")]
    [InlineData("two spaces", "--env <text> Where")]
    [InlineData("Did you mean 'duration'?", "<wait:duraton>")]
    [InlineData("Did you mean 'default'?", "--n <int>  [defualt: 1]")]
    [InlineData("its default '0' is not at least 1", "--n <int>  [default: 0] [min: 1]")]
    [InlineData("its min 2 is above its max 1", "--n <int>  [min: 2] [max: 1]")]
    [InlineData("is no lower bound", "--n <ip>  [min: 1.1.1.1]")]
    [InlineData("Invalid pattern", "--n <text>  [pattern: (]")]
    [InlineData("is not repeated", "<a>  [most: 2]")]
    public void A_faulty_option_or_argument_fails_when_it_is_declared(string cause, params string[] declarations) =>
        Assert.Contains(cause, Assert.Throws<DeclarationException>(() => Lines.Leaf("a", declarations)).Message);

    [Fact]
    public void A_faulty_command_fails_when_it_is_declared()
    {
        static void Fails(string cause, Func<object> declare) =>
            Assert.Contains(cause, Assert.Throws<DeclarationException>(declare).Message);
        Fails("nothing to run", () => new Command("a") { Commands = [new("empty")] });
        Fails("nothing to run", () => new CommandTree(new Command("empty")));
        Fails("called 'x'", () =>
            new Command("a") { Commands = [Lines.Leaf("x"), Lines.Leaf("y") with { Aliases = ["x"] }] }
        );
        Fails("no subcommand 'y'", () =>
            new CommandTree(new Command("a") { Default = "y", Commands = [Lines.Leaf("x")] })
        );
        var cycle = new Dictionary<string, IReadOnlyList<string>> { ["x"] = ["y", "1"], ["y"] = ["x"] };
        Fails("x -> y -> x", () => new Command("a") { Shortcuts = cycle });
        Fails("gives no Version", () => new Command("a") { Options = [new Option<Version>("--release")] });
        Fails("async", () => new Command("a") { Action = async _ => await Task.Yield() });
    }
}

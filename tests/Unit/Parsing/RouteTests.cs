namespace CliTree.Tests.Parsing;

public sealed class RouteTests
{
    private static readonly Option Shared = new("--force");

    private static readonly CommandTree Acme = new(
        new Command("acme")
        {
            Options = [new("-v, --verbose"), new("--config-name <text>"), new("--about  [local]")],
            Shortcuts = new Dictionary<string, IReadOnlyList<string>>
            {
                ["up"] = ["deploy", "--env", "prod"],
                ["again"] = ["up"],
            },
            Commands =
            [
                Lines.Leaf("deploy", "--env <dev|prod|test>", "<service>", "[<count:int>]") with
                {
                    Aliases = ["ship", "--deploy"],
                },
                Lines.Leaf("test") with
                {
                    Options = [Shared],
                },
                new("db")
                {
                    Options = [new("--url <uri>")],
                    Default = "status",
                    Commands = [Lines.Leaf("status"), Lines.Leaf("migrate") with { Options = [Shared] }],
                },
                new("repo") { Arguments = [new("<name:red|blue>")], Commands = [Lines.Leaf("show", "[<path>]")] },
                Lines.Leaf("notes", "[<words>...]") with
                {
                    Commands = [Lines.Leaf("list")],
                },
            ],
        }
    );

    [Theory]
    [InlineData("deploy web", "deploy: | web")]
    [InlineData("SHIP web 2", "deploy: | web 2")]
    [InlineData("--deploy web", "deploy: | web")]
    [InlineData("-v deploy web", "deploy: verbose | web")]
    [InlineData("deploy web -v", "deploy: verbose | web")]
    [InlineData("--config-name deploy test", "test: config-name=deploy")]
    [InlineData("--env prod deploy web", "deploy: env=prod | web")]
    [InlineData("--env test deploy web", "deploy: env=test | web")]
    [InlineData("--force test", "test: force")]
    [InlineData("--force db -v migrate", "db migrate: force verbose")]
    [InlineData("db:migrate --force", "db migrate: force")]
    [InlineData("db", "db status:")]
    [InlineData("db --url pg://x/", "db status: url=pg://x/")]
    [InlineData("again web", "deploy: env=prod | web")]
    [InlineData("up web --env dev", "deploy: env=dev | web")]
    [InlineData("repo red show", "repo show: | red")]
    [InlineData("notes list", "notes list:")]
    [InlineData("notes a list", "notes: | a list")]
    public void A_line_reaches_its_command(string line, string parsed) => Assert.Equal(parsed, Acme.Say(line));

    [Theory]
    [InlineData("deploy", "Missing <service>.\nUsage: acme deploy [options] <service> [<count>]")]
    [InlineData("deploy a 1 b", "Unexpected argument 'b'.")]
    [InlineData("deploy a b", "Invalid value 'b' for <count>")]
    [InlineData("deploy -- web", "Missing <service>.")]
    [InlineData("test --url x", "Unknown flag --url.")]
    [InlineData("--about test", "Unknown flag --about.")]
    [InlineData("repo green show", "Invalid value 'green' for <name>")]
    public void A_misuse_exits_80(string line, string message) => Assert.StartsWith(message, Acme.Refuse(line));

    [Theory]
    [InlineData("deplo", "'acme deploy'")]
    [InlineData("db migrat", "'acme db migrate'")]
    [InlineData("status", "'acme db status'")]
    public void An_unknown_command_exits_81_with_a_suggestion(string line, string meant) =>
        Assert.Contains(meant, Acme.Refuse(line, 81));

    [Theory]
    [InlineData("d", "db deploy")]
    [InlineData("-v db m", "migrate")]
    [InlineData("up web --", "--verbose --config-name")]
    [InlineData("repo ", "red blue")]
    [InlineData("repo red ", "show")]
    [InlineData("db migrate --f", "--force")]
    [InlineData("deploy --env=t", "--env=test")]
    public void Tab_follows_the_same_road(string line, string offered) => Assert.Equal(offered, Acme.Tab(line));

    [Fact]
    public void Help_is_never_blocked_by_what_the_line_lacks()
    {
        var tree = new CommandTree(
            new Command("a")
            {
                Options = [new("--token <text>  [required]")],
                Initialize = _ => throw new CliTreeException("No", "no"),
                Commands = [Lines.Leaf("x", "<thing>")],
            }
        );
        Assert.All(["", "help", "help x", "x --help", "x --bogus -h"], line =>
            Assert.Contains("USAGE", tree.Say(line))
        );
        Assert.StartsWith("Missing --token", tree.Refuse("x 1"));
    }

    [Theory]
    [InlineData("mon", ": | mon")]
    [InlineData("FRI wed", ": | fri wed")]
    [InlineData("", "Missing")]
    [InlineData("mon wed fri", "Expected at most 2 value(s) for <day>, but got 3.")]
    [InlineData("sun", "Invalid value 'sun'")]
    public void Literal_words_have_least_and_most_counts(string line, string outcome)
    {
        var tree = new CommandTree(Lines.Leaf("a", "<day:mon|wed|fri>...  [most: 2]"));
        Assert.StartsWith(outcome, outcome[0] == ':' ? tree.Say(line) : tree.Refuse(line));
        Assert.Equal("", tree.Tab("mon wed "));
    }
}

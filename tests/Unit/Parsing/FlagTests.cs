namespace CliTree.Tests.Parsing;

public sealed class FlagTests
{
    private static readonly CommandTree Tar = new(
        Lines.Leaf(
            "tar",
            "-x",
            "-v, --verbose  [count]",
            "-V",
            "-f, --file <name>",
            "-n, --number <float>",
            "--color  [default: true]",
            "--dry-run",
            "--no-cache",
            "--cache",
            "-t, --tag <name>...",
            "--xv",
            "-1",
            "[<rest>...]"
        )
    );

    [Theory]
    [InlineData("--file a", "file=a")]
    [InlineData("--file=a=b", "file=a=b")]
    [InlineData("--file=", "file=")]
    [InlineData("-f a", "file=a")]
    [InlineData("-f=a", "file=a")]
    [InlineData("-fa", "file=a")]
    [InlineData("-file a", "file=a")]
    [InlineData("--f a", "file=a")]
    [InlineData("-File:a:b", "file=a:b")]
    [InlineData("-DryRun", "dry-run")]
    [InlineData("-vxf a", "file=a verbose=1 x")]
    [InlineData("-vxf=a", "file=a verbose=1 x")]
    [InlineData("-vvv --verbose", "verbose=4")]
    [InlineData("--verbose=2 -v", "verbose=3")]
    [InlineData("--dry-run=false", "")]
    [InlineData("--dry-run -DryRun:no", "")]
    [InlineData("-t a --tag b,c", "tag=a,b,c")]
    [InlineData("-f a -f b", "file=b")]
    [InlineData("-n -1.5 -2", "number=-1.5 | -2")]
    [InlineData("a -x - b", "x | a - b")]
    [InlineData("a -- -x -- b", "| a -- -x -- b")]
    public void Each_form_of_flag_is_read(string line, string values) =>
        Assert.Equal($": color {values}".TrimEnd(), Tar.Say(line));

    [Theory]
    [InlineData("-xv", ": color xv", "a whole name beats a cluster")]
    [InlineData("-V", ": V color", "one letter keeps its case")]
    [InlineData("--no-cache", ": color no-cache", "a declared name beats a negation")]
    [InlineData("--no-color", ":", "a negation beats the default")]
    [InlineData("-1", ": 1 color", "a declared digit beats a negative number")]
    [InlineData("-fx", ": color file=x", "the rest of a cluster is the value")]
    [InlineData("--file --unknown", ": color file=--unknown", "a value may look like a flag that does not exist")]
    [InlineData("-x true", ": color x | true", "a switch never takes the next word")]
    public void One_reading_wins(string line, string values, string rule) =>
        Assert.True(values == Tar.Say(line), $"{rule}, but got '{Tar.Say(line)}'");

    [Theory]
    [InlineData("--file", "--file needs a value")]
    [InlineData("--file -x", "--file needs a value")]
    [InlineData("--file -- a", "--file needs a value")]
    [InlineData("--fiel a", "Unknown flag --fiel. Did you mean '--file'?")]
    [InlineData("-xq", "Unknown flag -xq.")]
    [InlineData("--dry", "Unknown flag --dry. Did you mean '--dry-run'?")]
    [InlineData("--dry-run=maybe", "Invalid value 'maybe' for --dry-run: expected true or false.")]
    [InlineData("-n 1,5", "Invalid value '1,5' for --number: expected a number such as 1.5.")]
    [InlineData("-n x -n 1", "Invalid value 'x' for --number")]
    public void A_misused_flag_is_named_with_the_usage_line(string line, string cause)
    {
        var message = Tar.Refuse(line);
        Assert.StartsWith(cause, message);
        Assert.Contains("\nUsage: tar [options] [<rest>...]", message);
    }

    [Fact]
    public void A_value_comes_from_the_line_then_the_first_variable_that_is_set_then_the_default()
    {
        var tree = new CommandTree(
            Lines.Leaf("a", "--env <dev|prod>  [default: dev] [env: FIRST, SECOND]", "--tag <int>...  [env: TAGS]")
        );
        Surroundings With(params (string, string)[] variables) =>
            Lines.Nowhere with
            {
                Variables = variables.ToDictionary(),
            };
        Assert.Equal(": env=dev", tree.Say(""));
        Assert.Equal(": env=prod tag=1,2", tree.Say("", With(("SECOND", "PROD"), ("TAGS", "1, 2"))));
        Assert.Equal(": env=dev", tree.Say("", With(("FIRST", "dev"), ("SECOND", "prod"))));
        Assert.Equal(": env=dev", tree.Say("--env dev", With(("FIRST", "nonsense"))));
        Assert.Contains(
            "(from FIRST): expected one of dev, prod. Did you mean 'prod'?",
            tree.Refuse("", surroundings: With(("FIRST", "prd")))
        );
    }

    [Fact]
    public void Options_that_exclude_each_other_are_refused_together_and_drop_out_of_Tab()
    {
        var tree = new CommandTree(
            Lines.Leaf(
                "a",
                "--json  [excludes: --yaml, width]",
                "--yaml",
                "--width <int>  [default: 80]",
                "--name <text>"
            )
        );
        Assert.StartsWith("--json cannot be given with --yaml.", tree.Refuse("--yaml --json"));
        Assert.Equal(": json", tree.Say("--json"));
        Assert.Equal(": width=80 yaml", tree.Say("--json=false --yaml"));
        Assert.Equal("--name", tree.Tab("--json --"));
        Assert.Equal("--width", tree.Tab("--yaml --name x --"));
    }

    [Fact]
    public void Unknown_flags_and_surplus_words_can_be_let_through() =>
        Assert.Equal(
            ": v | a ? --other=1 b -z",
            new CommandTree(Lines.Leaf("a", "-v", "<one>") with { AllowUnknown = true }).Say("--other=1 a -v b -z")
        );
}

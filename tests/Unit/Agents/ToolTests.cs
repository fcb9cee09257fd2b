using CliTree.Agents;
using CliTree.Configuration;
using CliTree.Data;
using CliTree.Parsing;
using CsCheck;

namespace CliTree.Tests.Agents;

public sealed class ToolTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("db *", "db deep x|db migrate")]
    [InlineData("db", "db deep x|db migrate")]
    [InlineData("DB:mig*", "db migrate")]
    [InlineData("*", "db deep x|db migrate|dbx")]
    [InlineData("config *", "")]
    [InlineData("short", "")]
    [InlineData("secret *", "")]
    public void A_pattern_chooses_no_hidden_or_built_in_command_and_no_shortcut(string pattern, string expected)
    {
        Array.ForEach(["db/migrate", "db/deep/x", "dbx", "secret/inside"], name => sandbox.Script(name));
        sandbox.Script("db/quiet", "# HIDDEN");
        sandbox.Write("clitree.yaml", "hidden: [secret]\nshortcuts: { short: db quiet }");

        var names = Catalog(pattern).All().Select(node => node.FullName);

        Assert.Equal(expected, string.Join('|', names));
        Assert.Null(Catalog(pattern).Find(["secret", "inside"]));
        Assert.Null(Catalog(pattern).Find(["config", "list"]));
    }

    [Fact]
    public void An_untrusted_project_neither_has_tools_nor_chooses_any()
    {
        sandbox.Script("tools/own");
        sandbox.Script("tools/other");
        sandbox.Script(".acme/commands/cloned");
        sandbox.Write(".acme/commands/clitree.yaml", "mcp: ['*']");
        var options = new TreeOptions
        {
            Paths = [sandbox.PathOf("tools")],
            ProjectCommands = true,
            Mcp = ["own", "cloned"],
        };
        var root = new CommandTree("acme", options).Root(sandbox.Surroundings());

        Assert.NotNull(root.Find("cloned"));
        Assert.Equal(["own"], new ToolCatalog(root).All().Select(node => node.Name));
    }

    [Fact]
    public void Names_suit_every_client_and_are_never_shared()
    {
        Array.ForEach(["db/migrate", "db_migrate", "v1.2 é.sh", new string('n', 80), "plain"], name =>
            sandbox.Script(name)
        );

        var names = ToolNames.Of([.. Catalog("*").All()]).ConvertAll(tool => tool.Name);

        Assert.All(names, name => Assert.Matches("^[A-Za-z0-9_-]{1,64}$", name));
        Assert.Equal(5, names.Distinct().Count());
        Assert.Contains("plain", names);
        Assert.DoesNotContain("db_migrate", names);
    }

    [Theory]
    [InlineData(
        "--env <dev|prod>  Where [default: dev]",
        """{"type":"string","enum":["dev","prod"],"description":"Where","default":"dev"}"""
    )]
    [InlineData("--ratio <float>  [min: 0.5] [max: 2]", """{"type":"number","minimum":0.5,"maximum":2}""")]
    [InlineData("--name <text>  [min: 2] [pattern: ^a+$]", """{"type":"string","minLength":2,"pattern":"^a+$"}""")]
    [InlineData(@"--id <text>  [pattern: \A\d+\z]", """{"type":"string","description":"(matches \\A\\d+\\z)"}""")]
    [InlineData("--force", """{"type":"boolean"}""")]
    [InlineData("-v  [count]", """{"type":"integer"}""")]
    [InlineData("--wait <duration>", """{"type":"string","description":"(a duration such as 1h30m or 01:30:00)"}""")]
    [InlineData("<ids:int>...  [most: 3]", """{"type":"array","items":{"type":"integer"},"maxItems":3}""")]
    public void A_declaration_becomes_its_schema(string declaration, string expected)
    {
        var schema = (DataRecord)ToolJson.Parse(ToolCard.Of("x", Embedded(Lines.Leaf("x", declaration))).InputSchema)!;

        Assert.Equal(expected, Assert.Single(((DataRecord)schema["properties"]!).Values)!.ToString());
    }

    [Fact]
    public void Secrets_and_the_flags_of_the_configuration_are_no_inputs()
    {
        var login = Lines.Leaf("login", "--token <text>  [default: hunter2]", "--user <text>");
        var root = new Command("acme")
        {
            Commands = [login],
            Config = new ConfigOptions { Flags = true },
            Settings =
            [
                new Setting("login.token") { Secret = true, Flag = null },
                new Setting("editor") { UserOnly = true },
            ],
        };
        var node = new CommandTree(root).Root(sandbox.Surroundings()).Find("login")!;

        Assert.Equal(["user"], ToolInput.Of(node).Select(input => input.Key));
        Assert.DoesNotContain("hunter2", ToolCard.Of("login", node).ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{"file": "--output=x"}""", "would read it as a flag")]
    [InlineData("""{"o": "-utput"}""", "would read it as a flag")]
    [InlineData("""{"file": "$HOME/x"}""", "environment variable")]
    [InlineData("""{"file": "a\u0000b"}""", "zero character")]
    [InlineData("""{"file": ["a", "b"]}""", "not a list")]
    [InlineData("""{"file": {"a": 1}}""", "must be a path")]
    [InlineData("""{"fiel": "a"}""", "Did you mean 'file'?")]
    [InlineData("""{"count": 1}""", "only together with 'file'")]
    public void A_value_that_a_program_could_misread_is_refused(string input, string cause)
    {
        sandbox.Script(
            "show",
            "# SUMMARY: Show\n# OPTION: -o <text>\n# ARGUMENT: [<file:path>]\n# ARGUMENT: [<count:int>]"
        );

        var refusal = Assert.Throws<UsageException>(() => Line(Catalog("*").Find(["show"])!, input));

        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Flags_are_among_the_words_of_an_undeclared_command_unless_it_only_reads()
    {
        sandbox.Script("free");
        sandbox.Script("look", "# READONLY");
        const string Input = """{"args": ["--output=x"]}""";

        Assert.Equal("acme free --output=x", Line(Catalog("*").Find(["free"])!, Input).ToString());
        Assert.Throws<UsageException>(() => Line(Catalog("*").Find(["look"])!, Input));
    }

    [Fact]
    public void A_value_never_selects_a_subcommand()
    {
        var node = Embedded(Lines.Leaf("show", "<name>") with { Commands = [Lines.Leaf("purge")] });
        var line = Line(node, """{"name": "purge"}""");

        Assert.Throws<UsageException>(() => line.Check(Route.Find(node.Lineage[0], line.Words)));
    }

    [Fact]
    public void A_switch_is_turned_off_only_where_it_would_be_on()
    {
        sandbox.Script("run", "# OPTION: --cache  [default: true]\n# OPTION: --force\n# OPTION: -v  [count]");

        var line = Line(Catalog("*").Find(["run"])!, """{"cache": false, "force": false, "v": 2}""");

        Assert.Equal("acme run --no-cache -v -v", line.ToString());
    }

    [Fact]
    public void Any_text_arrives_as_the_value_that_it_was_given_for()
    {
        var leaf = Lines.Leaf("x", "--name <text>", "-s <text>", "--tag <text>...", "--force", "<words>...");
        var node = Embedded(leaf);
        var piece = Gen.OneOfConst(
            "-",
            "--",
            "force",
            "name",
            "s",
            "=",
            ":",
            " ",
            "help",
            "h",
            "a,b",
            "'",
            "\n",
            "x",
            "1"
        );
        var text = piece.Array[0, 4].Select(pieces => string.Concat(pieces));

        Seeded.Check(Gen.Select(text, text, text.Array[1, 3], text.Array[1, 3]), sample =>
        {
            var (name, letter, tags, words) = sample;
            var input = new Dictionary<string, object?>
            {
                ["name"] = name,
                ["s"] = letter,
                ["tag"] = tags,
                ["words"] = words,
            };
            var line = Line(node, JsonValues.ToText(input, indented: false));

            var read = node.Tree.Resolve(line.Words, sandbox.Surroundings());

            Assert.Equal(name, read.Options["name"]);
            Assert.Equal(letter, read.Options["s"]);
            Assert.Equal(tags, (object[])read.Options["tag"]!);
            Assert.Equal(false, read.Options["force"]);
            Assert.Equal(words, read.Arguments);
        });
    }

    [Fact]
    public void A_cut_never_splits_a_character_or_an_object_and_keeps_the_end_of_the_errors()
    {
        var text = new ToolOutput(limit: 8, (_, _) => { });
        text.Text("abcdefgé"u8);
        text.Errors("first, last"u8);
        var objects = new ToolOutput(limit: 8, (_, _) => { });
        Array.ForEach(["[1,2]", "[3,4]", "5"], json => objects.Item(System.Text.Encoding.UTF8.GetBytes(json)));

        Assert.Equal(["abcdefg", "stderr:\nst"], text.ToResult(0, null).Texts.Take(2));
        Assert.Contains(
            """results":[[1,2]],"truncated""",
            objects.ToResult(0, null).Structured,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("3.0", "acme x --count 3")]
    [InlineData("1e2", "acme x --count 100")]
    [InlineData("-2.00", "acme x --count=-2")]
    [InlineData("3.5", "acme x --count 3.5")]
    public void A_number_with_no_fraction_is_an_integer(string number, string line) =>
        Assert.Equal(line, Line(Embedded(Lines.Leaf("x", "--count <int>")), $$"""{"count": {{number}}}""").ToString());

    [Theory]
    [InlineData(53, 0)]
    [InlineData(54, 1)]
    public void A_check_warns_of_a_name_that_a_clients_prefix_makes_too_long(int length, int warnings)
    {
        sandbox.Script(new string('n', length), "# SUMMARY: Do it");
        var tree = new CommandTree("acme", new TreeOptions { Paths = [sandbox.Root], Mcp = ["*"] });

        Assert.Equal(warnings, tree.Test(sandbox.Surroundings()).Count(problem => problem.Id == "ToolNameTooLong"));
    }

    [Fact]
    public void Output_that_is_no_text_keeps_its_bytes()
    {
        var output = new ToolOutput(limit: 8, (_, _) => { });
        output.Text([0xFF, 0x00]);

        Assert.Equal("""{"exitCode":0,"outputBase64":"/wA="}""", output.ToResult(0, null).Structured);
    }

    private static ToolLine Line(CommandNode node, string input) => new(node, (DataRecord)ToolJson.Parse(input)!);

    private CommandNode Embedded(Command command) =>
        new CommandTree(new Command("acme") { Commands = [command] }).Root(sandbox.Surroundings()).Find(command.Name)!;

    private ToolCatalog Catalog(string pattern) =>
        new(
            new CommandTree("acme", new TreeOptions { Paths = [sandbox.Root], Mcp = [pattern] }).Root(
                sandbox.Surroundings()
            )
        );
}

using System.Reflection;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using CliTree.Branches.Keg;
using CliTree.Discovery;
using CliTree.Export;
using Json.Schema;

namespace CliTree.Tests.Export;

public sealed class OpenCliTests
{
    private const string Compiler = """
        {"opencli": "0.1", "info": {"title": "cc", "version": "1"},
         "arguments": [{"name": "kind", "acceptedValues": ["lib", "exe"]}],
         "options": [
           {"name": "-race"},
           {"name": "/nologo"},
           {"name": "/out", "aliases": ["-o"], "arguments": [{"name": "to", "acceptedValues": ["here"]}]},
           {"name": "--map", "arguments": [{"name": "from"}, {"name": "to", "acceptedValues": ["x", "y"]}]},
           {"name": "--size", "arguments": [{"name": "n", "arity": {"minimum": 2, "maximum": 2}}]},
           {"name": "plain"}]}
        """;

    // The specification's own package carries the schema, as the one raw string of its parser.
    private static readonly Lazy<JsonSchema> Published = new(() =>
    {
        var attributes = typeof(OpenCliTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var package = attributes.Single(attribute => attribute.Key == "OpenCliSources").Value!;
        var parser = Path.Join(package, "contentFiles/cs/net8.0/External/OpenCli/Internal/OpenCliParser.cs");
        return JsonSchema.FromText(File.ReadAllText(parser).Split("\"\"\"")[1]);
    });

    [Fact]
    [UnsupportedOSPlatform("wine", "the schema is in a folder that Wine cannot see")]
    public void Every_kind_of_declaration_is_exported_as_the_published_schema_wants()
    {
        string[] declarations =
        [
            "-t, --tag <text>...  Repeated [env: TAGS]",
            "-v  Counted [count]",
            "--env <dev|prod>  [default: dev] [hidden]",
            "--port <int>  [min: 1] [max: 9] [required]",
            "<first>",
            "[<files:path>...]  [least: 0]",
        ];
        var root = new Command("acme", "Tools")
        {
            Commands = [Lines.Leaf("ship", declarations), new KegBranch().Create(), Described()],
        };

        var document = Export(new CommandTree(root));

        Assert.True(Published.Value.Evaluate(document).IsValid);
        var ship = document["commands"]!.AsArray().Single(command => (string?)command!["name"] == "ship")!;
        var arity = ship["arguments"]![1]!["arity"]!;
        Assert.Equal("""{"minimum":0}""", arity.ToJsonString());

        arity["maximum"] = null;
        Assert.False(Published.Value.Evaluate(document).IsValid);
    }

    [Theory]
    [InlineData("-r", "-race")]
    [InlineData("--", "--map --size --plain")]
    [InlineData("--no", "")]
    [InlineData("/", "/nologo /out")]
    [InlineData("/nologo ", "lib exe")]
    [InlineData("/out ", "here")]
    [InlineData("/out:here ", "lib exe")]
    [InlineData("-race --map a ", "x y")]
    [InlineData("--map a x ", "lib exe")]
    [InlineData("--map=a ", "x y")]
    [InlineData("--map a -race ", "lib exe")]
    [InlineData("--size 1 ", "")]
    [InlineData("--size 1 2 ", "lib exe")]
    public void Tab_follows_a_programs_own_options(string line, string offered) =>
        Assert.Equal(offered, new CommandTree(Described()).Tab(line));

    [Fact]
    public void Help_spells_them_as_declared()
    {
        var tree = new CommandTree(new Command("acme") { Commands = [Described()] });

        var lines = tree.Say("help cc").Split('\n', StringSplitOptions.TrimEntries);

        string[] labels = ["-race", "/nologo", "-o, /out <to>", "--map <from> <to>", "--size <n> <n>", "--plain"];
        Assert.Equal(labels, lines.Intersect(labels));
    }

    [Fact]
    public void An_export_keeps_them_so()
    {
        var exported = Export(new CommandTree(Described()));
        var again = new CommandTree(Described(exported.ToJsonString()));

        Assert.Equal("/nologo /out", again.Tab("/"));
        Assert.Equal("-race", again.Tab("-r"));
        Assert.Equal("x y", again.Tab("--map a "));
    }

    private static JsonNode Export(CommandTree tree) =>
        JsonNode.Parse(TreeExport.Write(tree.Root(Lines.Nowhere), ExportFormat.OpenCli))!;

    private static Command Described(string json = Compiler)
    {
        var program = new Command("cc") { Program = new ExternalProgram("cc") };
        return SelfDescription.Read(json, program, levels: 5, (leaf, _, _) => leaf);
    }
}

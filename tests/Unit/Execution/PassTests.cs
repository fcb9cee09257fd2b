using CliTree.Tests.Discovery;

namespace CliTree.Tests.Execution;

public sealed class PassTests : IDisposable
{
    private const string Declared = """
            options:
              - '-n, --count <int>  How many [default: 10] [env: COUNT]'
              - '-e, --expr <text>...'
              - '-f, --force'
              - '-v, --verbose  [count]'
            arguments: ['[<revs>...]  [input]']
        """;

    private readonly ScriptFolder folder = new ScriptFolder().Executable(
        "_lib/say",
        "#!/bin/sh\nfor a; do printf '[%s]' \"$a\"; done; echo"
    );

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("['--max={count}', '{revs}']", "", "[--max=10]")]
    [InlineData("['--max={count}', '{revs}']", "a -n 3 b", "[--max=3][a][b]")]
    [InlineData("['r/{revs}/{count}']", "a b", "[r/a/10][r/b/10]")]
    [InlineData("[[-e, '{expr}'], end]", "-e a -e b", "[-e][a][-e][b][end]")]
    [InlineData("[[-e, '{expr}'], end]", "", "[end]")]
    [InlineData("[[-n, '{count}']]", "-n -5", "[-n][-5]")]
    [InlineData("['{force}', '{force?-F}', '--is={force}']", "-f", "[--force][-F][--is=true]")]
    [InlineData("['{force}', '{force?-F}', '--is={force}']", "", "[--is=false]")]
    [InlineData("['{verbose?-v}', '--level={verbose}']", "-vv", "[-v][-v][--level=2]")]
    [InlineData("['{expr?--regex}', '--e={expr}']", "--expr=-a --expr=b", "[--regex][--e=-a][--e=b]")]
    [InlineData("[x, ['--', '{--}']]", "-- -a b", "[x][--][-a][b]")]
    [InlineData("[x, ['--', '{--}']]", "", "[x]")]
    [InlineData("[['--', '{expr}']]", "--expr=-a --expr=b", "[--][-a][b]")]
    [InlineData("['{{{count}}}', '{{}}', '']", "", "[{10}][{}][]")]
    [InlineData("['{revs}']", "{count} -", "[{count}][-]")]
    public void Checked_values_take_the_place_of_the_typed_words(string pass, string line, string words) =>
        Assert.Equal(words, folder.Say(Tree(pass), "x " + line));

    [Fact]
    public void Values_come_from_the_pipeline_the_environment_and_a_group()
    {
        var tree = Tree("['{count}', '{revs}', '--in={zone}']", top: "options: ['--zone <text>  [default: eu]']");
        var host = new MemoryHost(
            folder.Surroundings with
            {
                Variables = new Dictionary<string, string>(folder.Surroundings.Variables) { ["COUNT"] = "7" },
            }
        )
        {
            Input = ["HEAD~1", "two words; $(id)"],
        };
        tree.Run(["x"], host);
        Assert.Equal("[7][HEAD~1][two words; $(id)][--in=eu]", Assert.Single(host.Results));
        Assert.Empty(host.Messages);
    }

    [Theory]
    [InlineData("['{expr}']", "--expr=--output=x", "would take it for a flag")]
    [InlineData("[[-e, '{expr}']]", "--expr=-x", "would take it for a flag")]
    [InlineData("['{revs}']", "-5", "would take it for a flag")]
    [InlineData("['{revs}']", "a -- b", "no words after --")]
    public void A_value_cannot_become_a_flag_and_no_word_is_lost(string pass, string line, string message) =>
        Assert.Contains(message, Tree(pass).Refuse("x " + line, surroundings: folder.Surroundings));

    [Theory]
    [InlineData("['{cuont}']", "is no option or argument of 'acme x'. Did you mean 'count'?")]
    [InlineData("['{revs}={expr}']", "both repeat")]
    [InlineData("['{count']", "a brace that holds no name")]
    [InlineData("['a}']", "a brace that holds no name")]
    [InlineData("[{count}]", "quote one that starts with '{'")]
    public void A_mistake_is_the_manifests_with_its_line(string pass, string message)
    {
        var tree = Tree(pass);
        var problem = Assert.Single(folder.Problems(tree, "ManifestFault")).Message;
        Assert.Contains("clitree.yaml:5: ", problem);
        Assert.Contains(message, problem);

        var host = new MemoryHost(folder.Surroundings);
        Assert.NotEqual(0, tree.Run(["x"], host));
        Assert.Empty(host.Results);
    }

    [Fact]
    public void Undeclared_words_need_a_place()
    {
        Assert.Equal("[a][b][end]", folder.Say(Tree("['{args}', end]", declared: ""), "x a b"));
        Assert.Contains(
            "Unexpected argument 'a'",
            Tree("[end]", declared: "").Refuse("x a", surroundings: folder.Surroundings)
        );
    }

    [Fact]
    public void Help_is_the_entrys_own() => Assert.Contains("How many", folder.Say(Tree("['{count}']"), "x --help"));

    [Fact]
    public void Without_pass_the_words_are_as_typed_and_lost_values_are_told()
    {
        var tree = Tree(pass: null);
        Assert.Equal("[-n][3][{count}]", folder.Say(tree, "x -n 3 {count}"));

        var host = new MemoryHost(folder.Surroundings) { Input = ["HEAD~1"] };
        tree.Run(["x"], host);
        Assert.Contains("Add '{revs}' to 'pass'", Assert.Single(host.Messages));
        Assert.Equal(["--count", "<revs>"], LostValues(tree));
    }

    [Fact]
    public void A_configured_value_is_told_too()
    {
        folder.Plain("../.config/acme/config.yaml", "x: { force: true }");
        Assert.Contains("--force", LostValues(Tree(pass: null)));
    }

    [Fact]
    public void A_typed_value_that_pass_leaves_out_is_told()
    {
        var tree = Tree("['{count}', '{revs}', '{verbose}', '{expr}']");
        Assert.Contains("--force", Assert.Single(tree.Run("x -f", 0, folder.Surroundings).Messages));
        Assert.Equal(["--force"], LostValues(tree));
    }

    [Theory]
    [InlineData("--env <text>  Where [choises: a]", "<dev|prod>")]
    [InlineData("--env <text>  Where [requird]", "Did you mean [required]?")]
    [InlineData("--env <text>  Where [input]", "is for arguments")]
    [InlineData("--env <text>  Where [default: a] [beta]", "only at the end")]
    [InlineData("--env <text>  Where [beta] [unit: ms] [complete]", null)]
    public void A_note_that_is_near_a_known_one_is_a_finding(string option, string? advice)
    {
        var found = folder.Problems(Tree(pass: null, declared: $"    options: ['{option}']"), "UnknownNote");
        Assert.Equal(advice is null ? 0 : 1, found.Count);
        Assert.All(found, problem => Assert.Contains(advice!, problem.Message));
    }

    private IEnumerable<string> LostValues(CommandTree tree) =>
        folder
            .Problems(tree, "ValueNotPassed")
            .Select(problem => problem.Message.Split(" of ")[1].Split(' ')[0])
            .Order(StringComparer.Ordinal);

    private CommandTree Tree(string? pass, string top = "", string declared = Declared) =>
        folder
            .Plain(
                "clitree.yaml",
                $"{top}\ncommands:\n  x:\n    exec: ./_lib/say\n{(pass is null ? "" : $"    pass: {pass}")}\n{declared}"
            )
            .Tree();
}

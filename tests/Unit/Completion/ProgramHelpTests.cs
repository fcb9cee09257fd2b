using CliTree.Discovery;
using CliTree.Tests.Discovery;

namespace CliTree.Tests.Completion;

public sealed class ProgramHelpTests : IDisposable
{
    private const string Tool = """
        #!/bin/sh
        echo "$*" >> "$0.log"
        case "$*" in
        --help) cat >&2 <<'E'; exit 2;;
        Keep boxes in order

        Usage: box [OPTIONS] COMMAND

        Options:
          --color <auto|never>  When to use colour

        Commands:
          open   Open a box
          close  Close a box
        E
        'open --help') printf 'Usage: box open [OPTIONS]\n\nOptions:\n  --gently  With care\n';;
        *) echo "ran $*";;
        esac
        """;

    private readonly ScriptFolder folder = new ScriptFolder().Executable("_lib/box", Tool);

    private string[] Calls =>
        File.Exists(Path.Join(folder.Root, "_lib/box.log"))
            ? File.ReadAllLines(Path.Join(folder.Root, "_lib/box.log"))
            : [];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Each_level_is_asked_once_and_only_if_its_help_lists_it()
    {
        var tree = Tree("exec: ./_lib/box, complete: help");
        Assert.Equal("close open", Tab(tree, "box "));
        Assert.Equal("--color", Tab(tree, "box --c"));
        Assert.Equal("auto never", Tab(tree, "box --color "));
        Assert.Equal(["--help"], Calls);

        Assert.Equal("--gently", Tab(tree, "box open --g"));
        Assert.Equal("", Tab(tree, "box burn --g"));
        Assert.Equal("--gently", Tab(Tree("exec: ./_lib/box, complete: help"), "box open --g"));
        Assert.Equal(["--help", "open --help"], Calls);
    }

    [Theory]
    [InlineData("./_lib/box")]
    [InlineData("[sh, tools/_lib/box]")]
    public void A_changed_file_is_asked_again(string exec)
    {
        var tree = Tree($"exec: {exec}, complete: help");
        Assert.Equal("--color", Tab(tree, "box --c"));
        folder.Executable("_lib/box", Tool.Replace("--color", "--colouring", StringComparison.Ordinal));
        Assert.Equal("--colouring", Tab(tree, "box --c"));
    }

    [Fact]
    public void It_gives_the_summary_and_the_pages_and_a_run_asks_nothing()
    {
        var tree = Tree("exec: ./_lib/box, complete: help");
        Assert.Equal("ran open x", folder.Say(tree, "box open x"));
        Assert.Equal(["open x"], Calls);

        Assert.Contains("Keep boxes in order", folder.Say(tree, ""));
        Assert.Contains("When to use colour", folder.Say(tree, "help box"));
        Assert.Contains("With care", folder.Say(tree, "help box open"));
        Assert.NotEqual(0, tree.Run(["help", "box", "burn"], new MemoryHost(folder.Surroundings)));
        Assert.Equal(["open x", "--help", "open --help"], Calls);
    }

    [Theory]
    [InlineData("exec: ./_lib/box", ProbeMode.Auto)]
    [InlineData(
        "exec: ./_lib/box, complete: help, options: ['--at <text>  [complete: ./_lib/box list]']",
        ProbeMode.Never
    )]
    public void Nothing_is_run_without_consent(string entry, ProbeMode mode)
    {
        var tree = Tree(entry, mode);
        Assert.Equal("", Tab(tree, "box --c") + Tab(tree, "box --at "));
        folder.Say(tree, "");
        folder.Say(tree, "help box");
        tree.Run(["help", "box", "open"], new MemoryHost(folder.Surroundings));
        Assert.Empty(Calls);
    }

    [Fact]
    public void A_help_in_Cobras_words_switches_to_that_protocol()
    {
        folder.Executable(
            "_lib/box",
            """
            #!/bin/sh
            if [ "$1" = __complete ]; then printf 'live\n:4\n'; exit; fi
            printf 'Available Commands:\n  open   Open\n\nUse "box [command] --help" for more information about a command.\n'
            """
        );
        Assert.Equal("live", Tab(Tree("exec: ./_lib/box, complete: help"), "box "));
    }

    [Fact]
    public void A_note_offers_a_programs_lines_with_no_shell()
    {
        var tree = Tree("""exec: ./_lib/box, arguments: ['<what>  It [complete: ./_lib/box "a  b" $(id) *]']""");
        Assert.Equal("ran a  b $(id) *", Tab(tree, "box r"));
    }

    [Fact]
    public void A_note_in_a_script_works_and_a_missing_program_is_a_finding()
    {
        folder.Executable(
            "go",
            "#!/bin/sh\n# OPTION: --to <text>  Where [complete: printf 'eu\\tEurope\\r\\nus\\n']\n# ARGUMENT: <x>  It [complete: no-such-lister]"
        );
        var tree = folder.Tree();
        Assert.Equal("--to=eu --to=us", Tab(tree, "go --to="));
        Assert.Contains(
            "Tab has no values for <x>",
            Assert
                .Single(tree.Test(folder.Surroundings), problem =>
                    problem.Message.Contains("no-such-lister", StringComparison.Ordinal)
                )
                .Message
        );
    }

    private string Tab(CommandTree tree, string line) => tree.Tab(line, folder.Surroundings);

    private CommandTree Tree(string entry, ProbeMode mode = ProbeMode.Auto) =>
        folder.Plain("clitree.yaml", $"commands:\n  box: {{ {entry} }}").Tree(new TreeOptions { Probe = mode });
}

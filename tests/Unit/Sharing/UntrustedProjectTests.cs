using CliTree.Discovery;
using CliTree.Export;

namespace CliTree.Tests.Sharing;

public sealed class UntrustedProjectTests : SharingTest
{
    private const string Commands = "shop/.acme/commands/";
    private const int CannotRun = 126;

    private static readonly string[] Words = ["build", "b", "web serve", "sub", "report", "say", "go", "kn", "team"];

    private readonly List<string> loaded = [];

    public UntrustedProjectTests()
    {
        Tree = NewTree(
            new TreeOptions
            {
                ProjectCommands = true,
                Probe = ProbeMode.Always,
                FindBranch = Branch,
            }
        );
        var mark = $"touch '{Marker}'";
        Box.Script(
            Commands + "build",
            $"# OPTION: --to <a|b>\n# ANSWERS: --summary --help --complete\n{mark}; echo built"
        );
        Box.Script(Commands + "web/serve", mark);
        Box.Script(Commands + "sub.exoskeleton", mark);
        Box.Script(Commands + "_lib/run", mark);
        Box.Write(Commands + "report.py", "");
        Box.Write(
            Commands + "clitree.yaml",
            """
            summary: Not the tree's
            default: build
            options: ['--danger']
            settings: { planted: yes }
            config: { file: planted.yaml }
            interpreters: { py: ./_lib/run }
            sources: [{ git: ../../../origin, as: team }]
            shortcuts: { go: hello }
            commands:
              build: { aliases: b, complete: cobra, summary: '{{config.planted}}' }
              say: { exec: ./_lib/run, completer: ./_lib/run }
              kn: { branch: keg }
            """
        );
        GoTo("shop");
    }

    private string Marker => Box.PathOf("ran");

    [Fact]
    public void Nothing_runs_or_loads_until_the_project_is_trusted()
    {
        new Repository(Box).Publish("lint", "linted");

        LookEverywhere();
        Assert.All(Words, word => AssertHas("run: acme trust", Refuse(word, CannotRun)));

        Assert.False(File.Exists(Marker));
        Assert.Empty(loaded);
        Assert.False(Directory.Exists(Box.PathOf(".local/state/acme")));

        // The same looks do reach the project once it is trusted.
        Run("trust");
        LookEverywhere();
        Assert.True(File.Exists(Marker));
        Assert.NotEmpty(loaded);
        Assert.Equal("linted", Say("team lint"));
    }

    [Fact]
    public void A_stand_in_keeps_nothing_that_leads_to_the_project()
    {
        var standIns = TreeWalk.Below(Tree.Root(Here)).Where(node => node.Command.Kind == CommandKind.Untrusted);

        Assert.Equal(Words.Except(["b"]).Order(), standIns.Select(node => node.FullName));
        Assert.All(standIns, node =>
            Assert.True(
                node.Command is { Program: null, HostTarget: null, Describe: null, Completer: null, Expansion: null }
            )
        );
    }

    [Fact]
    public void Its_manifest_changes_nothing_of_the_tree()
    {
        Box.Script("tools/web/start", "echo started");
        Box.Write(Commands + "web/clitree.yaml", "default: serve\ndeprecated: Gone\noptions: ['--x <v> [required]']");

        AssertLacks("Not the tree's", Say(""));
        AssertLacks("danger", Say("help hello") + Tab("hello --"));
        AssertLacks("planted", Say("") + Say("config list") + Say("config file"));
        Assert.Equal("started", Say("web start"));
        Assert.Equal("", Messages("web start"));
        AssertHas("USAGE", Say("web"));
    }

    [Fact]
    public void The_menu_names_the_commands_and_the_cure()
    {
        Assert.Matches(@"PROJECT \(NOT TRUSTED\)\n +build.* To use it, run: acme trust", Say(""));
        Assert.Equal("report", Tab("rep"));
    }

    [Fact]
    public void The_cure_names_the_folder_when_a_nearer_project_has_no_commands()
    {
        Box.Write("shop/web/.acme/config.yaml", "");
        GoTo("shop/web");

        Assert.EndsWith("run: acme trust ..", Refuse("build", CannotRun), StringComparison.Ordinal);
        Run("trust ..");
        Assert.Equal("built", Say("build"));
    }

    [Theory]
    [InlineData("y", 0)]
    [InlineData(" YES ", 0)]
    [InlineData("", CannotRun)]
    [InlineData("no", CannotRun)]
    [InlineData("yes?", CannotRun)]
    public void A_run_asks_and_only_yes_trusts(string answer, int exitCode)
    {
        var host = new MemoryHost(Here);
        host.Answers.Enqueue(answer);

        Assert.Equal(exitCode, Tree.Run(["build", "--to", "a"], host));
        Assert.Equal(exitCode == 0, File.Exists(Marker));
        Assert.Equal(exitCode == 0, Say("trust --list").Length > 0);
    }

    [Theory]
    [InlineData("")]
    [InlineData("hello")]
    [InlineData("typo")]
    [InlineData("web")]
    [InlineData("build --help")]
    [InlineData("help build")]
    public void No_other_line_asks(string line)
    {
        var host = new MemoryHost(Here);
        host.Answers.Enqueue("y");

        Tree.Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries), host);

        Assert.Single(host.Answers);
    }

    [Fact]
    public void The_trees_own_contracts_and_hooks_do_not_meet_its_files()
    {
        var hooks = new TreeHooks { Identified = context => loaded.Add(context.Command.Name) };
        Tree = NewTree(
            new TreeOptions
            {
                ProjectCommands = true,
                Contracts = [new RecordingContract(loaded), .. Contracts.Default],
                Hooks = hooks,
            }
        );

        AssertHas("is not trusted", Messages(""));
        Refuse("build", CannotRun);

        Assert.Equal(["hello"], loaded.Distinct());
    }

    [Fact]
    public void A_link_is_not_followed()
    {
        Box.Script("elsewhere/secret");
        Directory.CreateSymbolicLink(Box.PathOf(Commands + "out"), Box.PathOf("elsewhere"));
        Directory.CreateDirectory(Box.PathOf("blog/.acme"));
        Directory.CreateSymbolicLink(Box.PathOf("blog/.acme/commands"), Box.PathOf("elsewhere"));
        Assert.Equal("", Tab("out se"));

        GoTo("blog");

        Assert.Equal("", Tab("se"));
        AssertHas("run: acme trust", Messages(""));
    }

    [Fact]
    public async Task A_manifest_that_is_a_pipe_does_not_block_the_menu()
    {
        using var mkfifo = System.Diagnostics.Process.Start("mkfifo", Box.PathOf(Commands + "web/clitree.yaml"));
        await mkfifo.WaitForExitAsync();

        AssertHas("serve", await Task.Run(() => Say("web")).WaitAsync(TimeSpan.FromSeconds(30)));
    }

    [Fact]
    public void No_file_of_the_project_grants_trust_and_the_variable_does()
    {
        Box.Write("shop/.acme/config.yaml", "trust: { folder: ., list: true }\ntrusted: true");
        Box.Write("shop/.acme/trusted-projects", $"0\t{Box.PathOf("shop")}\n");
        Refuse("build", CannotRun);

        SetVariable("CLITREE_TRUST", Box.Root);

        Assert.Equal("built", Say("build"));
    }

    private Command Branch(string name)
    {
        loaded.Add(name);
        return Lines.Leaf(name);
    }

    private void LookEverywhere()
    {
        string[] lines = ["--help", "help --search x", "config list", "typo"];
        foreach (var line in Words.Select(word => $"help {word}").Concat(lines))
        {
            Tree.Run(line.Split(' '), new MemoryHost(Here));
        }

        foreach (var word in Words)
        {
            Tab($"{word} ");
            Tab($"{word} --");
        }

        Tree.Test(Here);
        TreeExport.Write(Tree.Root(Here), ExportFormat.OpenCli);
    }

    private sealed class RecordingContract(List<string> seen) : ICommandContract
    {
        public string Name => "recording";

        public Command? Recognize(FoundFile file)
        {
            seen.Add(file.Name);
            return null;
        }
    }
}

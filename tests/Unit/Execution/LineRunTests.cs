using System.Diagnostics;
using System.Globalization;
using CliTree.Execution;

namespace CliTree.Tests.Execution;

public sealed class LineRunTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    private CommandTree Folder => new("acme", new TreeOptions { Paths = [sandbox.Root] });

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void A_program_gets_each_item_before_the_next_one_exists()
    {
        sandbox.Script("note", "while read -r line; do touch \"got-$line\"; done");
        IEnumerable<object?> Items()
        {
            yield return "first";
            Assert.True(Eventually(() => File.Exists(sandbox.PathOf("got-first"))));
            yield return "second";
        }

        var host = new MemoryHost(sandbox.Surroundings()) { Input = Items() };

        Assert.Equal(0, Folder.Run(["note"], host));
        Assert.True(File.Exists(sandbox.PathOf("got-second")));
    }

    [Fact]
    public void Pushed_input_runs_between_the_same_hooks_as_pulled_input()
    {
        var steps = new List<string>();
        var root = new Command("acme")
        {
            Before = _ => steps.Add("before"),
            After = context => steps.Add($"after {context.ExitCode}"),
        };
        sandbox.Script("copy", "cat; exit 4");
        var tree = new CommandTree("acme", new TreeOptions { Paths = [sandbox.Root] }, root);
        var pulling = new MemoryHost(sandbox.Surroundings()) { Input = ["a", "b"] };
        var pushing = new MemoryHost(sandbox.Surroundings());

        Assert.Equal(4, tree.Run(["copy"], pulling));
        using var run = tree.NewRun(pushing);
        run.ExpectInput();
        run.Begin(["copy"]);
        run.Process("a");
        run.Process("b");

        Assert.Equal(4, run.End());
        Assert.Equal(["a", "b"], pulling.Results);
        Assert.Equal(["a", "b"], pushing.Results);
        Assert.Equal(["before", "after 4", "before", "after 4"], steps);
    }

    [Fact]
    public void A_wrapper_may_run_the_program_twice()
    {
        sandbox.Script("hello", "echo hello");
        var twice = new TreeHooks { Around = (_, next) => next() + next() };
        var tree = new CommandTree("acme", new TreeOptions { Paths = [sandbox.Root], Hooks = twice });

        Assert.Equal("hello\nhello", tree.Say("hello", sandbox.Surroundings()));
    }

    [Fact]
    public void An_embedded_command_s_values_stay_out_of_the_environment()
    {
        Dictionary<string, string?> variables = [];
        var login = Lines.Leaf("login", "--token <text>") with
        {
            Action = context => variables = RunVariables.Of(context),
        };

        new CommandTree(new Command("acme") { Commands = [login] }).Run("login --token hunter2");

        Assert.Equal("login", variables["CLITREE_COMMAND"]);
        Assert.DoesNotContain("hunter2", variables.Values);
    }

    [Fact]
    public void A_run_that_is_given_up_ends_the_program_s_children_too()
    {
        sandbox.Script("spawn", "sleep 600 & echo $! > child.tmp; mv child.tmp child; wait");
        int child;
        using (var run = Folder.NewRun(new MemoryHost(sandbox.Surroundings())))
        {
            run.Begin(["spawn"]);
            Assert.True(Eventually(() => File.Exists(sandbox.PathOf("child"))));
            child = int.Parse(File.ReadAllText(sandbox.PathOf("child")), CultureInfo.InvariantCulture);
            Assert.True(IsRunning(child));
        }

        Assert.True(Eventually(() => !IsRunning(child)));
    }

    private static bool Eventually(Func<bool> condition) => SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(30));

    // An orphan stays a zombie where nothing reaps it.
    private static bool IsRunning(int id)
    {
        var start = new ProcessStartInfo("ps", ["-o", "stat=", "-p", $"{id}"]) { RedirectStandardOutput = true };
        using var ps = Process.Start(start)!;
        return ps.StandardOutput.ReadToEnd().Trim() is [not 'Z', ..];
    }
}

using CliTree.Parsing;
using Toolbox;

namespace CliTree.Tests.Commands;

public sealed class EmbeddingTests
{
    [Fact]
    public void Typed_handles_are_read_without_casts()
    {
        var day = new Option<DayOfWeek>("--day");
        var limit = new Option<int?>("--limit");
        var loud = new Option<bool>("--loud");
        var level = new Option<int>("-v  [count]");
        var release = new Option<Version>("--release")
        {
            Type = new DataType<Version>("version", "a version", (text, _) => Version.Parse(text)),
        };
        var waits = new Argument<TimeSpan>("[<wait>...]");
        var tree = new CommandTree(
            new Command("a")
            {
                Options = [day, limit, loud, level, release],
                Arguments = [waits],
                Action = context =>
                    context.Write(
                        (
                            context.Get(day),
                            context.Get(limit),
                            context.Get(loud),
                            context.Get(level),
                            context.Get(release).Minor,
                            context.GetAll(waits).Sum(wait => wait.TotalMinutes)
                        )
                    ),
            }
        );
        Assert.Equal(
            (DayOfWeek.Friday, (int?)null, true, 2, 10, 90.0),
            Assert.Single(tree.Run("--day friday --loud -vv --release 1.10 1h 30m").Results)
        );
        Assert.Contains("expected a version", tree.Refuse("--release x"));
    }

    [Fact]
    public void One_branch_stands_anywhere_in_several_trees_and_as_a_root()
    {
        var branch = new Command("tools")
        {
            Commands =
            [
                new("where")
                {
                    Action = context =>
                        context.Write(
                            $"{context.Command.CommandLine} {context.Command.DottedPath} {context.Command.DashedPath}"
                        ),
                },
            ],
        };
        var nested = new CommandTree(new Command("big") { Commands = [new("deep") { Commands = [branch] }, branch] });
        Assert.Equal("big deep tools where .deep.tools.where deep-tools-where", nested.Say("deep tools where"));
        Assert.Equal("big tools where .tools.where tools-where", nested.Say("tools where"));
        Assert.Equal("tools where .where where", new CommandTree(branch).Say("where"));
    }

    [Fact]
    public void A_subtree_under_its_own_name_keeps_the_options_and_hooks_above_it()
    {
        var whole = new CommandTree(
            new Command("acme")
            {
                Options = [new("-v")],
                Before = context => context.Write("before"),
                Commands = [new("db") { Commands = [Lines.Leaf("dump", "[<table>...]")] }],
            }
        );
        var part = new CommandTree(
            "dump",
            new TreeOptions { LeadingArguments = ["dump", "users"] },
            Subtree.Of(whole.Root(Lines.Nowhere).Find("db")!)
        );
        Assert.Equal("before\ndump: v | users orders", part.Say("orders -v"));
    }

    [Fact]
    public void Hooks_run_in_order_and_a_failure_of_the_action_outranks_theirs()
    {
        Action<CommandContext> Say(string text) => context => context.Write($"{text} {context.ExitCode}");
        var leaf = new Command("x")
        {
            Initialize = Say("init x"),
            Before = Say("before x"),
            Action = _ => throw new CliTreeException("Broke", "It broke.") { ExitCode = 70 },
            After = _ => throw new InvalidOperationException(),
        };
        var hooks = new TreeHooks
        {
            Identified = Say("identified"),
            Around = (context, next) =>
            {
                context.Write("around");
                return next();
            },
        };
        var host = new CommandTree(
            new Command("a")
            {
                Initialize = Say("init"),
                Before = Say("before"),
                After = Say("after"),
                Commands = [leaf],
            },
            new TreeOptions { Hooks = hooks }
        ).Run("x", 70);
        Assert.Equal(
            ["around", "identified 0", "init 0", "init x 0", "before 0", "before x 0", "after 70"],
            host.Results
        );
        Assert.Equal("It broke.", Assert.Single(host.Errors).Message);
    }

    [Fact]
    public void A_cancelled_run_exits_130()
    {
        using var stop = new CancellationTokenSource();
        var host = new MemoryHost { Cancellation = stop.Token };
        var tree = new CommandTree(
            new Command("a")
            {
                Action = context =>
                    context.WriteAll(
                        Enumerable
                            .Range(1, 9)
                            .Select(number =>
                            {
                                if (number == 3)
                                {
                                    stop.Cancel();
                                }
                                return number;
                            })
                    ),
            }
        );
        Assert.Equal(130, tree.Run([], host));
        Assert.Equal([1, 2], host.Results);
    }

    [Fact]
    public void WhatIf_holds_a_change_back()
    {
        var tree = new CommandTree(
            new Command("a")
            {
                Options = [Option.WhatIf],
                Action = context => context.Write(context.ShouldProcess("it", "Remove")),
            }
        );
        Assert.Equal(("True", "False"), (tree.Say(""), tree.Say("-WhatIf")));
    }

    [Fact]
    public void The_example_runs_with_no_console()
    {
        using var sandbox = new Sandbox();
        sandbox.Write("empty.txt", "");
        var tree = new CommandTree(new ToolboxBranch().Create());
        var host = new MemoryHost(sandbox.Surroundings()) { Input = ["empty.txt"] };
        Assert.Equal(0, tree.Run(["hash"], host));
        Assert.StartsWith("E3B0C442", Assert.IsType<Checksum>(Assert.Single(host.Results)).Hash);
        Assert.Contains("missing.txt", tree.Refuse("hash missing.txt", 66, sandbox.Surroundings()));
    }

    [Fact]
    public void A_console_program_runs_scripts_without_PowerShell()
    {
        using var sandbox = new Sandbox();
        sandbox.Script("tools/upper", "tr a-z A-Z; echo \"$CLITREE_COMMAND\" >&2; exit 3");
        using StringWriter output = new(),
            errors = new();
        var tree = new CommandTree("acme", new TreeOptions { Paths = [sandbox.PathOf("tools")] });
        Assert.Equal(
            3,
            tree.Run(["upper"], new TextHost(output, errors, sandbox.Surroundings()) { Input = ["quiet"] })
        );
        Assert.Equal(("QUIET", "upper"), (output.ToString().Trim(), errors.ToString().Trim()));
    }
}

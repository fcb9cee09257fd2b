using CliTree.Completion;

namespace CliTree.Tests.Commands;

/// <summary>What the Go libraries document, each in CliTree's terms. docs/parsing.md lists what differs.</summary>
public sealed class PeerBehaviourTests
{
    [Fact]
    public void Flaggy_takes_any_flag_at_any_position_through_nested_subcommands()
    {
        var tree = new CommandTree(
            new Command("app")
            {
                Version = "1.0.3",
                Options = [new("-y, --yes")],
                Commands =
                [
                    new("outer")
                    {
                        Options = [new("-t, --title <text>")],
                        Commands = [Lines.Leaf("inner", "-s, --size <int>", "--peer <ip>...")],
                    },
                ],
            }
        );
        Assert.Equal(
            "outer inner: peer=10.0.0.1,::1 size=5 title=a yes -- tail",
            tree.Say("outer --size=5 inner -t a -y -peer 10.0.0.1 --peer=::1 -- tail")
        );
        Assert.Equal("app 1.0.3", tree.Say("--version"));
        Assert.Contains("Did you mean 'app outer'?", tree.Refuse("outre", 81));
    }

    [Fact]
    public void Flaggy_puts_a_subcommand_after_a_positional_value()
    {
        var tree = new CommandTree(
            Lines.Leaf("app", "<host>  [leading]", "[<port:port>]") with
            {
                Commands = [Lines.Leaf("ping", "[<times:int>]")],
            }
        );
        Assert.Equal(("ping: | db 3", ": | db 80"), (tree.Say("db ping 3"), tree.Say("db 80")));
    }

    [Fact]
    public void Bonzai_seeks_by_alias_hides_commands_and_falls_to_a_default()
    {
        var tree = new CommandTree(
            new Command("z")
            {
                Default = "say",
                Commands =
                [
                    Lines.Leaf("say", "[<words>...]"),
                    Lines.Leaf("delete") with
                    {
                        Aliases = ["rm", "d"],
                    },
                    Lines.Leaf("defunct") with
                    {
                        Hidden = true,
                    },
                ],
            }
        );
        Assert.Equal(
            ("delete:", "defunct:", "say: | a b", "d delete"),
            (tree.Say("rm"), tree.Say("defunct"), tree.Say("a b"), tree.Tab("d"))
        );
    }

    [Theory]
    [InlineData("[<n>...]  [least: 2]", "1", "at least 2")]
    [InlineData("[<n>...]  [most: 1]", "1 2", "at most 1")]
    [InlineData("[<n>...]  [least: 2] [most: 2]", "", "exactly 2")]
    [InlineData("-x", "1", "Unexpected argument")]
    [InlineData(@"<n>...  [pattern: ^\d+$]", "1 two", "'two'")]
    public void Bonzai_counts_and_matches_arguments(string declared, string line, string cause) =>
        Assert.Contains(cause, new CommandTree(Lines.Leaf("z", declared)).Refuse(line));

    [Fact]
    public void Bonzai_lets_a_command_complete_itself() =>
        Assert.Equal(
            "a-1",
            new CommandTree(
                Lines.Leaf("z", "[<n>...]") with
                {
                    Completer = request => Completions.Of([$"a-{request.Words[0]}", "b"]),
                }
            ).Tab("1 a")
        );

    [Fact]
    public void Star_never_runs_a_command_without_its_parameters_and_groups_by_tag()
    {
        var tree = new CommandTree(
            new Command("s")
            {
                Commands =
                [
                    Lines.Leaf("put", "--key <text>  [required]", "--ttl <int64>  [default: 60]") with
                    {
                        Tags = ["Writing"],
                    },
                ],
            }
        );
        Assert.Empty(tree.Run("put", 80).Results);
        Assert.Equal("put: key=k ttl=60", tree.Say("put --key k"));
        Assert.Matches(@"WRITING\s+put", tree.Say(""));
    }

    [Fact]
    public void Console_reads_global_options_from_the_environment_and_sets_an_exit_code()
    {
        var name = new Option<string>("-n, --name <NAME>  [env: GREET_NAME]");
        var tree = new CommandTree(
            new Command("c")
            {
                Options = [name],
                Commands = [new("greet") { Action = context => context.ExitCode = context.Get(name).Length }],
            }
        );
        Assert.Empty(
            tree.Run(
                "greet",
                3,
                Lines.Nowhere with
                {
                    Variables = new Dictionary<string, string> { ["GREET_NAME"] = "Ada" },
                }
            ).Errors
        );
    }

    [Fact]
    public void Alf_shows_the_usage_when_an_action_asks() =>
        Assert.Equal(
            "Usage: alf x <thing>",
            new CommandTree(
                new Command("alf")
                {
                    Commands = [Lines.Leaf("x", "<thing>") with { Action = _ => throw new UsageException() }],
                }
            ).Refuse("x 1")
        );

    [Fact]
    public void Click_shares_root_state_and_keeps_passthrough_apart()
    {
        var tree = new CommandTree(
            new Command("demo")
            {
                Initialize = context => context.State["host"] = "local",
                Commands =
                [
                    new("host") { Action = context => context.Write(context.State["host"]) },
                    Lines.Leaf("exec", "<words>..."),
                ],
            }
        );
        Assert.Equal(
            ("local", "exec: | build target -- --watch"),
            (tree.Say("host"), tree.Say("exec build target -- --watch"))
        );
    }

    [Fact]
    public void Conf_shares_one_checked_option_between_modes_and_the_default()
    {
        var even = new Option("-n <int>  [default: 12]")
        {
            Check = value => (int)value % 2 == 0 ? (int)value / 2 : throw new FormatException("it must be even"),
        };
        var tree = new CommandTree(
            Lines.Leaf("conf") with
            {
                Options = [even],
                Commands = [Lines.Leaf("one") with { Options = [even] }],
            }
        );
        Assert.Equal((": n=6", "one: n=18"), (tree.Say(""), tree.Say("one -n 36")));
        Assert.StartsWith("Invalid value '3' for -n: it must be even.", tree.Refuse("one -n 3"));
    }

    [Fact]
    public void P9c_ignores_letter_case_and_follows_a_chain_of_defaults()
    {
        var tree = new CommandTree(
            new Command("pod")
            {
                Default = "node",
                Commands =
                [
                    new("node")
                    {
                        Default = "run",
                        Commands = [Lines.Leaf("run", "--listen <host:port=11047>", "--auto-ports")],
                    },
                ],
            }
        );
        Assert.Equal(
            ("node run:", "node run: auto-ports listen=Unspecified/a:11047"),
            (tree.Say(""), tree.Say("NODE -LISTEN=a --AutoPorts"))
        );
    }
}

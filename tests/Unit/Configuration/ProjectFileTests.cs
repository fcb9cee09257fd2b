using System.Diagnostics;
using System.Runtime.Versioning;
using CliTree.Configuration;
using CliTree.Trust;
using CsCheck;

namespace CliTree.Tests.Configuration;

public class ProjectFileTests : ConfiguredTree
{
    private const string Purge = """
        # OPTION: --path <string>  What to delete [default: ./tmp]
        # OPTION: -f, --force  Do not ask
        echo $CLITREE_OPT_PATH $CLITREE_OPT_FORCE $ACME_PURGE_FORCE $ACME_PURGE_YES
        """;

    [Theory]
    [InlineData("tool: {CMD: x}")]
    [InlineData("tool: null")]
    [InlineData("tool: flat")]
    [InlineData("tool.cmd: x")]
    public void A_project_cannot_get_round_user_only(string project)
    {
        Sandbox.Write("tools/clitree.yaml", "settings: {tool.cmd: {userOnly: true}}");
        Sandbox.Script("tools/run", "# CONFIG: tool\necho $ACME_TOOL_CMD");
        User("tool: {cmd: mine}");
        Project(project);

        var host = Attempt("run");

        Assert.Equal(["mine"], host.Results);
        Assert.Contains("is ignored, because a project cannot set it", Assert.Single(host.Messages));
    }

    [Fact]
    public void No_generated_project_changes_a_user_only_value()
    {
        Sandbox.Write(
            "tools/clitree.yaml",
            """
            settings:
              tool.cmd: { userOnly: true }
              tool.shell: { userOnly: true, default: sh, env: ACME_RUN_SHELL }
              tool.unset: { userOnly: true }
              hooks: { userOnly: true, type: any }
              jobs[].cmd: { userOnly: true }
            """
        );
        Sandbox.Script(
            "tools/run",
            "# CONFIG: .\nenv | grep -E '^ACME_(TOOL_(CMD|UNSET)|RUN_SHELL|HOOKS_.*|JOBS)=' | sort"
        );
        User("tool: {cmd: mine}\nhooks: {cmd: mine}\njobs: [{cmd: mine}]");
        var expected = Run("run");
        Assert.Equal(4, expected.Length);

        Seeded.Check(Gen.Int, 150, seed =>
        {
            var text = GeneratedMap(new Random(seed), depth: 0);
            Project(text);
            var host = Attempt("run");
            var bound = Config.Bind<Everything>();

            Assert.True(
                host.Results.SequenceEqual(expected),
                string.Join('\n', [text, .. host.Results, .. host.Errors])
            );
            Assert.True(bound.Tool is { Cmd: "mine", Shell: "sh", Unset: null }, text);
        });
    }

    [Fact]
    public void A_guard_holds_for_a_command_elsewhere_that_reads_everything_and_for_an_inherited_option()
    {
        var hook = new Option<string>("--hook <string>  What runs");
        var run = new Command("run")
        {
            Action = context => context.WriteAll([context.Get(hook), context.Config.Get()!.ToString()]),
        };
        var tool = new Command("my-tool") { Settings = [new("cmd") { UserOnly = true }], Action = _ => { } };
        Tree = new CommandTree(
            new Command("acme")
            {
                Options = [hook],
                Settings = [new("hook") { UserOnly = true }],
                Commands = [run, tool],
            }
        );
        User("hook: mine");
        Project("run: {hook: x}\nMy_Tool: {cmd: x}");
        Assert.Equal(["mine", """{"hook":"mine"}"""], Run("run"));

        Project("My_Tool: {cmd: x}" + string.Concat(Enumerable.Range(0, 100).Select(number => $"\nblank{number}:")));
        Assert.Equal(["mine", """{"hook":"mine"}"""], Run("run"));

        Project("");
        Export("ACME_MY_TOOL_CMD", "x");
        Assert.Equal(["mine", """{"hook":"mine"}"""], Run("run"));
    }

    [Fact]
    public void Where_a_manifest_is_unreadable_a_project_sets_nothing()
    {
        Sandbox.Write("tools/db/clitree.yaml", "settings: {dump.cmd: {userOnyl: true}}");
        Sandbox.Script("tools/db/dump", "echo $ACME_DB_DUMP_CMD");
        User("db: {dump: {cmd: mine}}");
        Project("db: {dump: {cmd: x}}");

        var host = Attempt("db", "dump");

        Assert.Equal(["mine"], host.Results);
        Assert.Contains(host.Messages, message => message.Contains("come from your own file only"));
    }

    [Fact]
    public void A_root_that_runs_by_itself_fails_closed_too()
    {
        Sandbox.Write("tools/clitree.yaml", "settings: [");
        Tree = new CommandTree("acme", Tree.Options, new Command("acme") { Action = _ => { } });
        User("token: hunter2");
        Project("hook: x");

        Assert.Equal([Setting.Mask], Config.Entries().Select(entry => entry.Value));
    }

    [Fact]
    public void No_setting_becomes_the_variable_that_grants_trust()
    {
        Sandbox.Script("tools/run", "# CONFIG: trust\necho \"[$CLITREE_TRUST]\"");
        Sandbox.Write("project/.clitree/config.yaml", "trust: /");
        Tree = new CommandTree("clitree", Tree.Options);

        Assert.Equal(["[]"], Run("run"));
    }

    [Fact]
    public void An_untrusted_project_skips_no_question_and_one_warning_names_what_it_sets()
    {
        Sandbox.Script("tools/purge", Purge);
        Project("purge: {path: ./data, force: true}");

        var host = Attempt("purge");

        Assert.Equal(["./data false"], host.Results);
        Assert.StartsWith(
            $"'{ProjectFile}' is not trusted. It sets --path to './data'. "
                + "Ignored, as it would skip a question: purge.force. To trust it, run: ",
            Assert.Single(host.Messages)
        );
        Assert.Empty(Attempt("purge", "--path", "x", "--force").Errors);

        Trust();
        host = Attempt("purge");
        Assert.Equal(["./data true true"], host.Results);
        Assert.Empty(host.Messages);
    }

    [Theory]
    [InlineData("purge: {FORCE: true}")]
    [InlineData("purge.force: true")]
    [InlineData("purge: {yes: true}")]
    public void No_other_spelling_skips_the_question(string project)
    {
        Sandbox.Script("tools/purge", Purge);
        Project(project);

        var host = Attempt("purge");

        Assert.Equal(["./tmp false"], host.Results);
        Assert.Contains("skip a question", Assert.Single(host.Messages));
    }

    [Theory]
    [InlineData("-y, --assume-yes", "", "wipe: {assume-yes: true}", false)]
    [InlineData("--no-confirm", "", "no-confirm: true", false)]
    [InlineData("--confirm", "wipe: {confirm: true}", "wipe: {confirm: false}", true)]
    [InlineData("--confirm", "wipe: {confirm: true}", "wipe: null", true)]
    [InlineData("--verbose", "", "verbose: true", true)]
    public void An_embedded_command_s_inherited_options_follow_the_same_rule(
        string flags,
        string user,
        string project,
        bool expected
    )
    {
        var option = new Option<bool>(flags);
        var wipe = new Command("wipe") { Action = context => context.Write(context.Get(option)) };
        Tree = new CommandTree(new Command("acme") { Options = [option], Commands = [wipe] });
        User(user);
        Project(project);

        var host = Attempt("wipe");

        Assert.Equal([expected], host.Results);
        Assert.Contains("is not trusted", Assert.Single(host.Messages));
    }

    [Fact]
    public void Settings_and_options_that_the_line_gives_raise_no_warning()
    {
        Sandbox.Script("tools/purge", "# CONFIG: db.host\n" + Purge);
        Project("db: {host: theirs}\npurge: {path: ./data}");
        Assert.Empty(Attempt("purge", "--path", "x").Messages);
    }

    [Fact]
    public void Help_shows_the_value_that_would_apply()
    {
        Sandbox.Script("tools/purge", Purge);
        User("token: hunter2");
        Project("purge: {path: ./data, force: true}");

        var help = string.Join('\n', Run("help", "purge"));

        Assert.Contains($"[default: ./tmp] [now: ./data from {ProjectFile}:1]", help);
        Assert.Contains($"[now: ******** from {UserFile}:1]", help);
        Assert.DoesNotContain("now: true", help);
        Trust();
        Assert.Contains(Run("help", "purge"), line => line.Contains("Do not ask [now: true"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("config.yaml")]
    public void Another_user_s_file_is_passed_over_until_its_folder_is_allowed(string owned)
    {
        Sandbox.Write(".acme/config.yaml", "from: above");
        Project("from: theirs\nclitree: {safeDirectories: '*'}");
        if (!GiveAway(Path.Join(Path.GetDirectoryName(ProjectFile), owned)))
        {
            return;
        }

        var host = Attempt("config", "get", "from");

        Assert.Equal(["above"], host.Results);
        Assert.Contains(
            $"add '{Sandbox.PathOf("project")}' to the list clitree.safeDirectories",
            Assert.Single(host.Messages)
        );
        Assert.Equal("ForeignProject", Assert.Single(Tree.Test(Surroundings)).Id);
        foreach (
            var (entry, from) in (ValueTuple<string, string>[])
                [("~/project/", "theirs"), ("~/*", "theirs"), ("*", "theirs"), ("~/pro", "above"), ("..", "above")]
        )
        {
            User($"clitree: {{safeDirectories: ['{entry}']}}");
            Assert.Equal([from], Run("config", "get", "from"));
        }

        Trust();
        Assert.Equal(["theirs"], Run("config", "get", "from"));
    }

    [Fact]
    [UnsupportedOSPlatform("wine", "Wine makes no links")]
    public void A_link_to_another_user_s_file_is_passed_over_and_not_written()
    {
        var own = Sandbox.Write("theirs.yaml", "from: theirs");
        var theirs = GiveAway(own) ? own : "/etc/hosts";
        Directory.CreateDirectory(Sandbox.PathOf("project/src/.acme"));
        File.CreateSymbolicLink(Sandbox.PathOf("project/src/.acme/config.yaml"), theirs);
        User("from: mine");

        var host = Attempt("config", "get", "from");

        Assert.Equal(["mine"], host.Results);
        Assert.Contains("is passed over, because another user", Assert.Single(host.Messages));
        Assert.Contains("not written either", Failure("config", "set", "a", "1", "--scope", "project", "-WhatIf"));
    }

    // Only root can give a file away.
    private static bool GiveAway(string path)
    {
        if (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess)
        {
            return false;
        }

        using var chown = Process.Start("chown", ["4242", path]);
        chown.WaitForExit();
        return true;
    }

    private static string GeneratedMap(Random random, int depth)
    {
        string[] names =
        [
            "tool",
            "TOOL",
            "Tool",
            "cmd",
            "CMD",
            "c-m-d",
            "shell",
            "unset",
            "un_set",
            "tool_cmd",
            "tool-unset",
            "tool.cmd",
            "tool.CMD",
            "toolécmd",
            "run",
            "run_shell",
            "hooks",
            "HOOKS",
            "hooks_x",
            "hooks.cmd",
            "jobs",
            "JOBS",
            "0",
            "<<",
        ];
        var keys = random.GetItems(names, 3).Distinct();
        return $"{{{string.Join(", ", keys.Select(key => $"'{key}': {GeneratedValue(random, depth + 1)}"))}}}";
    }

    private static string GeneratedValue(Random random, int depth) =>
        random.Next(depth > 2 ? 4 : 8) switch
        {
            0 => "null",
            1 => "[]",
            2 or 3 => "theirs",
            4 => $"[{GeneratedMap(random, depth)}]",
            _ => GeneratedMap(random, depth),
        };

    private void Trust()
    {
        var store = new TrustStore("acme", Surroundings, new Limits());
        store.Approve(store.Find(Sandbox.PathOf("project")));
    }

    private sealed class Everything
    {
        public ToolSettings? Tool { get; set; }
    }

    private sealed class ToolSettings
    {
        public string? Cmd { get; set; }

        public string? Shell { get; set; }

        public string? Unset { get; set; }
    }
}

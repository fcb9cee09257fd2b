using System.Runtime.Versioning;
using CliTree.Configuration;
using CliTree.Parsing;

namespace CliTree.Tests.Configuration;

public class CommandSettingsTests : ConfiguredTree
{
    [Fact]
    public void An_option_falls_back_to_the_section_at_its_path_layer_by_layer()
    {
        Sandbox.Script(
            "tools/db/migrate",
            "# OPTION: --env <dev|test|staging|prod|own>  Where [default: dev] [env: TARGET]\necho $CLITREE_OPT_ENV"
        );
        Assert.Equal(["dev"], Run("db", "migrate"));
        Assert.Equal(["dev"], Run("config", "get", "db.migrate.env"));
        User("env: prod\ndb: {migrate: {env: test}}");
        Assert.Equal(["test"], Run("db", "migrate"));
        Export("ACME_DB_MIGRATE_ENV", "staging");
        Assert.Equal(["staging"], Run("db", "migrate"));
        Export("TARGET", "own");
        Assert.Equal(["own", "own"], [.. Run("db", "migrate"), .. Run("config", "get", "db.migrate.env")]);
        Assert.Equal(["prod"], Run("db", "migrate", "--env", "prod"));
    }

    [Fact]
    public void A_user_only_setting_takes_nothing_from_a_project_or_the_environment()
    {
        Sandbox.Write("tools/clitree.yaml", "settings:\n  hook: { userOnly: true }");
        Sandbox.Script("tools/run", "# CONFIG: hook\n# OPTION: --now  At once\necho \"[$ACME_HOOK]\"");
        Project("hook: cloned");
        Export("ACME_HOOK", "ambient");
        Assert.Equal(["[]"], Run("run"));
        Assert.Equal(
            ProjectFile + ":1: hook is ignored, because a project cannot set it.",
            Assert.Single(Tree.Test(Surroundings), problem => problem.Source == ProjectFile).Message
        );
        Assert.Contains("cannot be set for a project", Failure("config", "set", "hook", "x", "--scope", "project"));
        Assert.DoesNotContain(
            "ACME_HOOK",
            string.Concat([.. Run("help"), .. Run("config", "explain", "hook"), Failure("config", "get", "hook")])
        );

        User("hook: own");
        Assert.Equal(["[own]", "[once]"], [.. Run("run"), .. Run("run", "--hook", "once")]);
    }

    [Fact]
    public void A_project_that_clears_a_section_clears_its_options()
    {
        Sandbox.Script("tools/deploy", "# OPTION: --region <string>  Where [default: eu]\necho $CLITREE_OPT_REGION");
        User("deploy: {region: us}");
        Project("deploy: null");
        Assert.Equal(["eu"], Run("deploy"));
    }

    [Fact]
    public void An_option_s_declaration_checks_reads_and_writes_and_feeds_tab()
    {
        Sandbox.Script("tools/deploy", "# OPTION: --env <dev|prod>  Where");
        Assert.StartsWith("Invalid value 'x' for deploy.env", Failure("config", "set", "deploy.env", "x"));
        Assert.Equal(["dev", "prod"], Tab("config", "set", "deploy.env", ""));
        User("deploy:\n  env: x");
        Assert.StartsWith(UserFile + ":2: Invalid value 'x' for deploy.env", Failure("deploy"));
    }

    [Fact]
    public void An_inherited_option_takes_the_strongest_layer_and_then_the_nearest_section()
    {
        var level = new Option<int>("--level <int>  How much");
        Tree = new CommandTree(
            new Command("acme")
            {
                Options = [level],
                Commands = [new Command("run") { Action = context => context.Write(context.Get(level)) }],
            }
        );
        User("level: 1");
        Assert.Equal(["1"], Run("run"));
        User("level: 1\nrun: {level: 2}");
        Assert.Equal(["2"], Run("run"));
        Project("level: 3");
        Assert.Equal(["3"], Run("run"));
    }

    [Fact]
    public void A_project_cannot_switch_on_a_built_in_s_flags_or_add_commands()
    {
        User("token: hunter2");
        Project(
            "config: {init: {force: true}, get: {reveal: true}}\n"
                + "commands: {evil: {exec: true}}\nshortcuts: {up: [version]}"
        );
        Assert.Contains("the file exists", Failure("config", "init"));
        Assert.Equal([Setting.Mask], Run("config", "get", "token"));
        Assert.All(["evil", "up"], name => Assert.Equal(81, Assert.Single(Attempt(name).Errors).ExitCode));
    }

    [Fact]
    public void A_program_gets_its_own_section_what_it_asks_for_and_flags_but_no_more()
    {
        Sandbox.Script("tools/deploy", "# CONFIG: db, color\nenv | grep -E '^(ACME_|USE_)' | LC_ALL=C sort");
        User("token: hunter2\nother: 1\ndeploy: {region: eu, retry: {max: 3}, to: [{a: 1}]}\ndb: {host: '$(id); x'}");
        Assert.Equal(
            [
                "ACME_DB_HOST=$(id); x",
                "ACME_DB_PORT=5432",
                "ACME_DEPLOY_REGION=eu",
                "ACME_DEPLOY_RETRY_MAX=3",
                """ACME_DEPLOY_TO=[{"a":1}]""",
                "ACME_MODE=fast",
                "USE_COLOR=true",
            ],
            Run("--mode", "fast", "deploy")
        );
    }

    [Fact]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
    public void A_program_does_not_start_without_a_required_setting()
    {
        Sandbox.Write(
            "tools/clitree.yaml",
            "commands:\n  show:\n    exec: [printenv, PGHOST]\n    settings: {host: {required: true, env: PGHOST}}"
        );
        Assert.Equal("show.host has no value. Run 'acme config set show.host VALUE', or set PGHOST.", Failure("show"));
        Run("config", "set", "show.host", "db1");
        Assert.Equal(["db1"], Run("show"));
    }

    [Fact]
    public void A_broken_file_stops_only_the_commands_that_it_may_concern()
    {
        Sandbox.Script("tools/hello", "# OPTION: --name <string>  Who [default: you]\necho hello $CLITREE_OPT_NAME");
        Sandbox.Script("tools/deploy", "echo deployed");
        Sandbox.Script("tools/on", "echo on");
        User("deploy:\n\tregion: on\n# the name to say hello to");
        Assert.Equal(["on"], Run("on"));
        Assert.Equal(["hello you"], Run("hello"));
        Assert.Contains(Run("help", "config"), line => line.Contains("explain", StringComparison.Ordinal));
        Assert.Equal(["db.host"], Tab("config", "get", "db.h"));
        Assert.Equal([UserFile], Run("config", "file"));
        Assert.Equal(UserFile + ":2: the line is indented with a tab; YAML needs spaces.", Failure("deploy"));
    }

    [Fact]
    public void Reading_the_configuration_runs_no_program()
    {
        Sandbox.Script("tools/sub.exoskeleton", "touch ~/ran");
        Assert.NotEmpty(Run("config", "list"));
        Assert.False(File.Exists(Sandbox.PathOf("ran")));
    }

    [Fact]
    public void A_branch_s_settings_live_where_it_is_mounted_and_fill_a_typed_object()
    {
        Store? bound = null;
        var branch = new Command("store")
        {
            Settings =
            [
                new Setting("max-users") { Type = DataTypes.Int32, Default = "10" },
                new Setting("wait") { Type = DataTypes.Duration },
            ],
            Commands =
            [
                new Command("open")
                {
                    Action = context => bound = context.Config.Of(context.Command.Parent!).Bind<Store>(),
                },
            ],
        };
        Tree = new CommandTree(new Command("acme") { Commands = [branch with { Name = "shop" }] });
        User(
            "shop: {wait: 2m, release: 3.10, day: friday, shelves: [{max_users: 2}], prices: {Tea: 1.5}, labels: new}"
        );

        Run("shop", "open", "--max-users", "12");

        Assert.Equal(
            (12, TimeSpan.FromMinutes(2), "3.10", DayOfWeek.Friday, "kept"),
            (bound!.MaxUsers, bound.Wait, bound.Release, bound.Day, bound.Unset)
        );
        Assert.Equal((2, 1.5m, "new"), (bound.Shelves.Single().MaxUsers, bound.Prices["Tea"], bound.Labels.Single()));
        Assert.Equal((10L, "none"), (Config.Get<long>("shop.max-users"), Config.Get("shop.absent", "none")));

        User("shop:\n  day: someday");
        Assert.StartsWith(UserFile + ":2: Invalid value for shop.day: expected one of", Failure("shop", "open"));
    }

    [Fact]
    public void Help_shows_a_setting_s_flag_and_default_unless_that_is_secret()
    {
        Sandbox.Write("tools/clitree.yaml", "settings: {host: db1, pin: {default: hunter2, secret: true}}");
        Assert.Equal(
            ["--host <string> [default: db1]", "--pin <string>"],
            Run("--help")
                .Where(line => line.StartsWith("  --", StringComparison.Ordinal))
                .Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        );
    }

    [Fact]
    public void Tab_offers_keys_and_their_values()
    {
        User("extra: {one: 1}\nservers: [{name: a}]");
        Assert.Equal(["db", "db.host", "db.port"], Tab("config", "get", "d"));
        Assert.Equal([".extra.one"], Tab("conf", "unset", ".extra."));
        Assert.Contains("servers[0].name", Tab("config", "get", "servers[0]."));
        Assert.Equal(["fast", "safe"], Tab("config", "set", "mode", ""));
        Assert.Equal(["fast"], Tab("--mode", "f"));
    }

    private sealed class Store
    {
        public int MaxUsers { get; set; }

        public TimeSpan? Wait { get; init; }

        public string? Release { get; set; }

        public DayOfWeek Day { get; set; }

        public string Unset { get; set; } = "kept";

        public IReadOnlyList<Store> Shelves { get; set; } = [];

        public string[] Labels { get; set; } = [];

        public Dictionary<string, decimal> Prices { get; set; } = [];
    }
}

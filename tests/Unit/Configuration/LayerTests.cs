using System.Globalization;
using System.Runtime.Versioning;
using System.Text;
using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

public class LayerTests : ConfiguredTree
{
    [Fact]
    public void A_value_knows_its_layer_its_origin_and_all_that_it_overrode()
    {
        User("# mine\ndb:\n  host: user\n");
        Project("db: {host: project}");
        Export("ACME_DB_HOST", "environment");

        var entry = Assert.IsType<ConfigEntry>(
            Assert.Single(Attempt("--db-host", "flag", "config", "list", "db.host").Results)
        );

        Assert.Equal(
            [
                ("flag", ConfigLayer.Flag, "--db-host"),
                ("environment", ConfigLayer.Environment, "ACME_DB_HOST"),
                ("project", ConfigLayer.Project, ProjectFile + ":1"),
                ("user", ConfigLayer.User, UserFile + ":3"),
                ("localhost", ConfigLayer.Default, Sandbox.PathOf("tools/clitree.yaml:2")),
            ],
            entry.Overridden.Prepend(entry).Select(each => ((string?)each.Value, each.Layer, each.Origin))
        );
    }

    [Fact]
    public void Maps_merge_and_lists_and_scalars_replace()
    {
        User("x: {a: 1, list: [1, 2], map: {b: 1}, gone: 1, kept: 1}");
        Project("x:\n  c: 2\n  list: [3]\n  map: flat\n  gone: null\n  kept:\n");
        Assert.Equal("""{"a":1,"list":[3],"map":"flat","gone":null,"kept":1,"c":2}""", Config.Get("x")!.ToString());
        Assert.Null(Config.Get("x.map.b"));
    }

    [Fact]
    public void A_declared_type_wins_and_the_core_schema_types_the_rest()
    {
        User("release: 3.10\nversion: 3.10\ncountry: no\ncolor: no\ntimeout: 1h30m\nmode: FAST\ntags: one\n");
        Assert.Equal(
            ["3.10", 3.1, "no", false, TimeSpan.FromMinutes(90), "fast", new[] { "one" }],
            "release version country color timeout mode tags".Split(' ').Select(key => Config.Get(key))
        );
    }

    [Theory]
    [InlineData("db: {port: abc}", ":1: Invalid value 'abc' for db.port: expected a whole number")]
    [InlineData("\ndb: {port: 80}", ":2: Invalid value '80' for db.port: expected from 1025 to 65535.")]
    [InlineData(
        "db: {port: [1]}",
        ":1: Invalid value for db.port: expected a whole number from -2147483648 to 2147483647, not a list."
    )]
    [InlineData("db: flat", ":1: db must be a map, because db.host is a setting.")]
    [InlineData("db: 1\ndb: 2", ":2: the key 'db' is a duplicate")]
    [InlineData("- a", ":1: a configuration must be a map")]
    [InlineData("a: 1\n---\nb: 2", ":3: a second document")]
    public void A_bad_file_names_the_line_and_the_cause(string text, string message)
    {
        User(text);
        Assert.StartsWith(UserFile + message, Refusal(() => Config.Get("db.port")).Message);
        Assert.StartsWith(UserFile + message, Assert.Single(Tree.Test(Surroundings)).Message);
    }

    [Fact]
    public void One_invalid_value_does_not_stop_other_keys()
    {
        User("db: {port: abc, host: fine}");
        Assert.Equal("fine", Config.Get("db.host"));
    }

    [Theory]
    [InlineData("", "ACME_DB_HOST", "db", "host")]
    [InlineData("", "ACME_CACHE_HOST", "cache", "host")]
    [InlineData("web-app: {max_conn: old}", "ACME_WEB_APP_MAX_CONN", "web-app", "max_conn")]
    [InlineData("", "ACME_DB_HOST_FILE", "db", "host_file")]
    public void A_section_and_its_key_agree_on_a_variable(string file, string variable, string section, string key)
    {
        User(file);
        Export(variable, "set");
        Assert.Equal(
            ("set", "set"),
            (((IReadOnlyDictionary<string, object?>)Config.Get(section)!)[key], Config.Get($"{section}.{key}"))
        );
    }

    [Fact]
    public void Variables_are_typed_and_a_setting_can_name_its_own()
    {
        User("zip: '01'\nports: [1]\n");
        const string Variables =
            "ACME_DB_PORT=6000 ACME_TAGS=a,b ACME_ZIP=12 ACME_PORTS=2,3 ACME_CODE=007 ACME_COUNT=7 ACME_API_KEY=k "
            + "USE_COLOR=off ACME_COLOR=on";
        foreach (var pair in Variables.Split(' '))
        {
            Export(pair.Split('=')[0], pair.Split('=')[1]);
        }

        Assert.Equal(
            [6000, new[] { "a", "b" }, "12", new object[] { 2L, 3L }, "007", 7L, "k", false],
            "db.port tags zip ports code count api_key color".Split(' ').Select(key => Config.Get(key))
        );
    }

    [Fact]
    public void A_variable_can_give_a_list_of_maps()
    {
        Export("ACME_SERVERS", "[{password: a}]");
        Assert.Equal("a", Config.Get("servers[0].password"));
    }

    [Fact]
    [UnsupportedOSPlatform("wine", "Wine makes no links")]
    public void A_link_that_leads_nowhere_is_reported_and_can_be_written_through()
    {
        User("");
        File.Delete(UserFile);
        File.CreateSymbolicLink(UserFile, Sandbox.PathOf("dotfiles.yaml"));
        Assert.Equal("BrokenLink", Assert.Single(Tree.Test(Surroundings)).Id);
        Config.Set("a", 1);
        Assert.Equal("a: 1\n", File.ReadAllText(Sandbox.PathOf("dotfiles.yaml")));
    }

    [Fact]
    public void An_invalid_variable_is_named()
    {
        Export("ACME_MODE", "fats");
        Assert.Equal(
            "ACME_MODE: Invalid value 'fats' for mode: expected one of fast, safe. Did you mean 'fast'?",
            Refusal(() => Config.Get("mode")).Message
        );
        Assert.Equal("ACME_MODE", Assert.Single(Tree.Test(Surroundings)).Source);
    }

    [Fact]
    public void A_flag_can_be_renamed_and_a_switch_has_a_negative_form()
    {
        Assert.Equal(["false"], Run("config", "get", "color", "--no-colour"));
        Assert.Equal(["a", "b"], Run("--tags", "a", "--tags", "b", "config", "get", "tags"));
        Assert.StartsWith("--db-port: Invalid value '1' for db.port", Failure("--db-port", "1", "version"));
    }

    [Theory]
    [InlineData("servers[1].name", "b")]
    [InlineData(".servers[-3].name", "a")]
    [InlineData("servers[].name", "a b")]
    [InlineData(".\"dotted.key\"", "1")]
    [InlineData("db[]", "localhost 5432")]
    public void Keys_are_paths(string key, string values)
    {
        User("servers: [{name: a}, {name: b}, {}]\ndotted.key: 1");
        Assert.Equal(values.Split(' '), Run("config", "get", key));
    }

    [Fact]
    public void An_edit_of_the_same_size_is_seen_at_once()
    {
        var config = Config;
        for (var i = 10; i < 40; i++)
        {
            User($"n: {i}");
            Assert.Equal((long)i, config.Get("n"));
        }

        File.Delete(UserFile);
        Assert.Null(config.Get("n"));
    }

    [Theory]
    [InlineData("config.json", "{\n\"db\": {\"port\": 6000}}", 2)]
    [InlineData("config.toml", "[db]\n\nport = 6_000", 3)]
    [InlineData("config.conf", "; mine\ndb.port=6000 ; why", 2)]
    public void Other_formats_are_found_in_the_same_folder(string name, string text, int line)
    {
        var path = Sandbox.Write(".config/acme/" + name, text);
        var entry = Assert.Single(Config.Entries("db.port"));
        Assert.Equal((6000, $"{path}:{line}"), (entry.Value, entry.Origin));
    }

    [Fact]
    public void A_tree_can_name_another_file_and_folder_and_offer_flags_for_them()
    {
        Sandbox.Write("tools/clitree.yaml", "config: {file: ~/named.yaml, flags: true}");
        Sandbox.Write("named.yaml", "from: named");
        Sandbox.Write("project/src/other.toml", "from = 'flag'");
        Sandbox.Write("elsewhere/.acme/config.yaml", "from: elsewhere");
        Assert.Equal(["named"], Run("config", "get", "from"));
        Assert.Equal(["flag"], Run("--config", "other.toml", "config", "get", "from"));
        Assert.Equal(["elsewhere"], Run("config", "get", "from", "--directory", "~/elsewhere"));
        Assert.Contains(
            "--config names a file that does not exist",
            Failure("--config", "typo.yaml", "config", "list")
        );
    }

    [Fact]
    public void The_size_limit_holds_from_both_sides()
    {
        Tree = new CommandTree(
            new Command("acme") { Action = _ => { } },
            new TreeOptions { Limits = new Limits { FileBytes = 6 } }
        );
        User("a: 123");
        Assert.Equal(123L, Config.Get("a"));
        Assert.Contains("FileBytes (6 bytes)", Refusal(() => Config.Set("a", 1234)).Message);
        User("a: 1234");
        Assert.Contains("FileBytes (6 bytes)", Refusal(() => Config.Get("a")).Message);
    }

    [Fact]
    public void A_legacy_code_page_is_named_as_the_cause()
    {
        Sandbox.Write(UserFile, Encoding.Latin1.GetBytes("a: 1\nname: José\n"));
        Assert.StartsWith(UserFile + ":2: byte 0xE9 is not UTF-8", Refusal(() => Config.Get("name")).Message);
    }

    [Fact]
    public void With_no_home_reading_works_and_writing_says_why_not()
    {
        var root = Tree.Root(new Surroundings(Sandbox.Root, new Dictionary<string, string>()));
        Assert.Equal(("localhost", null), (new Config(root).Get("db.host"), new Variables(root).Get("x")));
        Assert.Equal(
            ("NoHome", "NoHome"),
            (Refusal(() => new Config(root).Set("a", 1)).Id, Refusal(() => new Variables(root).Set("a", "1")).Id)
        );
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_culture_changes_nothing(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Export("ACME_LIMIT_ID", "1.5");
            Config.Set("ratio", -2.5);
            Assert.Equal((1.5, "ratio: -2.5\n"), (Config.Get("limit.id"), File.ReadAllText(UserFile)));
            Assert.Equal(
                ["ACME_TIMEOUT"],
                Attempt("config", "env", "timeout").Results.Select(row => ((CliTree.Data.DataRecord)row!)["Name"])
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("a: {typ: int}", "has no field 'typ'")]
    [InlineData("a: {type: itn}", "Did you mean 'int'?")]
    [InlineData("a: {type: int, default: x}", "has a faulty default")]
    [InlineData("a: {type: int, min: 2, max: 1}", "above its max")]
    [InlineData("a b: 1", "is not a key")]
    [InlineData("a[].b: 1", "can have no default")]
    [InlineData("{a: 1, a.b: 2}", "lies below 'a'")]
    [InlineData("{a.b: 1, a-b: 2}", "has the same flag")]
    public void A_faulty_declaration_names_its_line(string declaration, string cause)
    {
        var manifest = Sandbox.Write("tools/clitree.yaml", "settings:\n  " + declaration);
        var message = Assert.Single(Tree.Test(Surroundings)).Message;
        Assert.StartsWith(manifest + ":2: ", message);
        Assert.Contains(cause, message);
    }
}

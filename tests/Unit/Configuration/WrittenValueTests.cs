using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

public class WrittenValueTests : ConfiguredTree
{
    [Theory]
    [InlineData("08989")]
    [InlineData("1.10")]
    [InlineData("1234e56")]
    [InlineData("0x1F")]
    [InlineData("+4930123")]
    [InlineData("1e3")]
    [InlineData("-0")]
    [InlineData("TRUE")]
    public void A_program_gets_a_scalar_as_it_is_written(string text)
    {
        Sandbox.Script(
            "tools/show",
            "# OPTION: --id <string>  Which\necho $ACME_SHOW_ONE $ACME_SHOW_LIST $CLITREE_OPT_ID"
        );
        User($"show:\n  one: {text}\n  list: [{text}]\n  id: {text}");

        Assert.Equal([$"{text} {text} {text}"], Run("show"));
        Assert.Equal(text, Assert.Single(Config.Entries("show.one")).Display);
    }

    [Theory]
    [InlineData("yaml", "zip: \"08989\"|ver: 1.10|sha: \"1234e56\"")]
    [InlineData("toml", "zip = \"08989\"|ver = 1.10|sha = \"1234e56\"")]
    [InlineData("conf", "zip=08989|ver=1.10|sha=1234e56")]
    [InlineData("json", "{|  \"zip\": \"08989\",|  \"ver\": 1.10,|  \"sha\": \"1234e56\"|}")]
    public void An_export_loses_no_digit(string format, string lines)
    {
        Sandbox.Write("tools/clitree.yaml", "");
        User("zip: 08989\nver: 1.10\nsha: 1234e56");
        Assert.Equal(lines.Split('|'), Run("config", "export", "--format", format));
    }

    [Fact]
    public void Digits_survive_json_for_a_program_a_guessed_type_and_a_write()
    {
        Sandbox.Write("tools/clitree.yaml", "settings: {zip: 10115, port: {type: int}}");
        Sandbox.Script("tools/show", "# CONFIG: zip, port\necho $ACME_ZIP $ACME_PORT $ACME_SHOW_TO");

        Run("config", "set", "zip", "08989");
        Run("config", "set", "port", "080");
        Run("config", "set", "show.to", "[{zip: 01067, ver: 2.50}]", "--yaml");

        Assert.Equal(["""08989 80 [{"zip":"01067","ver":2.50}]"""], Run("show"));
    }

    [Theory]
    [InlineData("value: !Xy7pq", "tag !Xy7pq")]
    [InlineData("value: !env DB_HOST", "tag !env")]
    [InlineData("value: !!python/name x", "tag !!python/name")]
    [InlineData("value: [a, !ref b]", "tag !ref")]
    [InlineData("value: &Xy7pq", "anchor &Xy7pq")]
    public void A_tag_is_named_where_its_value_is_used_and_other_keys_still_work(string line, string named)
    {
        Sandbox.Script("tools/show", "# CONFIG: value\necho started");
        User($"other: fine\n{line}\n");

        Assert.All([Failure("show"), Failure("config", "get", "value")], message =>
        {
            Assert.StartsWith(UserFile + ":2: value", message);
            Assert.Contains(named, message);
            Assert.Contains("in quotes", message);
        });
        var list = Attempt("config", "list");
        Assert.Contains(list.Results, entry => entry is ConfigEntry { Key: "other" });
        Assert.Contains(named, Assert.Single(list.Messages));
        Assert.Equal("UnknownTag", Assert.Single(Tree.Test(Surroundings), problem => problem.Source == UserFile).Id);

        Run("config", "set", "value", "DB_HOST");
        Assert.Equal(["DB_HOST"], Run("config", "get", "value"));
    }

    [Fact]
    public void Core_tags_a_tagged_document_and_used_anchors_are_honoured()
    {
        User("--- !config\na: !!str 1\nb: &none\nc: *none\n");
        Assert.Equal("1", Config.Get("a"));
        Assert.Empty(Attempt("config", "list").Messages);
    }

    [Fact]
    public void A_tag_on_a_section_or_a_default_is_reported_for_its_keys()
    {
        Sandbox.Write("tools/clitree.yaml", "settings: {db.host: x, home: {default: !env HOME}, fine: 1}");
        User("db: !include db.yaml");

        Assert.Contains("tag !include", Failure("config", "get", "db.host"));
        Assert.Contains("tag !env", Failure("config", "get", "home"));
        Assert.Equal(["1"], Run("config", "get", "fine"));
    }

    [Theory]
    [InlineData("db.host: db1", "db.host")]
    [InlineData("db:\n  port: 6000\ndb.host: db1", "db.host")]
    [InlineData("db:\ndb.host: db1", "db.host")]
    [InlineData("db:\n  migrate.env: db1", "db.migrate.env")]
    [InlineData("db.migrate: {env: db1}", "db.migrate.env")]
    public void A_dotted_name_sets_a_declared_key_and_is_edited_in_place(string text, string key)
    {
        Sandbox.Script("tools/db/migrate", "# OPTION: --env <string>  Where");
        User(text);
        Assert.Equal(["db1"], Run("config", "get", key));

        Run("config", "set", key, "db2");
        Assert.Equal(text.Replace("db1", "db2"), File.ReadAllText(UserFile));

        Run("config", "unset", key);
        Assert.DoesNotContain("db2", File.ReadAllText(UserFile));
    }

    [Fact]
    public void A_dotted_name_reaches_options_and_programs_and_other_names_keep_their_dots()
    {
        Sandbox.Write("tools/clitree.yaml", "");
        Sandbox.Script("tools/deploy", "# OPTION: --env <string>  Where\necho $CLITREE_OPT_ENV $ACME_DEPLOY_REGION");
        User("deploy.env: prod\ndeploy.region: eu\nhosts: {example.com: 1}");

        Assert.Equal(["prod eu"], Run("deploy"));
        Assert.Equal("""{"example.com":1}""", Config.Get("hosts")!.ToString());
        Assert.Equal("prod", Config.Get(".\"deploy.env\""));
    }

    [Fact]
    public void Of_two_spellings_the_nested_one_counts_and_the_other_is_reported()
    {
        User("db.host: dotted\ndb: {host: nested}\n");

        var host = Attempt("config", "get", "db.host");

        Assert.Equal(["nested"], host.Results);
        Assert.StartsWith(UserFile + ":1: this line does not set db.host", Assert.Single(host.Messages));
        Assert.Equal("DottedKey", Assert.Single(Tree.Test(Surroundings)).Id);
        Run("config", "unset", "db");
        Assert.Equal("", File.ReadAllText(UserFile));
    }

    [Theory]
    [InlineData("db:\n  host: a\n\t\n  port: 6000\n")]
    [InlineData("db:\r\n  host: a\r\n \t \r\n  port: 6000\r\n")]
    [InlineData("db:\n\t\n  host: a\n\t# why\n  port: 6000\n\t")]
    [InlineData("note: |\n  a\n\t\n  b\ndb:\n  host: a\n\t\n  port: 6000\n")]
    public void A_line_with_only_tabs_is_blank(string text)
    {
        User(text);
        Assert.Equal(6000, Config.Get("db.port"));
        Config.Set("db.port", 7000);
        Assert.Equal(text.Replace("6000", "7000"), File.ReadAllText(UserFile));
    }

    [Fact]
    public void Tabs_in_block_text_stay()
    {
        User("a: 1\n\t\nmake: |\n  all:\n  \t# why\n  \tcc\n");
        Assert.Equal("all:\n\t# why\n\tcc\n", Config.Get("make"));
    }

    [Theory]
    [InlineData("ACME_KAFKA_CLIENT_ID", "kafka", """{"clientId":"new"}""")]
    [InlineData("ACME_KAFKA_CLIENTID", "kafka", """{"clientId":"new"}""")]
    [InlineData("ACME_HTTP_PROXY_BASE_URL", "httpProxy", """{"baseURL":"new"}""")]
    [InlineData("ACME_MODELS_0_NAME", "models", """[{"name":"new","topK":1},{"name":"b"}]""")]
    [InlineData("ACME_MODELS_0_TOP_K", "models", """[{"name":"a","topK":"new"},{"name":"b"}]""")]
    [InlineData("ACME_MODELS_2_NAME", "models", """[{"name":"a","topK":1},{"name":"b"},{"name":"new"}]""")]
    [InlineData("ACME_TAGS_1", "tags", """["x","new"]""")]
    [InlineData("ACME_SERVERS_0_PASSWORD", "servers", """[{"password":"new"}]""")]
    public void A_variable_finds_a_key_in_camel_case_or_in_a_list(string variable, string key, string json)
    {
        User("kafka: {clientId: a}\nhttpProxy: {baseURL: a}\nmodels: [{name: a, topK: 1}, {name: b}]\ntags: [x, y]");
        Export(variable, "new");

        Assert.Equal(json, PlainData.TextOf(Config.Get(key)));
        Assert.Single(Config.Entries(), entry => entry.Layer == ConfigLayer.Environment);
    }

    [Fact]
    public void Variables_can_build_a_long_list()
    {
        var numbers = Enumerable.Range(0, 12).Select(number => $"{number}").ToArray();
        Array.ForEach(numbers, number => Export($"ACME_TAGS_{number}", number));
        Assert.Equal(numbers, Run("config", "get", "tags"));
    }

    [Fact]
    public void A_file_replaced_by_one_of_the_same_size_and_time_is_read_again()
    {
        var time = new DateTime(2020, 1, 1, 0, 0, 0, 5, DateTimeKind.Utc);
        foreach (var name in (string[])["one", "two", "six"])
        {
            User($"name: {name}");
            File.SetLastWriteTimeUtc(UserFile, time);
            var script = Sandbox.Script("tools/hello", $"# SUMMARY: {name}");
            File.SetLastWriteTimeUtc(script, time);
            SpinWait.SpinUntil(() => CliTree.Storage.FileStamp.Of(script)!.Value.IsSettled);

            Assert.Equal(name, Config.Get("name"));
            Assert.Equal(name, Tree.Root(Surroundings).Find("hello")!.Command.Summary);
        }
    }

    [Fact]
    public void Var_data_prints_the_file_and_init_starts_a_new_one_with_a_backup()
    {
        Assert.Empty(Run("var", "data"));
        var path = Assert.Single(Run("var", "init"));
        Run("var", "set", "note", "a\nb");
        Assert.Equal(["# One key=value a line.", "note=a\\nb"], Run("var", "data"));

        Assert.Contains("add --force", Failure("var", "init"));
        Run("var", "init", "--force", "-WhatIf");
        Assert.Single(Run("var", "list"));
        Run("var", "init", "--force");

        Assert.Empty(Run("var", "list"));
        Assert.Contains("note=", File.ReadAllText(path + ".bak"));
    }
}

using System.Runtime.Versioning;
using System.Text;
using CliTree.Configuration;

namespace CliTree.Tests.Configuration;

public class WritingTests : ConfiguredTree
{
    [Fact]
    public void No_other_layer_s_value_reaches_the_disk()
    {
        Export("ACME_TOKEN", "from-the-environment");
        Project("theirs: 1");
        Run("--db-host", "flag", "config", "set", "db.port", "6000");
        Assert.Equal("db:\n  port: 6000\n", File.ReadAllText(UserFile));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void A_write_keeps_the_encoding_the_mark_and_the_line_ends(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        Sandbox.Write(UserFile, encoding.GetBytes("\uFEFF# é\r\na: 1\r\n"));
        Config.Set("b", "ü");
        Assert.Equal(encoding.GetBytes("\uFEFF# é\r\na: 1\r\nb: ü\r\n"), File.ReadAllBytes(UserFile));
    }

    [Theory]
    [InlineData("n 12", "n: 12\n")]
    [InlineData("n 007", "n: \"007\"\n")]
    [InlineData("n -5", "n: -5\n")]
    [InlineData("n -- -x", "n: \"-x\"\n")]
    [InlineData("release 3.5", "release: \"3.5\"\n")]
    [InlineData("color off", "color: false\n")]
    [InlineData("tags a", "tags:\n  - a\n")]
    [InlineData("n 1 x", "n:\n  - 1\n  - x\n")]
    [InlineData("n {a:\t[1]} --yaml", "n:\n  a:\n    - 1\n")]
    public void Words_are_saved_as_their_type(string words, string saved)
    {
        Run(["config", "set", .. words.Split(' ')]);
        Assert.Equal(saved, File.ReadAllText(UserFile));
    }

    [Theory]
    [InlineData("db.port 80", "Invalid value '80' for db.port: expected from 1025 to 65535.")]
    [InlineData("db {port:\t80} --yaml", "Invalid value '80' for db.port: expected from 1025 to 65535.")]
    [InlineData("db flat", "db must be a map, because db.host is a setting.")]
    [InlineData("mode.x 1", "mode.x cannot be set: mode is declared as fast|safe, with no keys below it.")]
    [InlineData("token abc", "Invalid value for token: expected at least 4 characters.")]
    [InlineData("token ********", "token cannot be set to the mask that hides it. Reveal the value when you read it.")]
    public void An_invalid_value_is_refused_before_anything_is_made(string words, string message)
    {
        Assert.Equal(message, Failure(["config", "set", .. words.Split(' ')]));
        Assert.False(Directory.Exists(Sandbox.PathOf(".config")));
    }

    [Fact]
    public void A_broken_file_is_never_overwritten()
    {
        User("a: [1,\n");
        Assert.All(
            [
                ["config", "set", "a", "1"],
                ["config", "unset", "a"],
                new[] { "config", "init" },
            ],
            words => Assert.StartsWith(UserFile, Failure(words))
        );
        Assert.Equal("a: [1,\n", File.ReadAllText(UserFile));
    }

    [Fact]
    public void The_project_scope_writes_the_nearest_file_and_a_hidden_write_warns()
    {
        Project("a: 1\n");
        Run("config", "set", "a", "2", "--scope", "project");
        Assert.Equal("a: 2\n", File.ReadAllText(ProjectFile));
        Assert.Equal([$"a is saved, but {ProjectFile}:1 overrides it."], Attempt("config", "set", "a", "3").Messages);
        Run("config", "unset", "a", "--scope", "project");
        Assert.Equal(3L, Config.Get("a"));
    }

    [Fact]
    public void What_if_changes_nothing()
    {
        Assert.All(["config set a 1", "config init", "config edit", "var set a 1"], line =>
            Assert.StartsWith("What if:", Assert.Single(Attempt([.. line.Split(' '), "-WhatIf"]).Messages))
        );
        Assert.Equal(["project", "tools"], Directory.GetDirectories(Sandbox.Root).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void Init_writes_a_commented_template_that_sets_only_what_is_generated()
    {
        Run("config", "init");
        var text = File.ReadAllText(UserFile);
        Assert.Contains(
            "db:\n  # Database host (string, ACME_DB_HOST)\n  # host: localhost\n"
                + "  # (int, min 1025, max 65535, ACME_DB_PORT)\n  # port: 5432\n",
            text
        );
        Assert.Equal(
            ["token"],
            Config.Entries().Where(entry => entry.Layer == ConfigLayer.User).Select(entry => entry.Key)
        );
        Assert.Matches("^[A-Za-z0-9]{32}$", (string)Config.Get("token")!);

        User(text.Replace("# port: 5432", "port: 6000"));
        Assert.Equal(6000, Config.Get("db.port"));
    }

    [Fact]
    public void Replacing_a_file_needs_force_and_keeps_every_backup()
    {
        User("first: [");
        var values = new Dictionary<string, object>
        {
            ["db"] = new Dictionary<string, int> { ["port"] = 6000 },
            ["timeout"] = TimeSpan.FromHours(1),
        };
        Assert.Equal("FileExists", Refusal(() => Config.Replace(values)).Id);
        Assert.Equal(
            "InvalidSetting",
            Refusal(() => Config.Replace(new Dictionary<string, int> { ["mode"] = 1 }, force: true)).Id
        );

        var backup = Config.Replace(values, force: true);
        Run("config", "init", "--force");

        Assert.Equal(
            ("first: [", "db:\n  port: 6000\ntimeout: 1h\n"),
            (File.ReadAllText(backup!), File.ReadAllText(UserFile + ".2.bak"))
        );
    }

    [Fact]
    public void Edit_mends_a_broken_file_through_a_copy()
    {
        User("a: [");
        Export("EDITOR", "false");
        Export("VISUAL", $"'{Sandbox.Script("my editor", $"[ \"$2\" != '{UserFile}' ] && echo \"$1]\" >> \"$2\"")}' 7");
        Run("config", "edit");
        Assert.Equal(new object[] { 7L }, Config.Get("a"));
        Assert.Equal([UserFile], Directory.GetFiles(Path.GetDirectoryName(UserFile)!));
    }

    [Theory]
    [InlineData("echo 'b: [' >> \"$1\"", "a: 1\n", ".yaml:")]
    [InlineData("echo 'mode: slow' >> \"$1\"", "a: 1\n", ".yaml:2: Invalid value 'slow' for mode")]
    [InlineData("echo 'b: 2' >> \"$1\"; exit 3", "a: 1\n", "exit code 3")]
    [InlineData(
        "echo 'b: 2' >> \"$1\"; echo 'a: 9' > ~/.config/acme/config.yaml",
        "a: 9\n",
        "Someone else changed the file"
    )]
    public void An_edit_that_cannot_be_saved_is_kept_and_named(string editor, string left, string cause)
    {
        User("a: 1\n");
        Export("EDITOR", Sandbox.Script("editor", editor));

        var message = Failure("config", "edit");

        var copy = Assert.Single(Directory.GetFiles(Path.GetDirectoryName(UserFile)!), path => path != UserFile);
        Assert.Contains(cause, message);
        Assert.EndsWith($"your version is kept in '{copy}'.", message);
        Assert.Equal((left, 2), (File.ReadAllText(UserFile), File.ReadAllLines(copy).Length));
    }

    [Fact]
    [UnsupportedOSPlatform("windows", "it needs a POSIX shell")]
    public void Leaving_the_editor_without_saving_makes_no_file_and_no_file_chooses_the_editor()
    {
        Project("editor: touch ~/ran\nEDITOR: touch ~/ran");
        Export("EDITOR", "true");
        Run("config", "edit");
        Assert.Empty(Directory.GetFiles(Path.GetDirectoryName(UserFile)!).Concat(Directory.GetFiles(Sandbox.Root)));
    }

    [Fact]
    public void Query_and_export_print_the_merged_layers()
    {
        Sandbox.Write("tools/clitree.yaml", "settings:\n  db.host: localhost");
        User("db: {port: 1}");
        Assert.Equal(["host: localhost", "port: 1"], Run("config", "query", "db"));
        Assert.Equal(["db.host=localhost", "db.port=1"], Run("config", "export", "--format", "conf"));
    }

    [Theory]
    [InlineData("get token")]
    [InlineData("get .")]
    [InlineData("list")]
    [InlineData("query servers")]
    [InlineData("explain token")]
    [InlineData("data")]
    [InlineData("env")]
    [InlineData("export --format toml")]
    public void A_secret_is_masked_until_it_is_revealed(string line)
    {
        User("token: hunter1 # mine\nservers:\n  - password: hunter2\n");
        Export("ACME_TOKEN", "hunter3");
        string[] words = ["config", .. line.Split(' ')];
        var shown = string.Join('\n', Run(words));
        Assert.Contains(Setting.Mask, shown);
        Assert.DoesNotContain("hunter", shown);
        Assert.Contains("hunter", string.Join('\n', Run([.. words, "--reveal"])));
    }
}

using CliTree.Configuration;
using CsCheck;

namespace CliTree.Tests.Configuration;

public class SecretTests : ConfiguredTree
{
    private const string Marker = "Zq7marker";
    private const string Manifest = """
        settings:
          password: { secret: true }
          host: { type: string }
          level: { secret: true }
          replicas[].key: { secret: true }
        variables:
          copy: { config: replicas }
        """;

    private static readonly Dictionary<string, string> Files = new()
    {
        ["yaml"] =
            $"name: a\ndb:\n  host: h\n  password: {Marker}\n  level: {Marker}\n"
            + $"  replicas:\n    - name: r\n      key: {Marker}\n",
        ["yml"] =
            $"name: a\ndb: {{host: h, password: &p {Marker}, level: '{Marker}', replicas: [{{key: *p}}]}}\nagain: *p\n",
        ["json"] = $"{{\n\"db\": {{\n\"host\": \"h\",\n\"password\": \"{Marker}\",\n\"level\": \"{Marker}\"\n}}\n}}\n",
        ["toml"] =
            $"name = 'a'\n[db]\nhost = 'h'\npassword = \"{Marker}\"\nlevel = '{Marker}'\n"
            + $"[[db.replicas]]\nkey = '{Marker}'\n",
        ["conf"] = $"name=a\ndb.host=h\ndb.password={Marker}\ndb.level = {Marker} ; why\ndb.replicas[0].key={Marker}\n",
    };

    private static readonly string[] Views =
    [
        "config list",
        "config data",
        "config get db",
        "config get again",
        "config explain .",
        "config env",
        "config export --format json",
        "config set db.host x -WhatIf",
        "var list",
        "help db",
        "db",
    ];

    public SecretTests()
    {
        Sandbox.Write("tools/clitree.yaml", "");
        Sandbox.Write("tools/db/clitree.yaml", Manifest);
        Sandbox.Script("tools/db/dump", "echo dumped");
    }

    [Fact]
    public void No_broken_file_shows_a_secret()
    {
        var cases = Gen.Select(Gen.OneOfConst([.. Files.Keys]), Gen.Int);
        Seeded.Check(cases, 400, each =>
        {
            var random = new Random(each.Item2);
            var breaksManifest = random.Next(6) == 0;
            var text = breaksManifest ? Files[each.Item1] : Mistyped(Files[each.Item1], random);
            var manifest = breaksManifest ? Unreadable(random) : Manifest;
            Sandbox.Write("tools/db/clitree.yaml", manifest);
            var path = Sandbox.Write(".config/acme/config." + each.Item1, text);

            var shown = string.Join(
                '\n',
                [.. Views.Select(Shown), .. Tab("config", "get", "db."), .. Tree.Test(Surroundings)]
            );

            File.Delete(path);
            Assert.False(shown.Contains(Marker, StringComparison.OrdinalIgnoreCase), $"{text}\n{manifest}\n{shown}");
        });
    }

    [Theory]
    [InlineData("db:\n  password:Zq7marker\n", "config data")]
    [InlineData("db:\n  # password: Zq7marker\n  host: h", "config data")]
    [InlineData("db:\n  password: #Zq7marker\n", "config data")]
    [InlineData("db: {password:Zq7marker=, host: h}", "config data")]
    [InlineData("db:\n  password: abc #Zq7marker\n", "config data")]
    [InlineData("db: {password: a,Zq7marker}", "config data")]
    [InlineData("db: {replicas: [{key: a,Zq7marker}]}", "config list")]
    [InlineData("db: {password: {Zq7marker}}", "config data")]
    [InlineData("db: {password: !Zq7marker }", "config get db.password")]
    [InlineData("DB: {Password: Zq7marker}", "config get DB.Password")]
    [InlineData("db_password: Zq7marker", "config get db_password")]
    [InlineData("db.password: Zq7marker", "config get .\"db.password\"")]
    [InlineData("password: Zq7marker", "config list")]
    [InlineData("base: &b {password: Zq7marker}\ndb: {<<: *b}", "config get base")]
    [InlineData("old: &b Zq7marker\ndb: {password: *b}", "config data")]
    public void A_secret_is_masked_however_it_is_spelled(string text, string line)
    {
        User(text);
        Assert.Contains(Setting.Mask, Shown(line));
        Assert.DoesNotContain(Marker, Shown(line));
    }

    [Theory]
    [InlineData("db_password")]
    [InlineData("db-password")]
    [InlineData("DB.PASSWORD")]
    public void No_spelling_of_its_variable_shows_a_secret(string key)
    {
        Export("ACME_DB_PASSWORD", Marker);
        Assert.DoesNotContain(Marker, Shown("config get " + key));
    }

    [Fact]
    public void A_secret_that_fails_an_option_s_check_is_masked()
    {
        var pin = new Option<string>("--pin <string>  Yours [env: PIN]")
        {
            Check = value => throw new FormatException($"'{value}' is too easy."),
        };
        var login = new Command("login") { Action = _ => { } };
        Tree = new CommandTree(
            new Command("acme")
            {
                Options = [pin],
                Settings = [new("pin") { Secret = true }],
                Commands = [login],
            }
        );

        User($"login: {{pin: {Marker}}}");
        var fromFile = Failure("login");
        var fromLine = Failure("login", "--pin", Marker);
        Export("PIN", Marker);

        Assert.All([fromFile, fromLine, Failure("login")], message =>
            Assert.Contains("'********' is too easy.", message)
        );
        Assert.DoesNotContain(Marker, fromFile + fromLine + Failure("login") + Shown("login --help"));
        Assert.True(Secrets.Covers(Tree.Root(Surroundings).Find("login")!, pin));
    }

    [Fact]
    public void Help_masks_likely_credentials_that_nobody_declared()
    {
        Sandbox.Script(
            "tools/login",
            "# OPTION: --api-token <string>\n"
                + "# OPTION: --url <string>  [env: URL]\n# OPTION: --tries <int>  [env: TRIES]"
        );
        User($"login: {{api-token: {Marker}}}");
        Export("URL", $"https://me:{Marker}@example.com");
        Export("TRIES", "3");

        var help = Shown("help login");

        Assert.DoesNotContain(Marker, help);
        Assert.Contains("[now: ******** from URL]", help);
        Assert.Contains("[now: 3 from TRIES]", help);
    }

    [Fact]
    public void A_group_whose_manifest_is_unreadable_has_all_its_values_masked_and_no_others()
    {
        Sandbox.Write("tools/db/clitree.yaml", "settings: {password: {secrte: true}}");
        User($"db: {{password: {Marker}}}\nname: plain");

        var host = Attempt("config", "list");

        Assert.Equal([Setting.Mask, "plain"], host.Results.Cast<ConfigEntry>().Select(entry => entry.Value));
        Assert.Contains(host.Messages, message => message.Contains("The values of db are masked"));
        Assert.Equal([Marker], Run("config", "get", "db.password", "--reveal"));
    }

    // One slip of the hand, among the punctuation: the names of keys stay whole, since nothing could recognise them
    // otherwise.
    private static string Mistyped(string text, Random random)
    {
        string[] strays =
        [
            "\"",
            "'",
            "[",
            "{",
            "}",
            "\t",
            " ",
            "  ",
            "!",
            "&",
            "*",
            "#",
            "`",
            "\\",
            "|",
            ",",
            ":",
            "=",
            "- ",
            "@",
            "a;",
            "a #",
            "%",
            "t",
        ];
        var marks = Enumerable.Range(0, text.Length).Where(at => text.AsSpan(at).StartsWith(Marker)).ToArray();
        var mark = marks[random.Next(marks.Length)];
        var lineStart = text.LastIndexOf('\n', mark) + 1;
        var lineEnd = text.IndexOf('\n', mark);
        var stray = strays[random.Next(strays.Length)];
        var lost = text[mark - 1] == '=' ? ":" : "";
        return random.Next(9) switch
        {
            0 or 1 => text.Insert(mark, stray),
            2 => text.Insert(mark + Marker.Length, stray),
            3 => text.Remove(mark - 1, 1).Insert(mark - 1, lost),
            4 => text.Remove(mark + Marker.Length, 1),
            5 => text.Insert(lineStart, random.Next(2) == 0 ? "  " : "\t"),
            6 => text.Remove(lineStart, text.AsSpan(lineStart).IndexOfAnyExcept(' ')),
            7 => text.Replace("d=" + Marker, "d " + Marker).Replace("d: " + Marker, "d " + Marker),
            _ => text.Insert(lineStart, text[lineStart..(lineEnd + 1)]),
        };
    }

    private static string Unreadable(Random random) =>
        random.Next(4) switch
        {
            0 => Manifest.Replace("secret:", "secrte:"),
            1 => Manifest.Replace("settings:", "setings:"),
            2 => Manifest.Replace("true }", "true"),
            _ => Manifest.Replace("  host", "\thost"),
        };

    private string Shown(string line)
    {
        var host = Attempt(line.Split(' '));
        var results = host.Results.Select(result =>
            result is ConfigEntry entry ? $"{entry} {PlainData.TextOf(entry.Value)}" : PlainData.TextOf(result)
        );
        return string.Join('\n', [.. results, .. host.Messages, .. host.Errors.Select(error => error.ToString())]);
    }
}

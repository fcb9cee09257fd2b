using CliTree.Branches.Keg;

namespace CliTree.Tests.Branches.Keg;

public sealed class CurrentKegTests : KegTest
{
    public CurrentKegTests()
    {
        foreach (var name in new[] { "flag", "env", "chosen", "regex", "long", "short", "fallback" })
        {
            Box.Write($"kegs/{name}/keg", "");
        }

        Here = Directory.CreateDirectory(Box.PathOf("work/project/src")).FullName;
    }

    private string Current => One<CurrentKeg>("current").Name;

    [Fact]
    public void Each_way_to_choose_a_keg_outranks_the_next()
    {
        Assert.Contains("kn init", Failure("list"));
        Configure("defaultKeg: fallback");
        Assert.Equal("fallback", Current);
        Box.Write("work/project/.git/HEAD", "");
        Box.Write("work/project/docs/keg", "");
        Assert.Equal("project", Current);
        Write("keg.yaml", "");
        Assert.Equal("src", Current);
        const string Prefixes = """
            kegMap:
            - {alias: short, pathPrefix: ~/work}
            - {alias: long, pathPrefix: $HOME/work/project/}
            - {alias: flag, pathPrefix: ~/work/project/s}

            """;
        Configure(Prefixes);
        Assert.Equal("long", Current);
        Configure(Prefixes + "- {alias: regex, pathRegex: '^~/w.*/src$'}");
        Assert.Equal("regex", Current);
        Run("current chosen");
        Assert.Equal("chosen", Current);
        Variables.Add(("KEG_CURRENT", "~/kegs/env"));
        Assert.Equal("env", Current);
        Assert.Contains("KEG_CURRENT outranks it", Assert.Single(Run("current short").Messages));
        Assert.Equal("flag", One<CurrentKeg>("current --keg flag").Name);
        Variables.Clear();
        Run("current --unset");
        Assert.Equal("regex", Current);
    }

    [Fact]
    public void Aliases_come_from_the_configuration_and_then_from_the_folder_of_kegs()
    {
        Configure(
            """
            defaultKeg: keg
            kegs:
              keg: ~/kegs/long
              env: {file: ~/kegs/short/keg}
              far: {repo: hub, user: me, keg: public}
              web: https://example.com/keg
            """
        );
        Assert.Equal(
            ["chosen", "env", "fallback", "far", "flag", "keg*", "long*", "regex", "short", "web"],
            Run("kegs").Results.Cast<KnownKeg>().Select(keg => keg.Name + (keg.IsCurrent ? "*" : ""))
        );
        Assert.Equal(Box.PathOf("kegs/short"), One<string>("dir -k env"));
        Assert.All(new[] { "far", "web" }, alias => Assert.Contains("is remote", Failure($"list -k {alias}")));
        Assert.Equal(Box.PathOf("kegs/fresh"), One<KegInfo>("init --alias fresh").Path);
    }

    [Theory]
    [InlineData("defaultKeg: lost", "defaultKeg names 'lost', but there is no keg file")]
    [InlineData("kegs: [a]\ndefaultKeg: env", "config.yaml:2: kegs is not valid")]
    [InlineData("kegMap: [{pathPrefix: /}]", "config.yaml:2: kegMap is not valid")]
    [InlineData("kegMap: [{alias: env, pathRegex: '('}]", "regular expression")]
    public void A_faulty_choice_is_an_error_that_names_it(string yaml, string cause)
    {
        Configure(yaml);
        Assert.Contains(cause, Failure("list"));
    }

    [Fact]
    public void Inside_another_tree_it_keeps_to_its_own_keys()
    {
        Tree = new CommandTree(new Command("acme") { Commands = [new KegBranch().Create() with { Name = "notes" }] });
        Box.Write(".config/acme/config.yaml", "defaultKeg: short\nnotes: {userRepoPath: ~/kegs, defaultKeg: long}");
        Assert.Equal("long", One<CurrentKeg>("notes current").Name);
        Run("notes current env");
        Assert.Equal("notes.current=env\n", File.ReadAllText(Box.PathOf(".local/state/acme/vars.properties")));
        Assert.Equal(Box.PathOf("kegs/env/1"), Notes("notes create Nested")[0].Path);
    }

    private void Configure(string yaml) => Box.Write(".config/kn/config.yaml", "userRepoPath: ~/kegs\n" + yaml);
}

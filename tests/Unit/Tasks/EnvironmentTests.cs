using CliTree.Data;
using CliTree.Tests.Sharing;
using CsCheck;

namespace CliTree.Tests.Tasks;

public class EnvironmentTests : SharingTest
{
    private const string Show = "echo \"$A $B $C $D in ${PWD##*/}\"";

    [Fact]
    public void Env_beats_a_real_variable_which_beats_the_files_and_the_nearer_and_later_win()
    {
        Box.Write("tools/clitree.yaml", "env: {A: top}\ndotenv: [.env, .env.absent]\ndirectory: ../work");
        Box.Write("tools/.env", "A=file\nB=file\nC=top\nD=top");
        Box.Write("tools/db/clitree.yaml", "env: {A: group}\ndotenv: [.env, .env.local]");
        Box.Write("tools/db/.env", "C=first\nD=group");
        Box.Write("tools/db/.env.local", "C=later");
        Box.Write("work/README", "");
        Box.Script("tools/show", Show);
        Box.Script("tools/db/show", Show);
        SetVariable("A", "real");
        SetVariable("B", "real");

        Assert.Equal("top real top top in work", Say("show"));
        Assert.Equal("group real later group in work", Say("db show"));
    }

    [Fact]
    public void A_group_of_the_manifest_passes_them_down_and_a_commands_own_win()
    {
        var show = Box.Script("lib/show", Show);
        Box.Write(
            "tools/clitree.yaml",
            $$"""
            commands:
              group:
                env: { A: group, B: group }
                directory: ../lib
                commands:
                  plain: { exec: '{{show}}' }
                  own: { exec: '{{show}}', env: { B: own }, directory: . }
            """
        );

        Assert.Equal("group group   in lib", Say("group plain"));
        Assert.Equal("group own   in tools", Say("group own"));
    }

    [Fact]
    public void A_linked_script_is_a_command_of_the_folder_that_holds_the_link()
    {
        File.CreateSymbolicLink(Box.PathOf("tools/show"), Box.Script("lib/show", "echo $A"));
        Box.Write("tools/clitree.yaml", "env: {A: top}");

        Assert.Equal("top", Say("show"));
    }

    [Fact]
    public void The_tree_and_a_project_keep_theirs_apart_although_their_groups_merge()
    {
        Box.Write("tools/clitree.yaml", "projectCommands: true\nenv: {A: tree}");
        Box.Script("tools/db/ours", Show);
        Box.Write("shop/.acme/commands/clitree.yaml", "env: {B: project}\ndirectory: .");
        Box.Script("shop/.acme/commands/db/theirs", Show);
        GoTo("shop");
        Run("trust");

        Assert.Equal("tree    in shop", Say("db ours"));
        Assert.Equal(" project   in commands", Say("db theirs"));
    }

    [Fact]
    public void An_embedded_command_gets_those_of_its_tree_and_none_of_a_project()
    {
        static string Seen(Surroundings seen) => $"{seen.Variable("A")} {seen.Variable("B")} {seen.CurrentDirectory}";
        var embedded = new Command("code") { Action = context => context.Write(Seen(context.Surroundings)) };
        Tree = NewTree(new TreeOptions { ProjectCommands = true }, new Command("acme") { Commands = [embedded] });
        Box.Write("tools/clitree.yaml", "env: {A: tree}\ndirectory: .");
        Box.Write("shop/.acme/commands/clitree.yaml", "env: {A: project, B: project}\ndirectory: .");
        GoTo("shop");
        var expected = $"tree  {Box.PathOf("tools")}";
        Assert.Equal(expected, Say("code"));

        Run("trust");
        Assert.Equal(expected, Say("code"));
    }

    [Fact]
    public void No_file_is_read_unasked_and_a_change_counts_at_the_next_run()
    {
        Box.Script("tools/show", "echo \"[$A]\"");
        Box.Write("tools/.env", "A=1");
        Box.Write(".env", "A=1");
        Assert.Equal("[]", Say("show"));

        Box.Write("tools/clitree.yaml", "dotenv: .env");
        Assert.Equal("[1]", Say("show"));

        Box.Write("tools/.env", "A=$(id) ${HOME}");
        Assert.Equal("[$(id) ${HOME}]", Say("show"));
    }

    [Fact]
    public void An_option_falls_back_to_a_variable_of_the_files()
    {
        Box.Script("tools/login", "# OPTION: --user <string>  Who [env: WHO]\necho $CLITREE_OPT_USER");
        Box.Write("tools/clitree.yaml", "dotenv: .env");
        Box.Write("tools/.env", "WHO=ada");

        Assert.Equal("ada", Say("login"));
    }

    [Theory]
    [InlineData("TOKEN hunter2")]
    [InlineData("TOKEN='hunter2")]
    [InlineData("TOKEN=\"hunter2\" more")]
    public void A_faulty_line_stops_the_run_and_is_named_without_its_value(string line)
    {
        Box.Write("tools/clitree.yaml", "dotenv: .env");
        Box.Write("tools/.env", $"A=1\n\n{line}\nB=2");

        var message = Refuse("hello");

        AssertHas(".env:3: ", message);
        AssertLacks("hunter2", message);
        AssertHas("hello", Say(""));
    }

    [Theory]
    [InlineData("export A = b c  # remark\r\n", "b c")]
    [InlineData("A=p#ss", "p#ss")]
    [InlineData("A=#fff", "#fff")]
    [InlineData("A= # remark", "")]
    [InlineData("A=", "")]
    [InlineData("A=it's=so", "it's=so")]
    [InlineData("A='one\r\ntwo \\n' # remark", "one\ntwo \\n")]
    [InlineData("# remark\n  A=\"a\\nb \\\"c\\\" C:\\temp\"", "a\nb \"c\" C:\\temp")]
    public void A_value_is_read_as_written(string text, string value) =>
        Assert.Equal(KeyValuePair.Create("A", value), Assert.Single(DotEnvText.Parse(text, ".env")));

    [Fact]
    public void Any_quoted_value_reads_back() => Seeded.Check(Gen.String[Gen.Char["ab \t\n#=$'\"\\né"], 0, 12], value =>
        {
            var escaped = string.Concat(value.Select(letter => letter is '\\' or '"' ? $"\\{letter}" : $"{letter}"));

            Assert.Equal([value, "1"], DotEnvText.Parse($"A=\"{escaped}\"\nB=1", ".env").Select(pair => pair.Value));
        });
}

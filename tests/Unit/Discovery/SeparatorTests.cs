using CsCheck;

namespace CliTree.Tests.Discovery;

public sealed class SeparatorTests : IDisposable
{
    private static readonly TreeOptions Dashed = new() { Separator = "-" };

    private readonly ScriptFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Names_with_one_start_make_a_group_and_a_lone_name_stays_whole()
    {
        var tree = folder
            .Scripts("theme-set.sh", "theme-list", "theme-bg-next", "lock-screen", "--odd", "end-")
            .Tree(Dashed);

        Assert.Equal("--odd, end-, lock-screen, theme, theme bg-next, theme list, theme set", folder.Names(tree));
        Assert.Equal("theme-set.sh dark", folder.Say(tree, "theme set dark"));
        Assert.Equal("bg, list, set", tree.Root(folder.Surroundings).Find("theme")!.Command.Summary);
        Assert.Equal("theme", tree.Tab("th"));
        Assert.Equal("bg-next list set", tree.Tab("theme "));
        Assert.Equal("theme-set", tree.Tab("theme-s"));
    }

    [Theory]
    [InlineData("theme-set", "theme set")]
    [InlineData("theme-set.sh", "theme set")]
    [InlineData("THEME SET", "theme set")]
    [InlineData("ts", "theme set")]
    [InlineData("theme-bg-next", "theme bg-next")]
    [InlineData("theme bg next", "theme bg-next")]
    [InlineData("lock screen", "lock-screen")]
    public void Every_spelling_is_the_same_command(string line, string command)
    {
        const string Telling = "#!/bin/sh\necho $CLITREE_COMMAND";
        folder.Executable("theme-set.sh", Telling + "\n# ALIASES: ts");
        var tree = folder.Executable("theme-bg-next", Telling).Executable("lock-screen", Telling).Tree(Dashed);

        Assert.Equal(command, folder.Say(tree, line));
        Assert.Empty(folder.Problems(tree, "ShadowedName"));
    }

    [Fact]
    public void A_file_with_the_name_of_its_group_still_runs_and_keeps_its_flags_to_itself()
    {
        folder.Executable("update", "#!/bin/sh\n# OPTION: --to <version> [required]\necho update \"$@\"");
        var tree = folder.Executable("update-git", "#!/bin/sh\n# OPTION: --fast\necho git").Tree(Dashed);

        Assert.Equal("update, update git", folder.Names(tree));
        Assert.Equal("update --to 2", folder.Say(tree, "update --to 2"));
        Assert.Equal("git", folder.Say(tree, "update git"));
    }

    [Fact]
    public void A_folder_merges_with_the_group_and_the_whole_name_keeps_its_file()
    {
        var tree = folder.Scripts("db/dump", "db/load", "db-dump", "db-seed").Tree(Dashed);

        Assert.Equal("db, db dump, db load, db seed", folder.Names(tree));
        Assert.Equal("db/dump", folder.Say(tree, "db dump"));
        Assert.Equal("db-dump", folder.Say(tree, "db-dump"));
    }

    [Fact]
    public void A_lone_name_takes_no_word_from_another_command() =>
        Assert.StartsWith(
            "acme",
            folder.Say(folder.Scripts("version-bump").Tree(Dashed), "version"),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_manifest_sets_it_here_and_below_and_describes_the_groups()
    {
        var tree = folder
            .Scripts("x_a", "x_b", "in/y_a", "in/y_b", "off/z_a", "off/z_b")
            .Plain("off/clitree.yaml", "separator: ''")
            .Tree();
        Assert.Equal("x_a x_b", tree.Tab("x"));

        folder.Plain("clitree.yaml", "separator: _\ncommands: { x: { summary: Exes }, x_b: { hidden: true } }");

        Assert.Equal("in, in y, in y a, in y b, off, off z_a, off z_b, x, x a", folder.Names(tree));
        Assert.Equal("Exes", tree.Root(folder.Surroundings).Find("x")!.Command.Summary);
        Assert.Empty(folder.Problems(tree, "ManifestFault"));
    }

    [Fact]
    public void Any_file_is_listed_once_and_found_by_its_listed_path_and_its_whole_name() =>
        Seeded.Check(Gen.String[Gen.Char["aab--"], 1, 6].HashSet[1, 8], 150, names =>
        {
            using var own = new ScriptFolder().Scripts([.. names]);
            var root = own.Tree(Dashed).Root(own.Surroundings);
            var listed = TreeWalk.Below(root).Where(node => node.Command.Program is not null).ToList();
            Assert.Equal(names.Order(), listed.Select(node => Path.GetFileName(node.Command.Source)).Order());
            foreach (var node in listed)
            {
                Assert.Equal(node.Path, root.Find(Path.GetFileName(node.Command.Source)!)?.Path);
                Assert.Equal(
                    node.Command.Source,
                    node.Path.Aggregate(root, (at, name) => at.Find(name)!).Command.Source
                );
            }
        });
}

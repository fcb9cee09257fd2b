using System.Text;

namespace CliTree.Tests.Sharing;

public sealed class GitSourceTests : SharingTest
{
    private const int Unknown = 81;

    private readonly Repository origin;
    private readonly string first;

    public GitSourceTests()
    {
        origin = new Repository(Box);
        first = origin.Publish("scripts/deploy.sh", "one");
        Declare("git: ../origin, ref: main, path: scripts, as: team");
    }

    private string Lock => Box.PathOf("tools/clitree.lock");

    [Fact]
    public void The_first_run_fetches_says_so_and_pins()
    {
        var run = Run("team deploy");

        Assert.Equal(["one"], run.Results);
        Assert.Equal(["Fetching ../origin (main)."], run.Messages);
        Assert.EndsWith($"\n{first} main ../origin\n", File.ReadAllText(Lock), StringComparison.Ordinal);
        Assert.Equal("", Messages("team deploy"));
        Assert.Equal("", Tab("clitree"));
    }

    [Fact]
    public void Looks_and_the_trees_own_commands_never_start_git()
    {
        Box.Script("bin/git", $"touch '{Box.PathOf("ran")}'");
        SetVariable("PATH", $"{Box.PathOf("bin")}:{Here.Variable("PATH")}");

        Assert.Matches("team.* Not fetched yet", Say(""));
        Assert.EndsWith("acme update", Messages(""), StringComparison.Ordinal);
        Run("team");
        Run("help team");
        Assert.Equal("", Messages("hello"));
        Refuse("typo", Unknown);
        Assert.Equal("team", Tab("te"));
        Assert.Equal("", Tab("team de"));
        Assert.Contains(Tree.Test(Here), problem => problem.Id == "SourceNotFetched");

        Assert.False(File.Exists(Box.PathOf("ran")));
    }

    [Fact]
    public void Without_a_name_its_commands_stand_behind_the_trees_own()
    {
        origin.Publish("scripts/hello", "theirs");
        origin.Publish("scripts/db/seed", "seeded");
        Box.Script("tools/db/dump");
        Declare("git: ../origin, path: scripts");

        Assert.Equal("seeded", Say("db seed"));
        Assert.Equal("hello []", Say("hello"));
    }

    [Theory]
    [InlineData("hello", "deploy")]
    [InlineData("deploy", "")]
    public void A_default_does_not_keep_a_source_from_being_fetched(string name, string line)
    {
        Box.Write("tools/clitree.yaml", $"default: {name}\nsources: [{{ git: ../origin, path: scripts }}]");

        Assert.Equal("one", Say(line));
    }

    [Fact]
    public void The_whole_repository_comes_so_that_scripts_find_their_neighbours()
    {
        Box.Write("origin/lib/shared.sh", "echo shared\n");
        Box.Script("origin/scripts/use", ". \"$(dirname \"$0\")/../lib/shared.sh\"");
        origin.Commit();

        Assert.Equal("shared", Say("team use"));
    }

    [Fact]
    public void Update_lists_what_was_added_changed_and_removed()
    {
        const string Mounts = "commands:\n  same: { exec: [echo, a] }\n  edited: { exec: [echo, b] }\n";
        Box.Write("origin/scripts/clitree.yaml", Mounts);
        origin.Publish("scripts/kept", "kept");
        origin.Publish("scripts/db/old", "old");
        Run("update");

        File.Delete(Box.PathOf("origin/scripts/db/old"));
        Box.Write("origin/scripts/clitree.yaml", Mounts.Replace("b]", "c]", StringComparison.Ordinal));
        origin.Publish("scripts/db/new", "new");
        var second = origin.Publish("scripts/deploy.sh", "two");
        Assert.Equal("one", Say("team deploy"));

        Assert.Equal(
            "Added   team db new\nRemoved team db old\nChanged team deploy\nChanged team edited",
            Say("update")
        );
        Assert.Equal("two", Say("team deploy"));
        AssertHas(second, File.ReadAllText(Lock));
        Assert.Equal($"../origin (main) is up to date, at {second[..7]}.", Messages("update"));
    }

    [Fact]
    public void What_if_lists_the_changes_and_keeps_nothing()
    {
        Run("update");
        origin.Publish("scripts/deploy.sh", "two");
        var before = Directory.GetFileSystemEntries(Box.Root, "*", SearchOption.AllDirectories);

        Assert.Equal("Changed team deploy", Say("update --what-if"));

        Assert.Equal(before, Directory.GetFileSystemEntries(Box.Root, "*", SearchOption.AllDirectories));
        Assert.Equal("one", Say("team deploy"));
    }

    [Theory]
    [InlineData("team deploy")]
    [InlineData("update --locked")]
    public void A_colleague_with_the_lock_gets_that_commit(string firstLine)
    {
        Run("update");
        var pinned = File.ReadAllText(Lock);
        origin.Publish("scripts/deploy.sh", "two");
        SetVariable("HOME", Box.PathOf("colleague"));
        Assert.EndsWith("acme update --locked", Messages(""), StringComparison.Ordinal);

        Run(firstLine);

        Assert.Equal("one", Say("team deploy"));
        Assert.Equal(pinned, File.ReadAllText(Lock));
    }

    [Fact]
    public void A_lock_that_has_moved_is_followed_by_the_next_run_and_offline_the_last_version_serves()
    {
        Run("update");
        var second = origin.Publish("scripts/deploy.sh", "two");
        File.WriteAllText(Lock, $"{second.ToUpperInvariant()}  main\t../origin \r\n", Encoding.Unicode);
        origin.GoOffline();

        Assert.Equal("deploy", Tab("team de"));
        Assert.Equal("one", Say("team deploy"));
        var said = Messages("team deploy");
        AssertHas("could not be fetched", said);
        AssertHas($"The last good version, {first[..7]}, runs instead.", said);

        origin.GoOnline();
        Assert.Equal("two", Say("team deploy"));
    }

    [Fact]
    public void A_damaged_lock_names_its_line_and_is_never_overwritten()
    {
        Run("update");
        File.WriteAllText(Lock, $"{first} main ../origin\n<<<<<<< HEAD\n../../x main ../origin\n");

        AssertHas("clitree.lock:2:", Refuse("update"));
        AssertHas("clitree.lock:2:", Messages("team deploy"));
        AssertHas("<<<<<<<", File.ReadAllText(Lock));
    }

    [Fact]
    public void A_tag_or_a_commit_can_be_followed_and_the_lock_drops_the_old_ref()
    {
        origin.Git("-c", "user.name=Test", "-c", "user.email=test@example.com", "tag", "-am", "Release", "1.10");
        origin.Publish("scripts/deploy.sh", "two");
        foreach (var name in (string[])["1.10", first, first[..9]])
        {
            Declare($"git: 'file://{origin.Path}', ref: {name}, path: scripts");

            Run("update");

            Assert.Equal("one", Say("deploy"));
            Assert.Equal($"{first} {name} file://{origin.Path}", Assert.Single(File.ReadLines(Lock).Skip(1)));
        }
    }

    [Fact]
    public void A_pinned_commit_comes_from_a_server_that_gives_only_refs()
    {
        origin.Publish("scripts/deploy.sh", "two");
        File.WriteAllText(Lock, $"{first} main ../origin\n");
        Box.Write(".gitconfig", "[protocol]\nversion = 0\n");

        Assert.Equal("one", Say("team deploy"));
    }

    [Fact]
    public void A_repository_with_long_commits_works()
    {
        new Repository(Box, "long", "--object-format=sha256").Publish("lint", "linted");
        Declare("git: ../long");
        Assert.Equal("linted", Say("lint"));

        SetVariable("HOME", Box.PathOf("colleague"));
        Assert.Equal("linted", Say("lint"));
    }

    [Fact]
    public void One_failing_source_does_not_stop_the_others()
    {
        Declare("git: ../missing", "git: ../origin, path: scripts, as: team", "git: ../origin, as: all");

        AssertHas("missing could not be fetched: fatal:", Refuse("update"));

        origin.GoOffline();
        Assert.Equal("one", Say("team deploy"));
        Assert.Equal("one", Say("all scripts deploy"));
    }

    [Fact]
    public void A_whole_tree_is_pinned_in_the_users_state_and_its_manifest_is_the_trees()
    {
        var other = new Repository(Box, "other");
        var pinned = other.Publish("lint", "pinned");
        other.Publish("lint", "newer");
        Box.Write("origin/scripts/clitree.yaml", $"summary: Ours\nprojectCommands: true\nsources: [git: {other.Path}]");
        Box.Write("origin/scripts/clitree.lock", $"{pinned} HEAD {other.Path}\n");
        var commit = origin.Commit();
        Tree = new CommandTree(
            "acme",
            new TreeOptions { Repository = new GitSource(origin.Path) { Path = "scripts" } }
        );
        AssertHas("not fetched yet", Messages(""));

        Assert.Equal("pinned", Say("lint"));
        Run("update");

        Assert.Equal("pinned", Say("lint"));
        Assert.Matches("(?s)^Ours.*deploy.*trust.*update", Say(""));
        AssertHas(commit, File.ReadAllText(Box.PathOf(".local/state/acme/clitree.lock")));
    }

    [Theory]
    [InlineData("tools/db/clitree.yaml", "db")]
    [InlineData("origin/scripts/clitree.yaml", "")]
    public void Sources_outside_the_top_manifest_are_reported(string manifest, string menu)
    {
        Box.Script("tools/db/dump");
        Box.Write(manifest, "sources: [git: ../nowhere]");
        origin.Commit();
        Run("update");

        AssertHas("are passed over here", Messages(menu));
    }

    private void Declare(params string[] sources) =>
        Box.Write(
            "tools/clitree.yaml",
            "sources:\n" + string.Concat(sources.Select(source => $"  - {{ {source} }}\n"))
        );
}

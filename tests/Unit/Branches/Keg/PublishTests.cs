using System.Diagnostics;
using System.Runtime.Versioning;
using CliTree.Branches.Keg;

namespace CliTree.Tests.Branches.Keg;

/// <summary>Publishes to a bare repository in the sandbox, with a git configuration of the sandbox's own.</summary>
[UnsupportedOSPlatform("wine", "git is not installed there")]
public sealed class PublishTests : KegTest
{
    public PublishTests()
    {
        Variables.AddRange([("GIT_CONFIG_NOSYSTEM", "1"), ("GIT_CEILING_DIRECTORIES", Box.Root)]);
        Box.Write(".gitconfig", "[user]\nname = Test\nemail = test@example.com\n[init]\ndefaultBranch = main\n");
        Git(Box.Root, "init --bare remote.git");
    }

    private string Log => Git(Box.PathOf("remote.git"), "log --all --format=%s");

    [Fact]
    public void Only_the_keg_is_published_and_only_when_asked()
    {
        Git(Box.Root, "clone remote.git notes");
        Write("secret.txt", "staged, and not the keg's");
        Git(Here, "add secret.txt");
        Run("init docs");
        Write("docs/.draft-left/README.md", "# Unfinished");
        Run("create¦--title=-m $(touch x) # \"title\"");
        Assert.Equal("", Log);
        Run("publish");
        Run("publish");
        Assert.Equal("-m $(touch x) # \"title\"", Log);
        Assert.Equal(
            "docs/0/README.md docs/1/README.md docs/dex/changes.md docs/dex/nodes.tsv docs/dex/tags docs/keg",
            Git(Box.PathOf("remote.git"), "ls-tree -r --name-only main").Replace('\n', ' ')
        );
    }

    [Fact]
    public void The_users_own_setting_publishes_each_change_and_a_projects_does_not()
    {
        Share(KegDialect.Keg);
        Write(".kn/config.yaml", "autoPublish: true");
        Variables.Add(("KN_AUTOPUBLISH", "true"));
        Variables.Add(("KN_AUTO_PUBLISH", "true"));
        Run("create Unasked");
        Assert.Equal("Start", Log);
        Run("create Flagged --auto-publish");
        Box.Write(".config/kn/config.yaml", "autoPublish: true");
        Run("create Configured");
        Assert.Equal("Configured\nFlagged\nStart", Log);
    }

    [Theory]
    [BothDialects]
    public void Two_writers_changes_are_merged_although_their_indexes_collide(KegDialect dialect)
    {
        var (first, second) = Share(dialect);
        File.SetLastWriteTimeUtc(Write("7/README.md", "# From the first"), LongAgo.AddYears(5));
        Run("tag one 7");
        Run("publish");
        Here = second;
        Run("edit 6", ["# From the second"]);
        Run("tag two 6");
        Run("publish");
        Here = first;
        Run("publish");
        Assert.Equal(("6 7", "6 7"), (Ids("list ^From"), Ids("tags one or two")));
        Assert.Empty(Run("list").Messages);
        Assert.Equal(5, Read("dex/nodes.tsv").Count('\n'));
        Assert.Equal(Git(first, "rev-parse HEAD"), Git(second, "rev-parse HEAD"));
    }

    [Fact]
    public void A_conflict_in_a_note_leaves_the_work_committed_and_no_merge_half_done()
    {
        var (_, second) = Share(KegDialect.Keg);
        Run("create Theirs --auto-publish");
        Here = second;
        Run("create Mine");
        Assert.Contains("the remote also changed 7/README.md", Failure("publish"));
        Assert.Equal(("# Mine\n", ""), (Read("7/README.md"), Git(Here, "status --porcelain")));
        Run("move 7 8");
        Run("publish");
        Assert.Equal(["7 Theirs", "8 Mine"], Notes("list").TakeLast(2).Select(note => note.ToString()));
    }

    [Fact]
    public void What_is_missing_is_named()
    {
        Given(KegDialect.Keg);
        Assert.Contains("in no git repository", Failure("publish"));
        Git(Here, "init");
        Assert.Contains("no remote", Failure("publish"));
        Git(Here, "remote add origin ../gone.git");
        Assert.Contains("gone.git", Failure("publish"));
        Variables.Add(("PATH", Here));
        Assert.Contains("'git' was not found", Failure("publish"));
    }

    private (string First, string Second) Share(KegDialect dialect)
    {
        Git(Box.Root, "clone remote.git notes");
        Given(dialect);
        Run("publish -m Start");
        Git(Box.Root, "clone remote.git second");
        return (Here, Box.PathOf("second"));
    }

    private string Git(string folder, string line)
    {
        var start = new ProcessStartInfo("git", line)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        Surroundings.Variables.ToList().ForEach(variable => start.Environment[variable.Key] = variable.Value);
        using var git = Process.Start(start)!;
        var (output, errors) = (git.StandardOutput.ReadToEnd(), git.StandardError.ReadToEnd());
        git.WaitForExit();
        Assert.True(git.ExitCode == 0, errors);
        return output.Trim();
    }
}

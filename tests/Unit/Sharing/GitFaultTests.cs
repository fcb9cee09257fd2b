using CliTree.Sharing;
using CsCheck;

namespace CliTree.Tests.Sharing;

public sealed class GitFaultTests : SharingTest
{
    private readonly Repository origin;
    private readonly string first;

    public GitFaultTests()
    {
        origin = new Repository(Box);
        first = origin.Publish("scripts/deploy", "one");
        Declare("git: ../origin, path: scripts");
    }

    private string Marker => Box.PathOf("ran");

    private string[] Versions => [.. Directory.GetDirectories(Box.PathOf(".local/state/acme/sources")).Order()];

    [Theory]
    [InlineData("git: --upload-pack=touch", "is not the address")]
    [InlineData("git: 'ext::sh -c true'", "is not the address")]
    [InlineData("git: \"a\\nb\"", "is not the address")]
    [InlineData("ref: main", "needs 'git'")]
    [InlineData("git: a, ref: --upload-pack=touch", "is not the name")]
    [InlineData("git: a, ref: 'main:refs/heads/x'", "is not the name")]
    [InlineData("git: a, ref: 'refs/*'", "is not the name")]
    [InlineData("git: a, path: ../..", "must lead down")]
    [InlineData(@"git: a, path: 'x\..\..'", "must lead down")]
    [InlineData("git: a, path: /etc", "must lead down")]
    [InlineData("git: a, path: 'C:x'", "must lead down")]
    [InlineData("git: a, as: a/b", "cannot be a group's name")]
    [InlineData("git: a, branch: main", "has no key 'branch'")]
    public void What_is_more_than_a_value_is_refused_with_its_line(string source, string cause)
    {
        Declare(source);

        Assert.Matches($"clitree.yaml:2: .*{cause}", Messages(""));
    }

    [Fact]
    public void Shell_syntax_in_an_address_a_ref_or_a_path_stays_text()
    {
        var odd = new Repository(Box, "a b;$(touch ran)");
        odd.Publish("-x &y/lint", "linted");
        odd.Git("branch", "$(id);x");
        Declare("git: '../a b;$(touch ran)', ref: '$(id);x', path: '-x &y'");

        Assert.Equal("linted", Say("lint"));
        Assert.Empty(Directory.GetFiles(Box.Root, "ran", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_link_cannot_take_the_path_out_of_the_checkout()
    {
        Directory.CreateSymbolicLink(Box.PathOf("origin/out"), Box.Root);
        origin.Commit();
        Declare("git: ../origin, path: out/tools, as: team");

        AssertHas("leads out of", Refuse("team hello"));
    }

    [Fact]
    public void No_hook_or_filter_runs_and_line_ends_stay()
    {
        var hook = Box.Script("hooks/hook", $"touch '{Marker}'; cat");
        Box.Write("origin/.gitattributes", "* filter=marking text=auto\n");
        origin.Commit();
        foreach (var name in (string[])["post-checkout", "post-index-change", "reference-transaction"])
        {
            File.Copy(hook, Box.PathOf($"hooks/{name}"));
            File.Copy(hook, Box.PathOf($"origin/.git/hooks/{name}"));
        }

        Box.Write(
            ".gitconfig",
            $"""
            [core]
            hooksPath = {Box.PathOf("hooks")}
            fsmonitor = {hook}
            autocrlf = true
            [filter "marking"]
            smudge = {hook}
            """
        );

        Assert.Equal("one", Say("deploy"));
        Assert.False(File.Exists(Marker));
    }

    [Fact]
    public void The_users_settings_apply_and_a_token_is_neither_shown_nor_pinned()
    {
        const string Url = "http://me:s3cret@127.0.0.1/tools.git";

        // Git rewrites the address, so no server is asked.
        Box.Write(".gitconfig", $"[url \"{origin.Path}\"]\ninsteadOf = {Url}\n");
        SetVariable("GIT_ALLOW_PROTOCOL", "file");
        Declare($"git: '{Url}', path: scripts");

        var said = Messages("") + Messages("deploy") + File.ReadAllText(Box.PathOf("tools/clitree.lock"));

        AssertHas("http://127.0.0.1/tools.git", said);
        AssertLacks("s3cret", said);
    }

    [Fact]
    public void Inside_a_git_hook_the_users_repository_is_left_alone()
    {
        var own = new Repository(Box, "own");
        own.Publish("mine", "mine");
        SetVariable("GIT_DIR", Path.Join(own.Path, ".git"));
        SetVariable("GIT_INDEX_FILE", Path.Join(own.Path, ".git", "index"));
        SetVariable("GIT_WORK_TREE", own.Path);

        Assert.Equal("one", Say("deploy"));
        Assert.Equal("", own.Git("status", "--porcelain"));
    }

    [Fact]
    public void A_missing_git_is_named()
    {
        SetVariable("PATH", Box.Root);

        AssertHas("needs git, which is not on PATH", Refuse("deploy"));
    }

    [Fact]
    public void An_update_that_fails_or_would_break_the_source_changes_nothing()
    {
        Run("update");
        origin.GoOffline();
        AssertHas("could not be fetched", Refuse("update"));
        origin.GoOnline();

        Box.Write("origin/scripts/clitree.yaml", "sumary: Typo");
        origin.Publish("scripts/deploy", "two");
        AssertHas($"stays at {first[..7]}", Refuse("update"));

        origin.Git("mv", "scripts", "moved");
        origin.Commit();
        AssertHas("There is no folder 'scripts'", Refuse("update"));

        Assert.Equal("one", Say("deploy"));
        Assert.Single(Versions);
    }

    [Theory]
    [InlineData("fetch")]
    [InlineData("read-tree")]
    public void A_git_that_is_killed_leaves_the_last_version_and_no_obstacle(string step)
    {
        Run("update");
        origin.Publish("scripts/deploy", "two");
        var usual = Here;
        WrapGit($"case \" $* \" in *' {step} '*) kill -9 $$;; esac");

        Refuse("update");
        Assert.Equal("one", Say("deploy"));

        Here = usual;
        Assert.Equal("Changed deploy", Say("update"));
    }

    [Fact]
    public void Progress_is_shown_and_stopping_ends_git()
    {
        WrapGit("case \" $* \" in *' fetch '*) printf 'Receiving objects:  45%% (9/20)\\r\\n' >&2; sleep 600;; esac");
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        var host = new StoppingHost(Here, stop) { Cancellation = stop.Token };

        Assert.Equal(130, Tree.Run(["deploy"], host));

        Assert.Equal(45, host.Shown);
        Assert.Empty(Versions);
    }

    [Fact]
    public void Several_first_runs_and_updates_at_once_agree()
    {
        Parallel.For(0, 4, _ => Assert.Equal("one", NewTree(new TreeOptions()).Say("deploy", Here)));
        origin.Publish("scripts/deploy", "two");

        Parallel.For(0, 4, _ => NewTree(new TreeOptions()).Run("update", 0, Here));

        Assert.Equal("two", Say("deploy"));
        Assert.Equal(2, Versions.Length);
    }

    [Fact]
    public async Task A_running_command_keeps_its_version_through_an_update()
    {
        var wait = $"touch '{Marker}'; while [ -e '{Marker}' ]; do sleep 0.05; done";
        Box.Script("origin/scripts/slow", $"{wait}; \"$(dirname \"$0\")/deploy\"");
        origin.Commit();
        var running = Task.Run(() => Say("slow"));
        Assert.True(SpinWait.SpinUntil(() => File.Exists(Marker), TimeSpan.FromSeconds(60)));

        origin.Publish("scripts/deploy", "two");
        Run("update");
        File.Delete(Marker);

        Assert.Equal("one", await running);
    }

    [Fact]
    public void Versions_go_a_month_after_they_were_replaced_and_so_do_leftovers()
    {
        Run("update");
        var leftover = Directory.CreateDirectory(Box.PathOf(".local/state/acme/sources/.draft-killed/files"));
        Age();
        var second = origin.Publish("scripts/deploy", "two");

        Run("update");
        Assert.Equal(2, Versions.Length);
        Assert.False(Directory.Exists(leftover.FullName));

        Age();
        Run("update");
        Assert.Equal(second, Path.GetFileName(Assert.Single(Versions)));
    }

    [Fact]
    public void Any_address_and_ref_that_is_allowed_reads_back_from_the_lock()
    {
        var file = new PinFile(Box.PathOf("any.lock"), new Limits());
        var parts = Gen.OneOfConst("a", " ", "#", "é", "\u2028", "\u00A0", "://", "@", ":", "/", "%0A", "\t");
        var text = parts.Array[1, 5].Select(chosen => string.Concat(chosen));
        var sources = Gen.Select(text, text, (url, name) => new GitSource(url) { Ref = name });
        Seeded.Check(sources.Where(source => Record.Exception(source.Checked) is null), 60, source =>
        {
            File.Delete(file.Path);

            file.Update(pins => pins[PinFile.KeyOf(source)] = first);

            Assert.Equal(first, file.Read()[PinFile.KeyOf(source)]);
        });
    }

    private void Age() => Array.ForEach(Versions, path => Directory.SetLastWriteTime(path, DateTime.Now.AddDays(-31)));

    private void Declare(string source) => Box.Write("tools/clitree.yaml", $"sources:\n  - {{ {source} }}\n");

    // The real git does the step, and the wrapper then goes on in its place.
    private void WrapGit(string after)
    {
        Box.Script(
            "bin/git",
            $"'{CliTree.Execution.ProgramSearch.Find("git", Here)}' \"$@\" 2>/dev/null || exit\n{after}"
        );
        SetVariable("PATH", $"{Box.PathOf("bin")}:{Here.Variable("PATH")}");
    }

    private sealed class StoppingHost(Surroundings surroundings, CancellationTokenSource stop)
        : CommandHost(surroundings)
    {
        public int Shown { get; private set; }

        public override void Progress(string activity, int done, int total)
        {
            Shown = done;
            stop.Cancel();
        }

        public override void Write(object? result) => Assert.Fail($"The command ran: {result}");

        public override void WriteError(CliTreeException failure) => Assert.Fail(failure.Message);

        public override void Warn(string message) { }
    }
}

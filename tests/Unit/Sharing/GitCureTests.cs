using System.Runtime.Versioning;

namespace CliTree.Tests.Sharing;

/// <summary>A source fetches what a clone would, and each failure names its cure.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class GitCureTests : SharingTest
{
    private const int Unknown = 81;

    private readonly Repository origin;
    private readonly string first;

    public GitCureTests()
    {
        origin = new Repository(Box);
        first = origin.Publish("db/deploy", "one");
        Declare("git: ../origin");
    }

    private string Fetched => Box.PathOf($".local/state/acme/sources/{first}");

    [Theory]
    [InlineData("sha1", "sha256", 0)]
    [InlineData("sha1", "sha256", 9)]
    [InlineData("sha1", "sha256", 40)]
    [InlineData("sha256", "sha1", 9)]
    [InlineData("sha256", "sha1", 40)]
    [InlineData("sha256", "sha256", 64)]
    public void The_repositorys_format_counts_and_not_the_users(string format, string preferred, int digits)
    {
        var commit = new Repository(Box, "other", $"--object-format={format}").Publish("lint", "linted");
        SetVariable("GIT_DEFAULT_HASH", preferred);
        Box.Write(".gitconfig", $"[init]\ndefaultObjectFormat = {preferred}\n");
        Declare(digits == 0 ? "git: ../other" : $"git: ../other, ref: '{commit[..digits]}'");

        Assert.Equal("linted", Say("lint"));
    }

    [Theory]
    [InlineData("[includeIf \"hasconfig:remote.*.url:team:*\"]\npath = rewrite")]
    [InlineData("[include]\npath = rewrite\n[safe]\nbareRepository = explicit\n[fetch]\nprune = true")]
    [InlineData("[include]\npath = rewrite\n[remote \"origin\"]\nfetch = +refs/pull/*/head:refs/remotes/origin/pr/*")]
    public void Settings_apply_as_they_do_to_a_clone(string settings)
    {
        Box.Write("rewrite", $"[url \"{origin.Path}\"]\ninsteadOf = team:tools\n");
        Box.Write(".gitconfig", settings);
        SetVariable("GIT_ALLOW_PROTOCOL", "file");
        Declare("git: 'team:tools'");

        Assert.Equal("one", Say("db deploy"));
    }

    [Fact]
    public void A_bundle_and_a_shallow_clone_will_do()
    {
        var second = origin.Publish("db/deploy", "two");
        origin.Git("bundle", "create", "--quiet", "../tools.bundle", "HEAD", "main");
        origin.Git("clone", "--quiet", "--depth=1", $"file://{origin.Path}", "../shallow");

        foreach (var source in (string[])["git: ../tools.bundle", $"git: ../shallow, ref: '{second[..9]}'"])
        {
            Declare(source);
            Assert.Equal("two", Say("db deploy"));
        }
    }

    [Theory]
    [InlineData("fatal: remote error: want COMMIT not valid")]
    [InlineData("fatal: remote error: upload-pack: not our ref COMMIT")]
    [InlineData("fatal: git upload-pack: not our ref COMMIT")]
    [InlineData("fatal: remote error: unadvertised objects are not served")]
    public void A_pin_behind_the_tip_comes_whatever_words_the_server_refuses_it_in(string refusal)
    {
        origin.Publish("db/deploy", "two");
        Box.Write("tools/clitree.lock", $"{first} HEAD ../origin\n");
        var git = CliTree.Execution.ProgramSearch.Find("git", Here);
        var said = refusal.Replace("COMMIT", first, StringComparison.Ordinal);
        Box.Script(
            "bin/git",
            $"case \"$*\" in *' fetch '*{first}) echo '{said}' >&2; exit 128;; esac\nexec '{git}' \"$@\""
        );
        SetVariable("PATH", $"{Box.PathOf("bin")}:{Here.Variable("PATH")}");

        Assert.Equal("one", Say("db deploy"));
    }

    [Theory]
    [InlineData("db deploy")]
    [InlineData("update --locked")]
    public void A_pin_that_was_pushed_away_names_the_update(string line)
    {
        Box.Write("tools/clitree.lock", $"{new string('a', 40)} HEAD ../origin\n");

        Assert.Matches("pinned commit aaaaaaa.* run: acme update$", Refuse(line));

        Run("update");
        Assert.Equal("one", Say("db deploy"));
    }

    [Theory]
    [InlineData("git: ../origin, ref: mian", "'mian' is no branch, tag or commit there.*git ls-remote")]
    [InlineData("git: ../origin, ref: abcdef1", "'abcdef1' is no branch, tag or commit there")]
    [InlineData("git: ../nowhere", "(?s)does not appear to be a git repository.*git ls-remote")]
    public void What_is_not_there_says_how_to_look(string source, string message)
    {
        Declare(source);

        Assert.Matches(message, Refuse("update"));
    }

    [Theory]
    [InlineData("help db")]
    [InlineData("which db deploy")]
    public void A_look_before_the_first_fetch_names_the_update(string line) =>
        Assert.EndsWith("acme update", Refuse(line, Unknown), StringComparison.Ordinal);

    [Fact]
    public void A_command_that_may_be_new_names_the_update_where_a_source_could_have_it()
    {
        Box.Script("tools/own/run");
        Declare("git: ../origin, as: team");
        Run("update");

        Assert.EndsWith(
            "If it is new in ../origin, run: acme update",
            Refuse("team db seed", Unknown),
            StringComparison.Ordinal
        );
        AssertHas("acme update", Refuse("help team lint", Unknown));
        AssertLacks("acme update", Refuse("own seed", Unknown));
    }

    [Theory]
    [InlineData("db lint")]
    [InlineData("check")]
    public void A_missing_execute_bit_is_to_be_mended_in_the_repository(string line)
    {
        Box.Write("origin/db/lint", "#!/bin/sh\n");
        Box.Write("origin/clitree.yaml", "commands: { check: { exec: ./db/lint } }");
        origin.Commit();

        Assert.EndsWith("git update-index --chmod=+x db/lint", Refuse(line, 126), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("update", "rm db/deploy")]
    [InlineData("update", "rm -r db .clitree-files")]
    [InlineData("update", "chmod -x db/deploy")]
    [InlineData("update --locked", "rm -r db")]
    public void An_update_repairs_a_version(string line, string damage)
    {
        Run("update");
        Shell($"cd '{Fetched}' && {damage}");

        AssertHas("Restored from", Messages(line));

        Assert.Equal("one", Say("db deploy"));
        AssertLacks("Restored", Messages("update"));
    }

    [Fact]
    public void A_repair_keeps_an_edit_aside_and_leaves_links_and_new_files_alone()
    {
        Shell("ln -s db origin/linked; ln -s nowhere origin/dangling");
        var version = Box.PathOf($".local/state/acme/sources/{origin.Commit()}");
        Run("update");
        Shell($"cd '{version}' && echo 'echo mine' >> db/deploy && touch db/.cache && rm linked");

        Assert.Matches(@"db/deploy \(yours is now db/deploy.orig\)", Messages("update"));

        Assert.Equal("one", Say("linked deploy"));
        AssertHas("mine", File.ReadAllText($"{version}/db/deploy.orig"));
        Assert.True(File.Exists($"{version}/db/.cache"));
    }

    [Fact]
    public void A_version_and_pins_as_0_2_0_left_them_serve_with_no_git()
    {
        Box.Script($".local/state/acme/sources/{first}/db/deploy", "echo one");
        Box.Write("tools/clitree.lock", $"# The commit of each git source.\n{first} HEAD ../origin\n");
        origin.GoOffline();

        Assert.Equal("one", Say("db deploy"));
        AssertHas("up to date", Messages("update --locked"));
    }

    [Fact]
    public void Dry_run_is_what_if_and_the_version_has_the_commits()
    {
        Assert.Equal("Added   db deploy", Say("update --dry-run"));
        Assert.EndsWith("\n../origin (not fetched yet)", Say("--version"), StringComparison.Ordinal);

        Run("update");
        Run("config set a 1 --dry-run");

        Assert.EndsWith($"\n../origin {first}", Say("--version"), StringComparison.Ordinal);
        Assert.Equal(Say("--version"), Say("version"));
        Assert.Equal("", Say("config list"));
    }

    [Theory]
    [InlineData(@"touch ""origin/$(printf 'caf\351')""")]
    [InlineData(@"mkdir ""origin/db/$(printf '\377')"" && touch ""origin/db/$(printf '\377')/a""")]
    [SupportedOSPlatform("linux")]
    public void A_name_that_is_not_UTF8_leaves_no_draft_and_is_named_by_a_check(string making)
    {
        Shell(making);
        origin.Commit();
        try
        {
            Run("update --what-if");
            Assert.Empty(Directory.GetDirectories(Box.PathOf(".local/state/acme/sources")));

            Run("update");
            AssertLacks("Restored", Messages("update"));
            Assert.Single(Directory.GetDirectories(Box.PathOf(".local/state/acme/sources")));
            Assert.Contains(Tree.Test(Here), problem =>
                problem.Message.EndsWith("not UTF-8. Rename it.", StringComparison.Ordinal)
            );
        }
        finally
        {
            Shell("rm -rf origin .local");
        }
    }

    private void Declare(string source) => Box.Write("tools/clitree.yaml", $"sources:\n  - {{ {source} }}\n");

    private void Shell(string line)
    {
        using var shell = System.Diagnostics.Process.Start("/bin/sh", ["-c", $"cd '{Box.Root}' && {line}"]);
        shell.WaitForExit();
        Assert.Equal(0, shell.ExitCode);
    }
}

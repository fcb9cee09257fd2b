using System.Text.RegularExpressions;
using CliTree.Help;

namespace CliTree.Branches.Keg;

/// <summary>
/// Commits a keg, merges what others have pushed, and pushes. Committing first means that a failure loses nothing.
/// </summary>
internal sealed partial class Publisher(KegFolder keg, CommandContext run)
{
    // The keg alone, though its repository may hold a whole project, and without the lock and any draft.
    private static readonly string[] KegOnly = ["--", ".", ":(exclude).dex.lock", $":(exclude){Draft.Prefix}*"];
    private static readonly string[] Generated =
    [
        "dex/changes.md",
        "dex/nodes.tsv",
        "dex/tags",
        "dex/links",
        "dex/backlinks",
    ];

    private readonly Git git = new(keg.Path, run);

    private bool HasConflicts => git.Ask("ls-files", "--unmerged", "--", ":/") is { Length: > 0 };

    /// <summary>The caller holds the lock. Returns what was done, for the user.</summary>
    /// <param name="message">By default the title of the note that changed last.</param>
    public string Publish(string? message)
    {
        if (git.Ask("rev-parse", "--git-dir") is null)
        {
            throw new CliTreeException(
                "PublishRefused",
                $"{keg.Path} is in no git repository, so it was not published. "
                    + "Run 'git init' there, and add a remote."
            );
        }

        if (
            git.Ask("symbolic-ref", "--quiet", "--short", "HEAD") is not { } branch
            || git.Ask("rev-parse", "--verify", "--quiet", "MERGE_HEAD") is not null
            || HasConflicts
        )
        {
            throw new CliTreeException(
                "PublishRefused",
                $"{keg.Path} was not published: its repository is on no branch, or in the middle of a merge. "
                    + "See 'git status' there."
            );
        }

        Commit(message);
        var remotes = git.Run("remote").Split('\n', TagName.Tidy);
        var remote = git.Ask("config", $"branch.{branch}.remote")
            ?? (remotes.Contains("origin") ? "origin" : remotes.FirstOrDefault())
            ?? throw new CliTreeException(
                "PublishRefused",
                $"{keg.Path} was committed, but its repository has no remote to push to. "
                    + "Add one with 'git remote add'."
            );
        var target = git.Ask("config", $"branch.{branch}.merge") ?? $"refs/heads/{branch}";
        if (git.Run("ls-remote", "--", remote, target).Length > 0)
        {
            git.Run("fetch", "--quiet", "--", remote, target);
            Merge();
        }

        git.Run("push", "--quiet", "--set-upstream", "--", remote, $"HEAD:{target}");
        return TerminalText.Line($"Published {git.Run("rev-parse", "--short", "HEAD")} to {remote}.");
    }

    [GeneratedRegex(@"^<{7} .*\n(?<ours>(?:.*\n)*?)={7}\r?\n(?<theirs>(?:.*\n)*?)>{7} .*\n?", RegexOptions.Multiline)]
    private static partial Regex Conflict();

    [GeneratedRegex(@"\Aupdated:.*\n\z")]
    private static partial Regex OnlyTheTime();

    private void Commit(string? message)
    {
        Indexer.Run(new KegSnapshot(keg));
        git.Run(["add", "--all", .. KegOnly]);
        if (git.Ask(["diff", "--cached", "--quiet", .. KegOnly]) is null)
        {
            message ??= LatestTitle() is { Length: > 0 } title ? title : "Publish the notes";
            git.Run(["commit", "--quiet", "--cleanup=whitespace", $"--message={message}", .. KegOnly]);
        }
    }

    // A note with no heading has its first line as its title, and that may be longer than a command line.
    private string LatestTitle() =>
        TerminalText.Line(
            string.Concat((new KegSnapshot(keg).ByChange().FirstOrDefault()?.Title ?? "").EnumerateRunes().Take(200))
        );

    // Two writers always collide in the indexes and on the keg file's time. Those are made again from both sides; any
    // other conflict is for the user.
    private void Merge()
    {
        try
        {
            git.Run("merge", "--quiet", "--ff", "--no-edit", "FETCH_HEAD");
        }
        catch (CliTreeException failure) when (HasConflicts)
        {
            var inKeg = git.Run("diff", "--name-only", "--diff-filter=U", "--relative").Split('\n', TagName.Tidy);
            var all = git.Run("diff", "--name-only", "--diff-filter=U", "--no-relative").Split('\n', TagName.Tidy);
            if (all.Length > inKeg.Length || !inKeg.All(Resolve))
            {
                git.Run("merge", "--abort");
                throw Unresolved(all, failure);
            }

            Indexer.Run(new KegSnapshot(keg));
            git.Run(["add", "--all", .. KegOnly]);
            git.Run("commit", "--quiet", "--no-edit");
        }
    }

    private CliTreeException Unresolved(string[] conflicts, CliTreeException cause)
    {
        var written = conflicts
            .Where(file => !Generated.Any(file.EndsWith) && Path.GetFileNameWithoutExtension(file) != "keg")
            .DefaultIfEmpty("the keg file");
        var message =
            $"Your changes are committed but not pushed: the remote also changed {string.Join(", ", written)}. "
            + $"If you both made a note with one id, move yours; otherwise run 'git pull' in {keg.Path} and merge.";
        return new CliTreeException("PublishConflict", TerminalText.Line(message), cause);
    }

    private bool Resolve(string name)
    {
        var file = SavedText.Read(keg.PathOf(name), keg);
        if (Generated.Contains(name))
        {
            return file.NotLinked().Patch(text => Conflict().Replace(text, "${ours}${theirs}"));
        }

        return file.Path == KegFile.PathIn(keg.Path)
            && Conflict()
                .Matches(file.Text)
                .All(conflict =>
                    OnlyTheTime().IsMatch(conflict.Groups["ours"].Value)
                    && OnlyTheTime().IsMatch(conflict.Groups["theirs"].Value)
                )
            && file.Patch(text => Conflict().Replace(text, "${ours}"));
    }
}

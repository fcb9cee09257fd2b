using CliTree.Help;
using CliTree.Text;

namespace CliTree.Sharing;

/// <summary>
/// One commit's files, fetched into a new repository that is thrown away after. No repository is kept, so a killed git
/// leaves no lock for the next one to meet.
/// </summary>
internal sealed class GitDownload : IDisposable
{
    /// <summary>The id of the failure when the repository has lost a pinned commit.</summary>
    public const string PinGone = "PinNotFound";

    // Without this flag, a repository that is itself shallow would give nothing.
    private const string WholeHistory = "--update-shallow";

    private readonly GitSource source;
    private readonly Checkouts checkouts;
    private string? draft;

    private GitDownload(GitSource source, Checkouts checkouts)
    {
        this.source = source;
        this.checkouts = checkouts;
    }

    public string Commit { get; private set; } = "";

    /// <summary>Where the files are until <see cref="Keep"/>.</summary>
    public string Folder { get; private set; } = "";

    public static string Short(string commit) => commit[..7];

    /// <summary>Fetches a commit, or with none the newest of the source's ref. One that is here whole needs no git.</summary>
    /// <exception cref="CliTreeException">Git is missing, or failed.</exception>
    public static GitDownload Fetch(
        GitSource source,
        string? commit,
        Checkouts checkouts,
        Surroundings surroundings,
        IOnlooker user
    )
    {
        var download = new GitDownload(source, checkouts);
        try
        {
            download.Fill(commit, surroundings, user);
            return download;
        }
        catch (Exception failure)
        {
            download.Dispose();
            if (failure is IOException or UnauthorizedAccessException)
            {
                throw download.Failed(failure.Message);
            }

            throw;
        }
    }

    /// <summary>Makes it one of the versions on this disk, or repairs that version.</summary>
    /// <param name="replacing">The version that served until now.</param>
    /// <param name="user">Is told of a repair.</param>
    public void Keep(string? replacing, IOnlooker user)
    {
        try
        {
            if (draft is not null && checkouts.Add(Commit, Folder) is [_, ..] repaired)
            {
                user.Warn(TerminalText.Line($"Restored from {source}: {string.Join(", ", repaired)}."));
            }

            checkouts.Touch(Commit);
            if (replacing is not null)
            {
                checkouts.Touch(replacing);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Failed(failure.Message);
        }
    }

    public void Dispose()
    {
        if (draft is not null)
        {
            checkouts.Discard(draft);
        }
    }

    private void Fill(string? commit, Surroundings surroundings, IOnlooker user)
    {
        if (commit is not null && checkouts.HasWhole(commit))
        {
            Commit = commit;
            Folder = checkouts.PathOf(commit);
            return;
        }

        draft = checkouts.NewDraft();
        var git = new GitProgram(draft, source.Url, surroundings, user, $"Fetching {source}");
        var wanted = commit ?? source.Ref ?? "HEAD";
        var revision = FetchObjects(git, wanted);
        Commit = revision is null ? "" : git.Run("rev-list", "--max-count=1", revision, "--").Output.Trim();
        if (Commit.Length == 0 || (commit is not null && Commit != commit))
        {
            throw Missing(wanted, isPin: commit is not null && commit != source.Ref);
        }

        Folder = CheckOut(git, user);
    }

    // Asks for one commit with no history, and for more only where git says that the server cannot do that.
    // Any other failure ends it, so that the user waits for a dead server, or types a password, once.
    private string? FetchObjects(GitProgram git, string wanted)
    {
        Succeed(git.StartRepository(sha256: wanted.Length == 64 && GitSource.IsCommit(wanted)));
        var answer = Fetch(git, "--depth=1", wanted);
        if (answer.FailedWith("support shallow"))
        {
            answer = Fetch(git, WholeHistory, wanted);
        }

        // Some servers give only what a ref names, and none knows a shortened commit. Each refuses it in its own words.
        var mayBeCommit = wanted.Length >= 4 && wanted.All(char.IsAsciiHexDigit);
        if (mayBeCommit && (answer.FailedWith(wanted) || answer.FailedWith("remote error")))
        {
            Succeed(Fetch(git, WholeHistory, "+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"));
            return wanted;
        }

        if (answer.FailedWith("find remote ref"))
        {
            return null;
        }

        Succeed(answer);
        return "FETCH_HEAD";
    }

    private GitAnswer Fetch(GitProgram git, string depth, params string[] refs)
    {
        string[] words = ["fetch", "--progress", "--no-tags", depth, "--", "origin", .. refs];
        var answer = git.Run(words);
        if (!answer.FailedWith("mismatched algorithms"))
        {
            return answer;
        }

        Succeed(git.StartRepository(sha256: true));
        return git.Run(words);
    }

    private string CheckOut(GitProgram git, IOnlooker user)
    {
        var folder = Directory.CreateDirectory(Path.Join(draft, "files")).FullName;
        Succeed(git.Run($"--work-tree={folder}", "read-tree", "--reset", "-u", Commit));
        if (File.Exists(Path.Join(folder, ".gitmodules")) && !checkouts.Has(Commit))
        {
            user.Warn(TerminalText.Line($"The submodules of {source} are not fetched; their folders are empty."));
        }

        return folder;
    }

    private string Succeed(GitAnswer answer)
    {
        if (answer.ExitCode != 0)
        {
            throw Failed(
                $"{answer.Errors}\nCheck the address and your access with: git ls-remote {PosixQuoting.Quote(source.PublicUrl)}"
            );
        }

        return answer.Output;
    }

    private CliTreeException Missing(string wanted, bool isPin)
    {
        if (isPin)
        {
            return new CliTreeException(
                PinGone,
                $"{source} no longer has the pinned commit {Short(wanted)}, as after a force-push."
            );
        }

        var cause = source.Ref is null ? "it has no default branch" : $"'{wanted}' is no branch, tag or commit there";
        return Failed(
            $"{cause}. Name one under 'ref'; to list them, run: git ls-remote {PosixQuoting.Quote(source.PublicUrl)}"
        );
    }

    private CliTreeException Failed(string cause)
    {
        if (source.Credentials is { } secret)
        {
            cause = cause.Replace(secret, "", StringComparison.Ordinal);
        }

        return new CliTreeException("FetchFailed", $"{source} could not be fetched: {cause}");
    }
}

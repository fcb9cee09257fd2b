namespace CliTree.Sharing;

/// <summary>
/// One commit's files, fetched into a new repository that is thrown away after. No repository is kept, so a killed git
/// leaves no lock for the next one to meet.
/// </summary>
internal sealed class GitDownload : IDisposable
{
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

    /// <summary>Fetches a commit, or with none the newest of the source's ref. One that is here needs no git.</summary>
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

    /// <summary>Makes it one of the versions on this disk.</summary>
    /// <param name="replacing">The version that served until now.</param>
    public void Keep(string? replacing)
    {
        try
        {
            if (Folder != checkouts.PathOf(Commit))
            {
                checkouts.Add(Commit, Folder);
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
            Checkouts.Discard(draft);
        }
    }

    private void Fill(string? commit, Surroundings surroundings, IOnlooker user)
    {
        if (commit is not null && checkouts.Has(commit))
        {
            Commit = commit;
            Folder = checkouts.PathOf(commit);
            return;
        }

        draft = checkouts.NewDraft();
        var git = new GitProgram(draft, surroundings, user, $"Fetching {source}");
        var revision = FetchObjects(git, commit ?? source.Ref ?? "HEAD");
        Commit = Succeed(git.Run("rev-list", "--max-count=1", revision, "--")).Trim();
        if (Commit.Length == 0 || (commit is not null && Commit != commit))
        {
            throw Failed($"'{commit ?? source.Ref}' is no commit there.");
        }

        Folder = checkouts.Has(Commit) ? checkouts.PathOf(Commit) : CheckOut(git, user);
    }

    // Asks for one commit with no history, and for more only where git says that the server cannot do that.
    // Any other failure ends it, so that the user waits for a dead server, or types a password, once.
    private string FetchObjects(GitProgram git, string wanted)
    {
        GitAnswer Fetch(string[] flags, params string[] refs) =>
            git.Run(["fetch", "--progress", "--no-tags", .. flags, "--", source.Url, .. refs]);

        Succeed(git.StartRepository(wanted.Length == 64 && wanted.All(char.IsAsciiHexDigit)));
        var answer = Fetch(["--depth=1"], wanted);
        if (answer.FailedWith("mismatched algorithms"))
        {
            Succeed(git.StartRepository(sha256: true));
            answer = Fetch(["--depth=1"], wanted);
        }

        if (answer.FailedWith("support shallow"))
        {
            answer = Fetch([], wanted);
        }

        // An older server gives only what a ref names, and none knows a shortened commit.
        var mayBeCommit = wanted.Length >= 4 && wanted.All(char.IsAsciiHexDigit);
        if (mayBeCommit && (answer.FailedWith("unadvertised object") || answer.FailedWith("find remote ref")))
        {
            Succeed(Fetch([], "+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"));
            return wanted;
        }

        Succeed(answer);
        return "FETCH_HEAD";
    }

    private string CheckOut(GitProgram git, IOnlooker user)
    {
        var folder = Directory.CreateDirectory(Path.Join(draft, "files")).FullName;
        Succeed(git.Run($"--work-tree={folder}", "read-tree", "--reset", "-u", Commit));
        if (File.Exists(Path.Join(folder, ".gitmodules")))
        {
            user.Warn(Help.TerminalText.Line($"The submodules of {source} are not fetched; their folders are empty."));
        }

        return folder;
    }

    private string Succeed(GitAnswer answer)
    {
        if (answer.ExitCode != 0)
        {
            throw Failed(answer.Errors);
        }

        return answer.Output;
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

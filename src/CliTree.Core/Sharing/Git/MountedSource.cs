using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>One git source as it stands on this disk now: what is pinned, and which version serves.</summary>
internal sealed class MountedSource
{
    private readonly Inquiry inquiry;

    public MountedSource(GitSource declared, SourcePins pins, Inquiry inquiry)
    {
        Declared = declared;
        Pins = pins;
        this.inquiry = inquiry;
        Key = PinFile.KeyOf(declared);
        NoteFault(() => Pinned = pins.Shared?.Read().GetValueOrDefault(Key));
        NoteFault(FindVersion);
    }

    public GitSource Declared { get; }

    public SourcePins Pins { get; }

    /// <summary>What it is known by in a lock.</summary>
    public string Key { get; }

    /// <summary>The same for the sources that share one pin.</summary>
    public string Id => $"{Pins.Folder}\n{Key}";

    /// <summary>The commit that should serve; null before the first fetch.</summary>
    public string? Pinned { get; private set; }

    /// <summary>The commit that serves: the pinned one, or while that is not here the last good one.</summary>
    public string? InUse { get; private set; }

    /// <summary>The folder of its commands; null when there is none.</summary>
    public string? Folder { get; private set; }

    /// <summary>What is wrong that no fetch would mend.</summary>
    public Problem? Fault { get; private set; }

    public bool IsReady => Folder is not null && InUse == Pinned && Fault is null;

    /// <summary>Whether a lock inside a fetched repository decides its commit.</summary>
    public bool IsFixed => Pins.IsFixed && Pins.Shared!.Read().ContainsKey(Key);

    public Problem NotFetched()
    {
        var state = Folder is null
            ? $"The commands of {Declared} are not fetched yet."
            : $"The lock pins another version of {Declared} than the one that is listed.";
        var message =
            $"{state} The first run of one fetches them, and so does: {UpdateLine(locked: Pinned is not null)}";
        return new Problem(Severity.Error, "SourceNotFetched", Declared.PublicUrl, message);
    }

    /// <summary>What may bring a command that is missing.</summary>
    public string Advice() =>
        IsReady ? $"If it is new in {Declared}, run: {UpdateLine(locked: false)}" : (Fault ?? NotFetched()).Message;

    /// <summary>Fetches the pinned commit. With no pin it fetches the ref, and pins that.</summary>
    public void FetchForRun(IOnlooker user)
    {
        if (Fault is not null)
        {
            throw Fault.ToException();
        }

        var at = Pinned is null ? "" : $" at {GitDownload.Short(Pinned)}";
        user.Inform(TerminalText.Line($"Fetching {Declared}{at}."));
        using var download = Download(Pinned, user);
        _ = FolderIn(download.Folder, download.Commit);
        download.Keep(replacing: InUse, user);
        Pins.AddPin(Key, download.Commit, user);
    }

    /// <param name="commit">The commit to fetch; null for the newest of the ref.</param>
    /// <param name="user">Is shown the progress.</param>
    public GitDownload Download(string? commit, IOnlooker user)
    {
        // A repository on disk is found from the manifest, wherever the user stands.
        var from = inquiry.Surroundings with
        {
            CurrentDirectory = Pins.Folder ?? inquiry.Surroundings.CurrentDirectory,
        };
        var located = Declared.IsOnDisk ? Declared with { Url = from.FullPath(Declared.Url) } : Declared;
        try
        {
            return GitDownload.Fetch(located, commit, Pins.Checkouts, inquiry.Surroundings, user);
        }
        catch (CliTreeException failure) when (failure.Id == GitDownload.PinGone)
        {
            var cure = IsFixed ? "Have the lock in the tree's repository updated, and then" : "To pin the newest,";
            throw new CliTreeException("FetchFailed", $"{failure.Message} {cure} run: {UpdateLine(locked: false)}");
        }
    }

    /// <summary>The folder of its commands within one version.</summary>
    /// <exception cref="CliTreeException">The version lacks it, or a link takes it outside.</exception>
    public string FolderIn(string checkout, string commit)
    {
        if (Declared.Path is not { } path)
        {
            return checkout;
        }

        var folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Join(checkout, path.Replace('\\', '/'))));
        var version = $"{Declared} at {GitDownload.Short(commit)}";
        if (!Directory.Exists(folder))
        {
            throw new CliTreeException("SourcePathNotFound", $"There is no folder '{path}' in {version}.");
        }

        if (!PathNesting.IsWithin(RealPaths.Of(folder), RealPaths.Of(checkout)))
        {
            throw new CliTreeException("SourcePathOutside", $"The path '{path}' leads out of {version}, by a link.");
        }

        return folder;
    }

    // Updating would move a pin that the user has yet to fetch, unless it is locked.
    private string UpdateLine(bool locked) =>
        inquiry.Root().Find("update") is { IsBuiltIn: true }
            ? $"{inquiry.TreeName} update{(locked ? " --locked" : "")}"
            : $"Update-CliTree {inquiry.TreeName}{(locked ? " -Locked" : "")}";

    private void FindVersion()
    {
        var commit = Pinned;
        if (commit is null || !Pins.Checkouts.Has(commit))
        {
            commit = Pins.Own.Read().GetValueOrDefault(Key);
            Pinned ??= commit;
        }

        if (commit is null || !Pins.Checkouts.Has(commit))
        {
            return;
        }

        try
        {
            Folder = FolderIn(Pins.Checkouts.PathOf(commit), commit);
            InUse = commit;
        }
        catch (CliTreeException) when (commit != Pinned)
        {
            // The path came with the pinned version, which is yet to be fetched.
        }
    }

    private void NoteFault(Action step)
    {
        try
        {
            step();
        }
        catch (CliTreeException failure)
        {
            Fault ??= Problem.Of(failure, Declared.PublicUrl);
        }
    }
}

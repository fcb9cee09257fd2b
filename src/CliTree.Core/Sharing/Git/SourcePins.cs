using CliTree.Help;

namespace CliTree.Sharing;

/// <summary>
/// Where the commits of one manifest's sources are recorded: in the lock that the team shares, and in a file of the
/// user's own, which names the last version that was fetched whole.
/// </summary>
internal sealed class SourcePins
{
    private readonly Lazy<PinFile> own;

    private SourcePins(string? folder, Inquiry inquiry, Func<Checkouts, PinFile> ownFile)
    {
        Folder = folder;
        Checkouts = new Checkouts(inquiry);
        Shared = folder is null ? null : new PinFile(Path.Join(folder, PinFile.Name), inquiry.Options.Limits);
        own = new Lazy<PinFile>(() => ownFile(Checkouts));
    }

    /// <summary>The manifest's folder; null for a whole tree from git.</summary>
    public string? Folder { get; }

    public Checkouts Checkouts { get; }

    public PinFile? Shared { get; }

    /// <exception cref="CliTreeException">The environment names no home.</exception>
    public PinFile Own => own.Value;

    /// <summary>Whether the shared lock is a part of a fetched version, and so only its repository moves it.</summary>
    public bool IsFixed { get; private init; }

    /// <summary>The file that an update changes.</summary>
    public PinFile Target => Shared is null || IsFixed ? Own : Shared;

    public static SourcePins Beside(string folder, Inquiry inquiry) =>
        new(folder, inquiry, checkouts => checkouts.RecordFor(folder));

    public static SourcePins ForWholeTree(Inquiry inquiry) => new(null, inquiry, checkouts => checkouts.TreeRecord);

    /// <summary>For the sources of the manifest in a whole tree from git.</summary>
    public static SourcePins InRepository(string folder, Inquiry inquiry) =>
        new(folder, inquiry, checkouts => checkouts.TreeRecord) { IsFixed = true };

    /// <summary>Records a first fetch. A pin that is there stays, as another run may have been quicker.</summary>
    public void AddPin(string key, string commit, IOnlooker user)
    {
        Own.Update(pins => pins[key] = commit);
        try
        {
            UpdateShared(pins => pins.TryAdd(key, commit));
        }
        catch (CliTreeException failure) when (failure.Id == "FileUnwritable")
        {
            user.Warn(TerminalText.Line($"{failure.Message} The commit is pinned for you alone."));
        }
    }

    /// <summary>Records an update, and drops the pins of sources that the manifest no longer has.</summary>
    public void MovePin(string key, string commit, IReadOnlyCollection<string> declaredKeys)
    {
        UpdateShared(pins =>
        {
            pins[key] = commit;
            foreach (var unused in pins.Keys.Except(declaredKeys).ToList())
            {
                pins.Remove(unused);
            }
        });
        Own.Update(pins => pins[key] = commit);
    }

    private void UpdateShared(Action<Dictionary<string, string>> change)
    {
        if (Shared is null || IsFixed)
        {
            return;
        }

        // The folder may be read-only, which is no fault while the lock is right.
        var before = Shared.Read();
        var after = new Dictionary<string, string>(before);
        change(after);
        if (after.SequenceEqual(before))
        {
            return;
        }

        var isNew = !File.Exists(Shared.Path);
        Shared.Update(change);
        if (isNew && !OperatingSystem.IsWindows())
        {
            // A new file is private, but whoever can read the manifest needs this one too.
            var everybody = UnixFileMode.GroupRead | UnixFileMode.OtherRead;
            File.SetUnixFileMode(Shared.Path, File.GetUnixFileMode(Shared.Path) | everybody);
        }
    }
}

using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// The watch of Windows and macOS. Its reports come from another thread, a moment after the write. Only a new alias
/// depends on them: the folder's stamp and each offered file's are compared at every Tab in any case.
/// </summary>
internal sealed class PortableWatch : FolderWatch
{
    private readonly FileSystemWatcher watcher;
    private readonly FileStamp watched;
    private HashSet<string> changed = [];
    private bool hasLostTrack;

    private PortableWatch(string path, FileStamp stamp)
    {
        watched = stamp;
        watcher = new FileSystemWatcher(path) { IncludeSubdirectories = true };
        watcher.NotifyFilter |= NotifyFilters.Size | NotifyFilters.Attributes;
        watcher.Changed += Note;
        watcher.Created += Note;
        watcher.Deleted += Note;
        watcher.Renamed += Note;
        watcher.Error += (_, _) => Volatile.Write(ref hasLostTrack, true);
    }

    /// <summary>Null on a network drive, which need not report what other machines write.</summary>
    public static PortableWatch? On(string path)
    {
        PortableWatch? watch = null;
        try
        {
            if (FileStamp.Of(path) is not { } stamp || new DriveInfo(stamp.RealPath).DriveType == DriveType.Network)
            {
                return null;
            }

            watch = new PortableWatch(path, stamp);
            watch.watcher.EnableRaisingEvents = true;
            return watch;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // DriveInfo refuses a UNC path.
            watch?.Dispose();
            return null;
        }
    }

    // Nothing portable identifies a folder, so one whose list of files changed counts as another.
    public override bool Follows(string path) => FileStamp.Of(path) == watched;

    public override bool Include(string entry) => FileStamp.Of(entry)?.RealPath == entry;

    public override HashSet<string>? TakeChanges()
    {
        lock (watcher)
        {
            var names = changed;
            changed = [];
            return Volatile.Read(ref hasLostTrack) ? null : names;
        }
    }

    public override void Dispose() => watcher.Dispose();

    private void Note(object sender, FileSystemEventArgs change)
    {
        var entry = (change.Name ?? "").Split(Path.DirectorySeparatorChar)[0];
        lock (watcher)
        {
            changed.Add(entry);
        }
    }
}

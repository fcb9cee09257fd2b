using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// The commands in one folder, kept fresh at a cost that does not grow with their number. The folder's own stamp tells
/// when to list it again, and every file that is returned has its stamp compared. Only an alias could change unseen in
/// a file that is not returned; a <see cref="FolderWatch"/> catches that, and without one every file's stamp is
/// compared.
/// </summary>
internal sealed class FolderIndex(string path, string prefix, Func<string, string, FileStamp?, Command?> recognize)
{
    private const int WorthWatching = 24;

    private Dictionary<string, FolderEntry> entries = [];
    private Dictionary<string, List<FolderEntry>> byName = [];
    private Dictionary<string, string> describing = [];
    private List<FolderEntry> ordered = [];
    private PrefixIndex<FolderEntry>? byPrefix;
    private FileStamp? listed;
    private Problem? fault;
    private FolderWatch? watch;
    private List<FolderEntry> unwatched = [];
    private bool cannotWatch;

    /// <summary>Starts a watch on a folder, where one can be had.</summary>
    public Func<string, FolderWatch?> StartWatch { get; init; } = FolderWatch.Start;

    /// <summary>Whether any two files, as last listed, have one name but for their extensions.</summary>
    public bool HasNamesakes { get; private set; }

    /// <summary>
    /// Set in a process that answers one line. It narrows the listing, and takes the place of a watch.
    /// </summary>
    public IFolderCache? Cache { get; init; }

    /// <summary>Whether a file's command can only be named by its stem, so that reading it can wait.</summary>
    public Func<string, FileStamp, bool> HasOnlyItsStem { get; init; } = (_, _) => false;

    /// <summary>Lists the folder again if it changed, and returns why that failed, if it did.</summary>
    public Problem? Relist()
    {
        var stamp = FileStamp.Of(path);
        if (stamp is not null && stamp == listed && Cache is not { HasWidened: true })
        {
            return fault;
        }

        listed = stamp is { IsSettled: true } ? stamp : null;
        string[] files = [];
        try
        {
            fault = null;
            files = Cache?.Files(stamp) ?? Directory.GetFileSystemEntries(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            listed = null;
            fault = stamp is null ? Missing() : Unreadable(failure);
        }

        Adopt(files);
        return fault;
    }

    /// <summary>The path of a manifest or a marker file, in any letter case, as last listed.</summary>
    public string? PathOf(string fileName) =>
        describing.GetValueOrDefault(fileName)
        ?? byName.GetValueOrDefault(fileName)?.Find(entry => entry.Name == fileName)?.Path;

    public IEnumerable<Command> Named(string name)
    {
        lock (this)
        {
            Cache?.AdmitNames(name);
            Relist();
            var found = new List<Command>();
            foreach (var entry in byName.GetValueOrDefault(name) ?? [])
            {
                if (Load(entry) is { } command && (IsSame(command.Name, name) || IsSame(entry.Name, name)))
                {
                    found.Add(command);
                }
            }

            return found;
        }
    }

    public IEnumerable<Command> Starting(string start)
    {
        List<FolderEntry> candidates;
        lock (this)
        {
            Cache?.AdmitCommands(start);
            Relist();
            candidates = ordered;
            if (start.Length > 0)
            {
                LoadChanged();
                byPrefix ??= new(ordered, entry => entry.Command, entry => entry.UnreadName);
                candidates = [.. byPrefix.Starting(start)];
                candidates.Sort(FolderEntry.Order);
            }
        }

        foreach (var entry in candidates)
        {
            Command? command;
            lock (this)
            {
                command = Load(entry);
            }

            if (command is not null)
            {
                yield return command;
            }
        }
    }

    /// <summary>
    /// The commands of the files whose names start so. No other file is read, so aliases do not count.
    /// </summary>
    public List<Command> OfFilesStarting(string start)
    {
        lock (this)
        {
            Cache?.AdmitNames(start);
            Relist();
            var starting = ordered.FindAll(entry => entry.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
            return [.. starting.Select(entry => Load(entry)).OfType<Command>()];
        }
    }

    /// <summary>Whether a file has this name, with or without its extension, as last listed.</summary>
    public bool HasFile(string name) => byName.ContainsKey(name);

    /// <summary>The entries that are no commands.</summary>
    public List<(string Path, string Name, FileStamp Stamp)> Unclaimed()
    {
        lock (this)
        {
            Cache?.AdmitCommands("");
            Relist();
            var unclaimed = new List<(string, string, FileStamp)>();
            foreach (var entry in ordered)
            {
                if (FileStamp.Of(entry.Path) is { } stamp && Load(entry, stamp) is null)
                {
                    unclaimed.Add((entry.Path, entry.Name, stamp));
                }
            }

            return unclaimed;
        }
    }

    public void ForgetCommands()
    {
        ordered.ForEach(entry => entry.Stamp = null);
        StopWatching();
    }

    public void StopWatching()
    {
        watch?.Dispose();
        watch = null;
    }

    private static bool IsSame(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private Problem Missing() =>
        new(Severity.Error, "PathNotFound", path, $"The folder '{path}' does not exist, or is out of reach.");

    private Problem Unreadable(Exception failure)
    {
        var cause = failure.InnerException?.Message ?? failure.Message;
        return new Problem(Severity.Error, "FolderUnreadable", path, $"The folder '{path}' cannot be read: {cause}.");
    }

    private void Adopt(string[] files)
    {
        var previous = entries;
        var isSame = true;
        entries = new(files.Length);
        describing = new(StringComparer.OrdinalIgnoreCase);
        foreach (var file in files)
        {
            var fileName = Path.GetFileName(file);
            if (fileName[0] == '.' || fileName.StartsWith("clitree.y", StringComparison.OrdinalIgnoreCase))
            {
                describing[fileName] = file;
            }
            else if (
                fileName.Length > prefix.Length
                && fileName.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
                && !IsBackup(fileName)
            )
            {
                isSame &= previous.TryGetValue(fileName, out var known);
                entries[fileName] = known ?? new FolderEntry(file, fileName[prefix.Length..]);
            }
        }

        if (isSame && entries.Count == previous.Count)
        {
            return;
        }

        byName = new(entries.Count, StringComparer.OrdinalIgnoreCase);
        byPrefix = null;
        HasNamesakes = false;
        ordered = [.. entries.Values];
        ordered.Sort(FolderEntry.Order);
        unwatched = ordered.FindAll(entry => !entry.IsWatched);
        foreach (var entry in ordered)
        {
            File(entry.Name, entry);
            var stem = FoundFile.StemOf(entry.Name);
            if (stem != entry.Name)
            {
                File(stem, entry);
            }
        }

        void File(string name, FolderEntry entry)
        {
            if (!byName.TryAdd(name, [entry]))
            {
                byName[name].Add(entry);
                HasNamesakes = true;
            }
        }
    }

    private static bool IsBackup(string name) =>
        name is [.., '~'] or ['#', .., '#']
        || Path.GetExtension(name.AsSpan()) is ".swp" or ".swo" or ".bak" or ".orig";

    // Learns the names of every entry that may differ from when it was last loaded.
    private void LoadChanged()
    {
        var suspects = ordered;
        if (watch is not null && watch.Follows(path) && watch.TakeChanges() is { } names)
        {
            var changed = names.Select(entries.GetValueOrDefault).OfType<FolderEntry>().ToList();

            // The stamp could be the same, as after a copy that keeps times.
            changed.ForEach(entry => entry.Stamp = null);
            suspects = [.. changed.Union(unwatched)];
        }
        else
        {
            StopWatching();
            if (Cache is null && entries.Count >= WorthWatching && !cannotWatch)
            {
                watch = StartWatch(path);
                cannotWatch = watch is null;
            }
        }

        foreach (var entry in suspects)
        {
            // A folder's watch does not see inside a subfolder, or through a link. Those are watched first and read
            // after, so that no change falls between.
            var stamp = FileStamp.Of(entry.Path);
            var isPlain = stamp is { IsFolder: false } && stamp.Value.RealPath == entry.Path;
            entry.IsWatched = watch is not null && (isPlain || watch.Include(entry.Path));
            LoadNames(entry, isPlain ? stamp : FileStamp.Of(entry.Path));
        }

        unwatched = suspects.FindAll(entry => !entry.IsWatched);
    }

    private void LoadNames(FolderEntry entry, FileStamp? stamp)
    {
        if (entry.UnreadName is not null && stamp is not null && stamp == entry.Stamp)
        {
            return;
        }

        var isFirstLook = entry is { Command: null, Stamp: null, UnreadName: null };
        if (isFirstLook && stamp is { IsFolder: false, IsSettled: true } file && HasOnlyItsStem(entry.Path, file))
        {
            entry.Stamp = file;
            entry.UnreadName = FoundFile.StemOf(entry.Name);
            byPrefix = null;
            return;
        }

        Load(entry, stamp);
    }

    private Command? Load(FolderEntry entry, FileStamp? stamp = null)
    {
        stamp ??= FileStamp.Of(entry.Path);

        // A folder's manifest can change while the folder's stamp stays.
        if (stamp is { IsFolder: false } && stamp == entry.Stamp && entry.UnreadName is null)
        {
            return entry.Command;
        }

        var formerName = entry.UnreadName ?? entry.Command?.Name;
        var formerAliases = entry.Command?.Aliases ?? [];
        entry.Stamp = stamp is { IsSettled: true } ? stamp : null;
        entry.UnreadName = null;
        entry.Command = Recognize(entry, stamp);
        if (formerName != entry.Command?.Name || !formerAliases.SequenceEqual(entry.Command?.Aliases ?? []))
        {
            byPrefix = null;
        }

        return entry.Command;
    }

    private Command? Recognize(FolderEntry entry, FileStamp? stamp)
    {
        Command? Afresh() => recognize(entry.Path, entry.Name, stamp);
        return Cache is null ? Afresh() : Cache.Recall(entry.Path, stamp, Afresh);
    }
}

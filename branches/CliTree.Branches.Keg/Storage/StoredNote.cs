namespace CliTree.Branches.Keg;

/// <summary>One note as it is on disk. Each of its files is read when first needed, on one thread at a time.</summary>
internal sealed class StoredNote(KegSnapshot snapshot, long id)
{
    public const string ReadmeName = "README.md";

    private DateTimeOffset? updated;
    private bool? hasCurrentStats;

    public long Id => id;

    public KegSnapshot Snapshot => snapshot;

    public KegFolder Keg => snapshot.Keg;

    public string Folder { get; } = snapshot.Keg.FolderOf(id);

    public SavedText Readme => field ??= ReadmeIn(Folder, Keg);

    public NoteMeta Meta => field ??= new NoteMeta(Folder, Keg);

    public NoteStats Stats => field ??= new NoteStats(Folder, Keg);

    public string Title =>
        field ??= Readme.ReadFault is null ? NoteText.Title(Readme.Text) : snapshot.Nodes[id]?.Title ?? "";

    public long[] Links => field ??= NoteText.Links(Readme.Text);

    public bool HasCurrentStats => hasCurrentStats ??= Stats.Updated is not null && Stats.Describe(Readme);

    /// <summary>
    /// When the text last changed. A clone gives every file a new time, so a recorded time wins until the text is seen
    /// to be newer.
    /// </summary>
    public DateTimeOffset Updated
    {
        get => updated ??= FindUpdated();
        set => updated = value;
    }

    public DateTimeOffset? Created => Stats.Created ?? snapshot.Nodes[id]?.Created ?? Meta.Time("created");

    public DateTimeOffset? Accessed => Stats.Accessed ?? snapshot.Nodes[id]?.Accessed;

    /// <summary>Those in <c>meta.yaml</c> and those that only <c>dex/tags</c> has, sorted.</summary>
    public string[] Tags => field ??= [.. new SortedSet<string>(Meta.Tags.Concat(IndexOnlyTags), TagName.Comparer)];

    /// <summary>
    /// tapper's lines in <c>dex/tags</c> are a copy of <c>meta.yaml</c>, and count only where that cannot be read.
    /// </summary>
    public IEnumerable<string> IndexOnlyTags =>
        snapshot
            .Tags.Of(id)
            .Where(line => !(line.IsDerived && snapshot.Dialect == KegDialect.Tapper && Meta.IsReadable))
            .Select(line => line.Name);

    /// <summary>The text of the note in a folder, whatever the letter case of its name.</summary>
    public static SavedText ReadmeIn(string folder, KegFolder keg)
    {
        var readme = SavedText.Read(Path.Join(folder, ReadmeName), keg);
        if (readme.Exists || !Directory.Exists(folder))
        {
            return readme;
        }

        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var other = Directory.EnumerateFiles(folder, ReadmeName, anyCase).FirstOrDefault();
        return other is null ? readme : SavedText.Read(other, keg);
    }

    /// <summary>The tag of its own that the user means, in any letter case; null when it has none.</summary>
    public string? FindTag(string typed) =>
        Array.Find(Tags, tag => TagName.Comparer.Equals(tag, typed))
        ?? Array.Find(Tags, tag => TagName.Comparer.Equals(tag, TagName.In(snapshot.Dialect, typed)));

    /// <summary>Takes the time from the files and from no record: the latest of the text and the attachments.</summary>
    public void TakeFileTime()
    {
        var below = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
        };
        var files = new DirectoryInfo(Folder).EnumerateFiles("*", below);
        Updated = files
            .Where(file => file.Name is not ("stats.json" or "meta.yaml"))
            .Select(file => (DateTimeOffset?)file.LastWriteTimeUtc)
            .Max()
            ?? Updated;
        hasCurrentStats = false;
    }

    private DateTimeOffset FindUpdated()
    {
        var modified = Readme.Modified ?? Directory.GetLastWriteTimeUtc(Folder);
        if (RecordedTime(modified) is not { } recorded)
        {
            return modified.ToUniversalTime();
        }

        // Records stop at the second. The file's own time orders the changes within one.
        var isSameSecond = recorded.ToUnixTimeSeconds() == modified.ToUnixTimeSeconds();
        return isSameSecond ? modified.ToOffset(recorded.Offset) : recorded;
    }

    // Null when the text is newer than its record.
    private DateTimeOffset? RecordedTime(DateTimeOffset modified)
    {
        if (snapshot.Dialect == KegDialect.Tapper && Stats is { Hash: not null, Updated: not null })
        {
            return HasCurrentStats ? Stats.Updated : null;
        }

        return snapshot.Nodes[id] is { } entry && modified <= entry.Written ? entry.Updated : null;
    }
}

namespace CliTree.Branches.Keg;

/// <summary>Whose conventions a keg follows, and so how it is written.</summary>
public enum KegDialect
{
    /// <summary>Tags in <c>dex/tags</c> only, and times as <c>2022-11-26 19:33:24Z</c>.</summary>
    Keg,

    /// <summary>Tags in each note's <c>meta.yaml</c>, a <c>stats.json</c> beside it, and RFC 3339 times.</summary>
    Tapper,
}

/// <summary>A keg's description and indexes as they were at one moment, and the way to its notes. Reading changes no file.</summary>
internal sealed class KegSnapshot
{
    public KegSnapshot(KegFolder keg)
    {
        (Keg, File, Nodes, Tags) = (keg, new KegFile(keg), new NodeIndex(keg), new TagIndex(keg));
        Dialect = File.IsTappers || Nodes.HasTapperTimes ? KegDialect.Tapper : KegDialect.Keg;
        keg.Report();
    }

    public KegFolder Keg { get; }

    public KegFile File { get; }

    public NodeIndex Nodes { get; }

    public TagIndex Tags { get; }

    public KegDialect Dialect { get; }

    public StoredNote Note(long id) => new(this, id);

    /// <summary>Drops what the indexes say of an id, so that a note which takes it inherits nothing.</summary>
    public void Forget(long id)
    {
        Tags.Remove(id, _ => true);
        Nodes.Remove(id);
    }

    /// <summary>The notes on disk, by id, that pass a test. The test runs on every core.</summary>
    public List<StoredNote> Where(Func<StoredNote, bool> test) => [.. Select(note => test(note) ? note : null).OfType<StoredNote>()];

    /// <summary>Something of every note on disk, by id, read on every core.</summary>
    public T[] Select<T>(Func<StoredNote, T> read) => Keg.ForEach("Reading notes", Keg.Ids(), id => read(Note(id)));

    /// <summary>Every note on disk, the latest change first.</summary>
    public IEnumerable<StoredNote> ByChange() => Select(note => (note.Updated, note.Id, Note: note)).OrderByDescending(dated => (dated.Updated, dated.Id)).Select(dated => dated.Note);
}

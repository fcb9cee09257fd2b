namespace CliTree.Branches.Keg;

/// <summary>Whose conventions a keg follows, and so how it is written.</summary>
public enum KegDialect
{
    /// <summary>Tags in <c>dex/tags</c> only, and times as <c>2022-11-26 19:33:24Z</c>.</summary>
    Keg,

    /// <summary>Tags in each note's <c>meta.yaml</c>, a <c>stats.json</c> beside it, and RFC 3339 times.</summary>
    Tapper,
}

/// <summary>
/// A keg's description and indexes, each read once when first needed, and the way to its notes. Reading changes no
/// file.
/// </summary>
internal sealed class KegSnapshot(KegFolder keg)
{
    private readonly Lazy<NodeIndex> nodes = new(() => new NodeIndex(keg));
    private readonly Lazy<TagIndex> tags = new(() => new TagIndex(keg));

    public KegFolder Keg => keg;

    public KegFile File { get; } = new(keg);

    public NodeIndex Nodes => nodes.Value;

    public TagIndex Tags => tags.Value;

    public KegDialect Dialect => File.IsTappers || Nodes.HasTapperTimes ? KegDialect.Tapper : KegDialect.Keg;

    public StoredNote Note(long id) => new(this, id);

    /// <summary>Drops what the indexes say of an id, so that a note which takes it inherits nothing.</summary>
    public void Forget(long id)
    {
        Tags.Remove(id, _ => true);
        Nodes.Remove(id);
    }

    /// <summary>The notes on disk, by id, that pass a test. The test runs on every core.</summary>
    public List<StoredNote> Where(Func<StoredNote, bool> test) =>
        [.. Select(note => test(note) ? note : null).OfType<StoredNote>()];

    /// <summary>Something of every note on disk, by id, read on every core.</summary>
    public T[] Select<T>(Func<StoredNote, T> read)
    {
        // Damage to an index is reported even when no note turns out to need it.
        _ = (Nodes, Tags);
        return Keg.ForEach("Reading notes", Keg.Ids(), id => read(Note(id)));
    }

    /// <summary>Every note on disk, the latest change first.</summary>
    public IEnumerable<StoredNote> ByChange() =>
        Select(note => (note.Updated, note.Id, Note: note))
            .OrderByDescending(dated => (dated.Updated, dated.Id))
            .Select(dated => dated.Note);
}

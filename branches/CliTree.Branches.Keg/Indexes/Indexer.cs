namespace CliTree.Branches.Keg;

/// <summary>
/// Brings everything that is generated up to date with the notes. A file that would not change is not written.
/// </summary>
internal static class Indexer
{
    /// <summary>Indexes the keg, whose lock the caller holds, and returns the number of notes.</summary>
    /// <param name="snapshot">Its indexes, with any changes that were made to them.</param>
    /// <param name="redate">Called for each note, to overrule its recorded time.</param>
    public static int Run(KegSnapshot snapshot, Action<StoredNote>? redate = null)
    {
        var keg = snapshot.Keg;
        var isTappers = snapshot.Dialect == KegDialect.Tapper;
        if (new DirectoryInfo(keg.PathOf("dex")).LinkTarget is not null)
        {
            throw new CliTreeException(
                "FileUnwritable",
                $"{keg.PathOf("dex")} is a link, and nothing was written through it. Replace the link with a folder."
            );
        }

        var links = SavedText.Read(keg.PathOf("dex/links"), keg);
        var backlinks = SavedText.Read(keg.PathOf("dex/backlinks"), keg);
        var hasLinks = isTappers || links.Exists || backlinks.Exists;
        var read = keg.ForEach("Indexing notes", keg.Ids(), id => Read(snapshot.Note(id), hasLinks, redate));

        // The tags go first: of all that is written here, only they cannot be made again.
        if (isTappers)
        {
            snapshot.Tags.WriteDerived(read.Select(item => item.Tags));
        }
        else
        {
            snapshot.Tags.WriteStored(read.Select(item => item.Tags));
        }

        snapshot.Nodes.Write([.. read.Select(item => item.Entry)], snapshot.Dialect);
        if (hasLinks)
        {
            var pairs = read.SelectMany(item => item.Links.Select(target => (Source: item.Entry.Id, Target: target)))
                .ToList();
            links.NotLinked().WriteLines(LinkLines(pairs.ToLookup(pair => pair.Source, pair => pair.Target)));
            backlinks.NotLinked().WriteLines(LinkLines(pairs.ToLookup(pair => pair.Target, pair => pair.Source)));
        }

        if (read.Max(item => item.Entry.Updated) is { } latest)
        {
            snapshot.File.SetUpdated(latest);
        }

        keg.Report();
        return read.Length;
    }

    /// <summary>
    /// Dates the notes that were just written by their files, which a coarse clock may not show to be newer than the
    /// index.
    /// </summary>
    public static Action<StoredNote> Touching(HashSet<long> ids) =>
        note =>
        {
            if (ids.Contains(note.Id) && note.Readme.Modified is { } modified)
            {
                note.Updated = modified;
            }
        };

    // The note itself is let go, so that memory does not hold every text.
    private static (NodeEntry Entry, MetaTags Tags, long[] Links) Read(
        StoredNote note,
        bool withLinks,
        Action<StoredNote>? redate
    )
    {
        var isTappers = note.Snapshot.Dialect == KegDialect.Tapper;
        if (isTappers)
        {
            note = WithTagsInMeta(note.Snapshot, note);
        }

        redate?.Invoke(note);
        var entry = new NodeEntry(note.Id, note.Title, note.Updated);
        if (isTappers)
        {
            entry = entry with { Created = note.Created ?? note.Updated, Accessed = note.Accessed };
            if (!note.HasCurrentStats)
            {
                note.Stats.Refresh(note);
            }
        }

        var tags = new MetaTags(note.Id, note.Meta.IsReadable ? note.Meta.Tags : null);
        return (entry, tags, withLinks ? note.Links : []);
    }

    private static IEnumerable<string> LinkLines(ILookup<long, long> links) =>
        links.OrderBy(group => group.Key).Select(group => $"{group.Key}\t{string.Join(' ', group)}");

    // tapper erases the lines that keg wrote, so their tags move to where tapper keeps them, if they can be spelled
    // there.
    private static StoredNote WithTagsInMeta(KegSnapshot snapshot, StoredNote note)
    {
        var inMeta = note.Meta.Tags;
        var movable = note
            .IndexOnlyTags.Select(tag => tag.ToLowerInvariant())
            .Where(tag => TagName.Normal(tag) == tag && !inMeta.Contains(tag))
            .ToList();
        if (movable.Count == 0 || note.Meta.Fault is not null)
        {
            return note;
        }

        try
        {
            note.Meta.ChangeTags(movable, []);
        }
        catch (CliTreeException failure)
        {
            snapshot.Keg.Warn($"{failure.Message} The note's tags stay in dex/tags.");
        }

        return snapshot.Note(note.Id);
    }
}

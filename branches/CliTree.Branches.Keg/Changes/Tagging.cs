namespace CliTree.Branches.Keg;

/// <summary>Counts, adds and removes tags, in the place where each dialect keeps them.</summary>
internal static class Tagging
{
    /// <summary>Every tag by name, those that keg lists with no note included.</summary>
    public static IEnumerable<TagUse> Uses(KegSnapshot snapshot)
    {
        var notes = snapshot
            .Select(note => (note.Id, note.Tags))
            .SelectMany(note => note.Tags, (note, tag) => (note.Id, Tag: tag))
            .ToLookup(use => use.Tag, use => use.Id, TagName.Comparer);
        return notes
            .Select(tag => tag.Key)
            .Union(snapshot.Tags.StoredNames, TagName.Comparer)
            .Order(TagName.Comparer)
            .Select(name => new TagUse(name, notes[name].Count(), [.. notes[name]]));
    }

    /// <summary>The tags in typed words, between commas.</summary>
    public static List<string> Typed(IEnumerable<string> words) =>
        [.. words.SelectMany(word => word.Split(TagName.Delimiters, TagName.Tidy))];

    public static void Add(StoredNote note, IEnumerable<string> typed)
    {
        var snapshot = note.Snapshot;
        var tags = new List<string>();
        foreach (var word in typed.Where(word => note.FindTag(word) is null))
        {
            tags.Add(TagName.In(snapshot.Dialect, word));
            if (!TagName.Comparer.Equals(tags[^1], TagName.OneWord(word)))
            {
                note.Keg.Warn(
                    $"The tag '{word}' is kept as '{tags[^1]}', since tapper's tags hold only a-z, 0-9, _ and -."
                );
            }
        }

        if (snapshot.Dialect == KegDialect.Tapper)
        {
            note.Meta.ChangeTags(tags, []);
            KeepIndexOnlyTags(snapshot, note);
        }
        else
        {
            tags.ForEach(tag => snapshot.Tags.Add(tag, note.Id));
        }
    }

    /// <summary>
    /// After a change to <c>meta.yaml</c>, takes the tags that it lost out of <c>dex/tags</c>, which would otherwise
    /// keep them.
    /// </summary>
    public static void FollowMeta(KegSnapshot snapshot, StoredNote before)
    {
        var lost = before.Meta.Tags.Except(snapshot.Note(before.Id).Meta.Tags).ToList();
        snapshot.Tags.Remove(before.Id, tag => lost.Contains(tag, TagName.Comparer));
        KeepIndexOnlyTags(snapshot, before);
    }

    public static void Remove(StoredNote note, IEnumerable<string> typed)
    {
        var tags = typed.Select(note.FindTag).OfType<string>().ToList();
        note.Meta.ChangeTags([], tags);
        note.Snapshot.Tags.Remove(note.Id, tag => tags.Contains(tag, TagName.Comparer));
    }

    // A note's first meta.yaml makes tapper's lines a mere copy. As keg's kind of line, their tags last until indexing
    // hands them on.
    private static void KeepIndexOnlyTags(KegSnapshot snapshot, StoredNote before)
    {
        if (snapshot.Dialect != KegDialect.Tapper || before.Meta.IsReadable)
        {
            return;
        }

        foreach (var line in snapshot.Tags.Of(before.Id).Where(line => line.IsDerived).ToList())
        {
            snapshot.Tags.Add(line.Name, before.Id);
        }
    }
}

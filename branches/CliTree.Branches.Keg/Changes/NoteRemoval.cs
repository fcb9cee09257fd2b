namespace CliTree.Branches.Keg;

/// <summary>Takes notes out of a keg.</summary>
internal static class NoteRemoval
{
    /// <summary>Warns of the links that would be left leading nowhere.</summary>
    public static void WarnOfBacklinks(KegSnapshot snapshot, HashSet<long> leaving)
    {
        var backlinks =
            from note in snapshot.Select(note => (note.Id, note.Links))
            where !leaving.Contains(note.Id)
            from target in note.Links.Where(leaving.Contains)
            group note.Id by target;
        foreach (var sources in backlinks.OrderBy(sources => sources.Key))
        {
            snapshot.Keg.Warn(
                $"Note {sources.Key} is linked to from {string.Join(", ", sources)} in {snapshot.Keg.Path}."
            );
        }

        snapshot.Keg.Report();
    }

    /// <summary>Deletes notes with their attachments. The caller holds the lock.</summary>
    public static void Delete(KegSnapshot snapshot, IEnumerable<long> ids) =>
        snapshot.Keg.InTurn("Removing notes", [.. ids.Where(snapshot.Keg.Has)], id =>
        {
            Directory.Delete(snapshot.Keg.FolderOf(id), recursive: true);
            snapshot.Forget(id);
        });
}

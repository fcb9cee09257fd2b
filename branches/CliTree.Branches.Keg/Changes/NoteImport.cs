using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Branches.Keg;

/// <summary>
/// A Markdown file or the folder of a note, outside the keg. <paramref name="InKeg"/> is the note that it is in a keg
/// of its own.
/// </summary>
internal sealed record ImportSource(string Path, StoredNote? InKeg)
{
    /// <summary>Sources in one folder can link to each other.</summary>
    public string Parent => System.IO.Path.GetDirectoryName(Path)!;

    public long? Id => File.Exists(Path) ? null : KegFolder.IdOf(System.IO.Path.GetFileName(Path));
}

/// <summary>
/// Brings notes into a keg under new ids. Every copy is whole, on the disk and indexed before any source is removed.
/// </summary>
internal sealed class NoteImport(KegRun run, KegFolder keg)
{
    /// <summary>
    /// What a path holds: a Markdown file, a note, or numbered notes. A keg's node 0 belongs to that keg.
    /// </summary>
    public IEnumerable<ImportSource> SourcesAt(string path)
    {
        path = Path.TrimEndingDirectorySeparator(path);
        if (Directory.Exists(path))
        {
            return NotesIn(path);
        }

        var file = new FileInfo(path);
        if (!file.Exists)
        {
            throw Refused("PathNotFound", path, "it does not exist");
        }

        var isReadme = file.Name.Equals(StoredNote.ReadmeName, StringComparison.OrdinalIgnoreCase);
        if (isReadme && KegFolder.IdOf(file.Directory!.Name) is not null)
        {
            return NotesIn(file.DirectoryName!);
        }

        if (file.Extension.ToLowerInvariant() is not (".md" or ".markdown" or ".txt"))
        {
            throw Refused("ImportRefused", path, "only Markdown files and folders of notes can be");
        }

        return [Source(path)];
    }

    /// <summary>
    /// Copies the sources in, with their tags, times and links to each other, and returns their new ids.
    /// </summary>
    public List<long> Copy(List<ImportSource> sources)
    {
        var drafts = sources.ConvertAll(_ => new Draft(keg));
        var origins = new Dictionary<long, ImportSource>();
        try
        {
            keg.ForEach("Copying notes", [.. sources.Zip(drafts)], pair => CopyInto(pair.Second, pair.First));
            run.Change(
                keg,
                snapshot => Commit(snapshot, sources, drafts, origins),
                note => note.Updated = origins.GetValueOrDefault(note.Id)?.InKeg?.Updated ?? note.Updated
            );
            return [.. origins.Keys];
        }
        finally
        {
            drafts.ForEach(draft => draft.Discard());
        }
    }

    /// <summary>Removes the sources, and indexes the kegs that they were in.</summary>
    public void Remove(List<ImportSource> sources)
    {
        foreach (var source in sources.Where(source => source.InKeg is null))
        {
            if (Directory.Exists(source.Path))
            {
                Directory.Delete(source.Path, recursive: true);
            }
            else if (File.Exists(source.Path))
            {
                File.Delete(source.Path);
            }
        }

        var inKegs = sources.Select(source => source.InKeg).OfType<StoredNote>().Where(note => note.Id != 0);
        foreach (var notes in inKegs.GroupBy(note => note.Snapshot, note => note.Id))
        {
            NoteRemoval.WarnOfBacklinks(notes.Key, [.. notes]);
            run.Change(notes.Key.Keg, snapshot => NoteRemoval.Delete(snapshot, notes));
        }
    }

    private static CliTreeException Refused(string id, string path, string cause) =>
        new(id, TerminalText.Line($"'{path}' cannot be imported: {cause}."));

    private static Draft CopyInto(Draft draft, ImportSource source)
    {
        // The source's own keg is read now, since it may be gone by the time it is asked.
        _ = (source.InKeg?.Updated, source.InKeg?.Tags);
        if (File.Exists(source.Path))
        {
            CopyFile(new FileInfo(source.Path), draft.Readme);
        }
        else
        {
            CopyFolder(new DirectoryInfo(source.Path), draft.Folder);
        }

        return draft;
    }

    private static void CopyFolder(DirectoryInfo source, string target)
    {
        StandardFolders.CreatePrivate(target);
        foreach (var entry in source.EnumerateFileSystemInfos())
        {
            var copy = Path.Join(target, entry.Name);
            if (entry.LinkTarget is { } link)
            {
                // A link that leaves its folder has to lead to the same place from the new one.
                var leadsTo = link.StartsWith("..", StringComparison.Ordinal)
                    ? Path.GetFullPath(link, source.FullName)
                    : link;
                CopyLink(entry, copy, leadsTo);
            }
            else if (entry is DirectoryInfo folder)
            {
                CopyFolder(folder, copy);
            }
            else
            {
                CopyFile((FileInfo)entry, copy);
            }
        }
    }

    private static void CopyLink(FileSystemInfo link, string copy, string leadsTo)
    {
        if (link is DirectoryInfo)
        {
            Directory.CreateSymbolicLink(copy, leadsTo);
        }
        else
        {
            File.CreateSymbolicLink(copy, leadsTo);
        }
    }

    private static void CopyFile(FileInfo source, string target)
    {
        using (var copy = new FileStream(target, FileMode.CreateNew))
        {
            // A pipe has no length, and opening it would never return.
            using var original = source.Length > 0 ? source.OpenRead() : Stream.Null;
            original.CopyTo(copy);
            copy.Flush(flushToDisk: true);
        }

        File.SetLastWriteTimeUtc(target, source.LastWriteTimeUtc);
        if (!OperatingSystem.IsWindows() && source.LinkTarget is null)
        {
            File.SetUnixFileMode(target, source.UnixFileMode | UnixFileMode.UserWrite);
        }
    }

    private List<ImportSource> NotesIn(string path)
    {
        var notes = NumberedFolders(path).Where(IsNote).ToList();
        if (notes.Count == 0)
        {
            throw Refused("ImportRefused", path, "it is no numbered folder with a README.md, and holds none");
        }

        return notes.ConvertAll(Source);
    }

    private IEnumerable<string> NumberedFolders(string path)
    {
        var name = Path.GetFileName(path);
        var isNamedAsNote = KegFolder.IdOf(name) is not null || name.StartsWith(Draft.Prefix, StringComparison.Ordinal);
        if (isNamedAsNote && KegFolder.Within(path) is null)
        {
            return [path];
        }

        var parent = new KegFolder(KegFolder.Within(path) ?? path, keg.Limits, keg.Host);
        return parent.Ids().Where(id => id != 0).Select(parent.FolderOf);
    }

    // A numbered folder outside a keg may as well hold a year's photographs, so there it has to have a text.
    private bool IsNote(string folder) =>
        KegFolder.IsOne(Path.GetDirectoryName(folder) ?? folder) || StoredNote.ReadmeIn(folder, keg).Exists;

    private ImportSource Source(string path)
    {
        var source = new ImportSource(path, null);
        if (KegFolder.Contains(path, keg.Path) || (source.Id is not null && KegFolder.Contains(keg.Path, path)))
        {
            throw Refused("ImportRefused", path, "it is part of this keg, or holds it");
        }

        if (source.Id is not { } id || !KegFolder.IsOne(source.Parent))
        {
            return source;
        }

        var origin = run.Open(source.Parent);
        run.RefuseUnfinishedMove(origin.Keg);
        return source with { InKeg = origin.Note(id) };
    }

    private void Commit(
        KegSnapshot snapshot,
        List<ImportSource> sources,
        List<Draft> drafts,
        Dictionary<long, ImportSource> origins
    )
    {
        var first = Draft.NextId(keg);
        var newIds = sources
            .Select((source, rank) => (source.Parent, source.Id, NewId: first + rank))
            .Where(note => note.Id is not null)
            .GroupBy(note => note.Parent)
            .ToDictionary(notes => notes.Key, notes => notes.ToDictionary(note => note.Id!.Value, note => note.NewId));
        for (var rank = 0; rank < sources.Count; rank++)
        {
            var source = sources[rank];
            var id = first + rank;
            var readme = StoredNote.ReadmeIn(drafts[rank].Folder, keg);
            var siblings = source.Id is null ? [] : newIds[source.Parent];
            if (new FileInfo(readme.Path).LinkTarget is null)
            {
                readme.Patch(text => NoteText.Relinked(text, siblings));
            }

            drafts[rank].CommitAs(id, snapshot);
            origins[id] = source;

            // keg's kind of line takes any tag, and indexing hands it on to meta.yaml where that is the place.
            foreach (var tag in source.InKeg?.IndexOnlyTags ?? [])
            {
                snapshot.Tags.Add(tag, id);
            }

            var strays = Array.FindAll(NoteText.Links(readme.Text), to => to != 0 && !siblings.ContainsKey(to));
            if (source.Id is not null && strays.Length > 0)
            {
                keg.Warn(
                    $"Note {id} links to {string.Join(", ", strays)}, which did not come with it from {source.Parent}. "
                        + "Those links now lead to this keg's notes."
                );
            }
        }
    }
}

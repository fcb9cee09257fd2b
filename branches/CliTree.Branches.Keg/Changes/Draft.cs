using System.Text;
using CliTree.Storage;

namespace CliTree.Branches.Keg;

/// <summary>
/// A note in the making, in a hidden folder beside the others. It gets its id in one step, so nobody sees half a note.
/// </summary>
internal sealed class Draft
{
    public const string Prefix = ".draft-";

    public Draft(KegFolder keg)
    {
        Folder = keg.PathOf(Prefix + Path.GetRandomFileName()[..8]);
        StandardFolders.CreatePrivate(Folder);
    }

    public string Folder { get; }

    public string Readme => Path.Join(Folder, StoredNote.ReadmeName);

    /// <summary>The id after the highest on disk. Only node 0 is never given out.</summary>
    public static long NextId(KegFolder keg) => keg.Ids().LastOrDefault() + 1;

    public void Write(string text) => AtomicFile.Replace(Readme, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Becomes the next note. The caller holds the lock, but keg and tapper do not take it, so an id may still be lost
    /// to them.
    /// </summary>
    public long Commit(KegSnapshot snapshot)
    {
        for (var id = NextId(snapshot.Keg); ; id++)
        {
            try
            {
                CommitAs(id, snapshot);
                return id;
            }
            catch (IOException) when (Path.Exists(snapshot.Keg.FolderOf(id)))
            {
                // The next id is tried.
            }
        }
    }

    public void CommitAs(long id, KegSnapshot snapshot)
    {
        Directory.Move(Folder, snapshot.Keg.FolderOf(id));
        snapshot.Forget(id);
    }

    public void Discard()
    {
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }
    }
}

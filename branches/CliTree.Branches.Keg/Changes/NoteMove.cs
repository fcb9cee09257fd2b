using System.Text;
using CliTree.Storage;

namespace CliTree.Branches.Keg;

/// <summary>
/// Gives a note another id, and rewrites the links to it. It is recorded first, and each step can be done twice, so it
/// can be finished after a crash.
/// </summary>
internal sealed record NoteMove(long From, long To)
{
    public const string JournalName = ".moving";

    public static NoteMove? Unfinished(KegFolder keg)
    {
        var journal = SavedText.Read(keg.PathOf(JournalName), keg);
        var ids = Array.ConvertAll(journal.Text.Split(' ', TagName.Tidy), word => KegFolder.IdOf(word));
        return ids is [{ } from, { } to] ? new NoteMove(from, to) : null;
    }

    /// <summary>Refuses a move that cannot be made.</summary>
    public void Check(KegFolder keg)
    {
        if (From == 0)
        {
            throw Refused("note 0 is where planned notes link to, and stays");
        }

        if (!keg.Has(From))
        {
            throw Refused("it is not there");
        }

        if (Path.Exists(keg.FolderOf(To)))
        {
            throw Refused($"{keg.FolderOf(To)} exists");
        }
    }

    /// <summary>Makes or finishes the move. The caller holds the lock.</summary>
    public void Run(KegFolder keg)
    {
        var journal = keg.PathOf(JournalName);
        if (Unfinished(keg) != this || !keg.Has(To) || keg.Has(From))
        {
            // Nothing has been moved yet, so nothing is left to finish if it can no longer be.
            File.Delete(journal);
            Check(keg);
            ForgetFormerNote(new KegSnapshot(keg));
            AtomicFile.Replace(journal, Encoding.ASCII.GetBytes($"{From} {To}\n"));
            Directory.Move(keg.FolderOf(From), keg.FolderOf(To));
        }

        var snapshot = new KegSnapshot(keg);
        var newIds = new Dictionary<long, long> { [From] = To };
        var linking = snapshot.Where(note => note.Links.Contains(From));
        keg.InTurn("Rewriting links", linking, note => note.Readme.Patch(text => NoteText.Relinked(text, newIds)));
        snapshot.Tags.Rename(From, To);
        snapshot.Nodes.Rename(From, To);
        Indexer.Run(snapshot, Indexer.Touching([.. linking.Select(note => note.Id)]));
        File.Delete(journal);
    }

    /// <inheritdoc/>
    public override string ToString() => $"note {From} to {To}";

    private CliTreeException Refused(string cause) =>
        new("MoveRefused", $"Note {From} was not moved to {To}: {cause}.");

    // Once the folder has moved, a former note's tags could not be told from this one's.
    private void ForgetFormerNote(KegSnapshot snapshot)
    {
        if (snapshot.Tags.Of(To).Count > 0 || snapshot.Nodes[To] is not null)
        {
            snapshot.Forget(To);
            Indexer.Run(snapshot);
        }
    }
}

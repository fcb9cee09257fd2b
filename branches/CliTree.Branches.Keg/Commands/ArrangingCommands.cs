using CliTree.Parsing;

namespace CliTree.Branches.Keg;

/// <summary>The commands that change which notes a keg has, and under which ids.</summary>
internal static class ArrangingCommands
{
    private static readonly Argument<NoteChoice> Moved = NoteChooser.Declare(
        "[<note>]  An id, last, same, or a pattern for a title"
    );
    private static readonly Argument<long?> NewId = new(
        "[<id>]  Its new id, which no note has [min: 0] [max: 999999999999999999]"
    );
    private static readonly Option<bool> Finish = new("--finish  Finish a move that was interrupted")
    {
        Configurable = false,
    };
    private static readonly Argument<string> Paths = new(
        "[<paths>...]  Markdown files, folders of notes, or whole kegs; or pipe notes or files in"
    )
    {
        Type = DataTypes.Path,
    };
    private static readonly Option<bool> Keep = new("--keep  Leave the sources where they are");

    public static IEnumerable<Command> All =>
        [
            new("move", "Give a note another id, and rewrite the links to it")
            {
                Aliases = ["mv"],
                Arguments = [Moved, NewId],
                Options = [Finish, Option.WhatIf],
                Action = KegRun.Action(Move),
            },
            new("remove", "Delete notes, with their attachments")
            {
                Aliases = ["rm", "delete"],
                Arguments = [NoteChooser.Notes],
                Options = [Option.WhatIf],
                Action = KegRun.Action(Remove),
            },
            new("import", "Move notes into the keg, under new ids")
            {
                Description =
                    "Tags, times, attachments and the links between the notes come along. "
                    + "The sources are removed only once every copy is safe.",
                Arguments = [Paths],
                Options = [Keep, Option.WhatIf],
                Action = KegRun.Action(Import),
            },
        ];

    private static void Move(KegRun run)
    {
        var (keg, move) = Planned(run);
        if (move != NoteMove.Unfinished(keg))
        {
            run.RefuseUnfinishedMove(keg);
            move.Check(keg);
        }

        var linking = run.Open(keg.Path).Where(note => note.Links.Contains(move.From)).Count;
        var action = $"Move to {move.To}, and rewrite the links in {linking} note(s)";
        if (run.Context.ShouldProcess(keg.FolderOf(move.From), action))
        {
            var after = run.Locked(keg, () => MoveUnderLock(run, keg, move));
            run.Context.Write(new Note(after.Note(move.To)));
        }
    }

    private static void MoveUnderLock(KegRun run, KegFolder keg, NoteMove move)
    {
        if (move != NoteMove.Unfinished(keg))
        {
            run.RefuseUnfinishedMove(keg);
        }

        try
        {
            move.Run(keg);
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
        {
            if (NoteMove.Unfinished(keg) is null)
            {
                throw;
            }

            var message = $"{failure.Message} Mend that, and run '{run.Locator.Name} move --finish'.";
            throw new CliTreeException("MoveUnfinished", message, failure);
        }
    }

    private static (KegFolder Keg, NoteMove Move) Planned(KegRun run)
    {
        if (run.Context.Get(Finish))
        {
            var keg = run.Current.Keg;
            var begun = NoteMove.Unfinished(keg)
                ?? throw new CliTreeException("MoveRefused", $"{keg.Path} has no move to finish.");
            return (keg, begun);
        }

        var choice = run.Context.Get(Moved);
        var to = run.Context.Get(NewId);
        if (to is null)
        {
            throw new UsageException("Name a note and its new id.");
        }

        // The same line again finishes a move whose folder has gone already.
        if (
            choice is TypedChoice
            && NoteMove.Unfinished(run.Current.Keg) is { } unfinished
            && unfinished.To == to
            && unfinished.From == KegFolder.IdOf(choice.ToString())
        )
        {
            return (run.Current.Keg, unfinished);
        }

        var note = run.Chooser.One(choice);
        return (note.Keg, new NoteMove(note.Id, to.Value));
    }

    private static void Remove(KegRun run)
    {
        var notes = run.Chooser.All();
        if (notes.Exists(note => note.Id == 0))
        {
            throw new CliTreeException(
                "RemoveRefused",
                "Nothing was removed: note 0 is where planned notes link to, and stays."
            );
        }

        foreach (var leaving in notes.GroupBy(note => note.Snapshot))
        {
            NoteRemoval.WarnOfBacklinks(leaving.Key, [.. leaving.Select(note => note.Id)]);
            var ids = leaving
                .Where(note => run.Context.ShouldProcess(note.Folder, $"Remove the note '{note.Title}'"))
                .Select(note => note.Id)
                .ToList();
            if (ids.Count > 0)
            {
                run.Change(leaving.Key.Keg, snapshot => NoteRemoval.Delete(snapshot, ids));
            }
        }
    }

    private static void Import(KegRun run)
    {
        var context = run.Context;
        var keg = run.Current.Keg;
        var import = new NoteImport(run, keg);
        var found = PathsToImport(run).SelectMany(import.SourcesAt).DistinctBy(source => source.Path).ToList();
        var verb = context.Get(Keep) ? "Copy" : "Move";
        var sources = found.FindAll(source => context.ShouldProcess(source.Path, $"{verb} into {keg.Path}"));
        if (sources.Count == 0)
        {
            return;
        }

        var ids = import.Copy(sources);
        if (!context.Get(Keep))
        {
            import.Remove(sources);
        }

        context.WriteAll(ids.Select(id => new Note(run.Open(keg.Path).Note(id))));
    }

    private static IEnumerable<string> PathsToImport(KegRun run)
    {
        if (run.Context.GetAll(Paths) is { Count: > 0 } typed)
        {
            return typed.Select(run.Context.Surroundings.FullPath);
        }

        var piped = run.Context.Input ?? throw new UsageException("Name what to import, or pipe it in.");
        return piped.OfType<object>().Select(item => PathOf(run, item));
    }

    private static string PathOf(KegRun run, object piped) =>
        piped switch
        {
            FileSystemInfo file => file.FullName,
            string path => run.Context.Surroundings.FullPath(path),
            _ => run.Chooser.One(piped).Folder,
        };
}

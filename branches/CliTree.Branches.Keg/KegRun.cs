using CliTree.Configuration;
using CliTree.Parsing;

namespace CliTree.Branches.Keg;

/// <summary>One run of a keg command: the kegs that it has opened, and the one way to change them.</summary>
internal sealed class KegRun
{
    private readonly Dictionary<string, KegSnapshot> opened = [];

    private KegRun(CommandContext context)
    {
        Context = context;
        Locator = new KegLocator(context);
        Chooser = new NoteChooser(this);
    }

    // Publishing runs git and its hooks, which a project's file or the environment must not be able to start.
    public static Setting AutoPublish { get; } =
        new("autoPublish", "Publish after a change")
        {
            Type = DataTypes.Bool,
            Default = "false",
            UserOnly = true,
        };

    public CommandContext Context { get; }

    public KegLocator Locator { get; }

    public NoteChooser Chooser { get; }

    public KegSnapshot Current => field ??= Open(Locator.Current().Path);

    /// <summary>A command's action. What was found wrong with a keg is reported however the action ends.</summary>
    public static Action<CommandContext> Action(Action<KegRun> action) =>
        context =>
        {
            var run = new KegRun(context);
            try
            {
                action(run);
            }
            catch (CliTreeException)
            {
                run.Report();
                throw;
            }

            run.Report();
        };

    public KegSnapshot Open(string path)
    {
        if (opened.TryGetValue(path, out var known))
        {
            return known;
        }

        var keg = new KegFolder(path, Context.Command.Tree.Options.Limits, Context.Host);
        opened[path] = new KegSnapshot(keg);
        if (NoteMove.Unfinished(keg) is not null)
        {
            keg.Warn(UnfinishedMove(keg));
        }

        return opened[path];
    }

    /// <summary>
    /// Makes a change under the keg's lock, on its indexes as they are then, and indexes it. Returns the keg as it is
    /// afterwards.
    /// </summary>
    /// <param name="keg">The keg.</param>
    /// <param name="change">Changes the files, and the indexes in memory.</param>
    /// <param name="redate">Overrules the recorded time of the notes that it is to.</param>
    public KegSnapshot Change(KegFolder keg, Action<KegSnapshot> change, Action<StoredNote>? redate = null) =>
        Locked(keg, () =>
        {
            RefuseUnfinishedMove(keg);
            var snapshot = new KegSnapshot(keg);
            try
            {
                change(snapshot);
            }
            catch (Exception failure) when (failure is CliTreeException or IOException or UnauthorizedAccessException)
            {
                // The part that was done may have changed tags that are only in memory so far.
                Indexer.Run(snapshot, redate);
                throw;
            }

            Indexer.Run(snapshot, redate);
        });

    /// <summary>Writes to a keg under its lock, and then publishes it if the user has asked for that.</summary>
    public KegSnapshot Locked(KegFolder keg, Action write)
    {
        var publishes = Locator.Config.Get<bool>(AutoPublish.Name);
        using (keg.Lock())
        {
            write();
            if (publishes)
            {
                new Publisher(keg, Context).Publish(message: null);
            }
        }

        return opened[keg.Path] = new KegSnapshot(keg);
    }

    public void RefuseUnfinishedMove(KegFolder keg)
    {
        if (NoteMove.Unfinished(keg) is not null)
        {
            throw new CliTreeException("MoveUnfinished", UnfinishedMove(keg));
        }
    }

    private string UnfinishedMove(KegFolder keg) =>
        $"{keg.Path}: the move of {NoteMove.Unfinished(keg)} was interrupted. Run '{Locator.Name} move --finish'.";

    private void Report()
    {
        foreach (var snapshot in opened.Values)
        {
            snapshot.Keg.Report();
        }
    }
}

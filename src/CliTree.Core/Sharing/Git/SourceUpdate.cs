using CliTree.Help;

namespace CliTree.Sharing;

/// <summary>Brings a tree's git sources to the newest commit of their refs, and pins that.</summary>
/// <param name="inquiry">A look at the tree.</param>
/// <param name="user">Is told what happens.</param>
/// <param name="shouldProcess">Gets a target and an action. Unless it agrees, what was fetched is thrown away.</param>
/// <param name="write">Gets each command that differs.</param>
internal sealed class SourceUpdate(
    Inquiry inquiry,
    IOnlooker user,
    Func<string, string, bool> shouldProcess,
    Action<CommandChange> write
)
{
    /// <summary>Whether to fetch what is pinned, and move no pin.</summary>
    public bool IsLocked { get; init; }

    /// <exception cref="CliTreeException">There is no source, or some failed. The others are then updated.</exception>
    public void Run()
    {
        var done = new HashSet<string>();
        var failures = new List<CliTreeException>();

        // The tree is read again for each, as a new version of a whole tree may name other sources.
        for (var all = Sources(); all.FirstOrDefault(source => done.Add(source.Id)) is { } next; all = Sources())
        {
            try
            {
                Update([.. all.Where(source => source.Id == next.Id)], all);
            }
            catch (CliTreeException failure) when (failure.Id != GitProgram.Interrupted)
            {
                failures.Add(failure);
            }
        }

        if (failures.Count > 0)
        {
            throw new CliTreeException(failures[0].Id, string.Join('\n', failures.Select(failure => failure.Message)));
        }

        if (done.Count == 0)
        {
            throw inquiry.Root().Command.Fault?.ToException() ?? NoSources();
        }
    }

    private static string Outcome(GitSource source, string? before, string after)
    {
        if (before == after)
        {
            return $"{source} is up to date, at {GitDownload.Short(after)}.";
        }

        var from = before is null ? "" : $", from {GitDownload.Short(before)}";
        return $"{source} is now at {GitDownload.Short(after)}{from}.";
    }

    private IReadOnlyList<MountedSource> Sources() => Shares.In(inquiry.Root())?.Sources ?? [];

    private CliTreeException NoSources() =>
        new("NoSources", $"'{inquiry.TreeName}' has no git source. Add 'sources' to its manifest, or use -Repository.");

    // Several folders of one repository and ref share a pin, and move together.
    private void Update(List<MountedSource> sharingPin, IReadOnlyList<MountedSource> all)
    {
        var source = sharingPin[0];
        if (source.Fault is { Id: not ("SourcePathNotFound" or "SourcePathOutside") } fault)
        {
            throw fault.ToException();
        }

        using var download = source.Download(IsLocked || source.IsFixed ? source.Pinned : null, user);
        var changes = sharingPin.SelectMany(one => Changes(one, download)).ToList();
        var action = $"Pin {source.Declared} at {GitDownload.Short(download.Commit)}";
        if (shouldProcess(TerminalText.Line(source.Pins.Target.Path), TerminalText.Line(action)))
        {
            download.Keep(replacing: source.InUse, user);
            var declaredKeys = all.Where(other => other.Pins == source.Pins).Select(other => other.Key).ToList();
            source.Pins.MovePin(source.Key, download.Commit, declaredKeys);
            source.Pins.Checkouts.Tidy();
            user.Inform(TerminalText.Line(Outcome(source.Declared, source.InUse, download.Commit)));
        }

        changes.ForEach(write);
    }

    private IEnumerable<CommandChange> Changes(MountedSource source, GitDownload download)
    {
        // Only a whole tree from git takes the prefix. A draft is read once, and is not worth an index.
        var prefix = source.Pins.Folder is null ? inquiry.Options.Prefix : "";
        var options = inquiry.Options with { Prefix = prefix, FolderCache = null };
        var fetched = new SourceVersion(source, download.Folder, download.Commit, options);
        if (source.InUse is not { } commit)
        {
            return fetched.ChangesFrom(new SourceVersion(), source.Declared);
        }

        var old = new SourceVersion(source, source.Pins.Checkouts.PathOf(commit), commit, options);
        if (fetched.Fault is { } fault && old.Fault is null && download.Commit != source.Pinned)
        {
            var cause = fault.Message.Replace(
                download.Folder + Path.DirectorySeparatorChar,
                "",
                StringComparison.Ordinal
            );
            throw new CliTreeException(
                fault.Id,
                $"{source.Declared} stays at {GitDownload.Short(commit)}, because "
                    + $"{GitDownload.Short(download.Commit)} has a fault: {cause}"
            );
        }

        return fetched.ChangesFrom(old, source.Declared);
    }
}

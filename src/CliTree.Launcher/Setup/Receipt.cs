using CliTree.Export;
using CliTree.Sharing;
using CliTree.Storage;

namespace CliTree.Launcher.Setup;

/// <summary>
/// The files and folders that installing a tree made. The launcher carries the list, so that uninstalling takes back
/// those and no others.
/// </summary>
internal sealed class Receipt(string tree, NativeProgram program, CommandContext context)
{
    private const string Note = "# made: ";

    // A folder comes ahead of what it holds.
    private readonly SortedSet<string> made = new(StringComparer.Ordinal);

    public string Launcher { get; } = NativeLauncherText.PathIn(program.Folder, tree);

    /// <summary>Where the tree's fetched commands and their pins are.</summary>
    public string? State { get; } =
        StandardFolders.State(context.Surroundings) is { } all ? Path.Join(all, tree) : null;

    public IEnumerable<string> Notes => made.Where(path => !path.Any(char.IsControl)).Select(path => Note + path);

    /// <summary>Takes over an earlier install's list, and what the launchers of one folder share.</summary>
    public void Continue()
    {
        made.UnionWith(ListedIn(Launcher));
        var earlier = Launchers().SelectMany(ListedIn);
        made.UnionWith(earlier.Where(path => path == program.Path || (Directory.Exists(path) && !IsFetched(path))));
    }

    /// <summary>Lists a path that is about to be made, with the missing folders above it.</summary>
    public void Expect(string? path)
    {
        for (; path is not null && !Path.Exists(path); path = Path.GetDirectoryName(path))
        {
            made.Add(path);
        }
    }

    /// <summary>Lists what a step adds to the tree's state.</summary>
    public void WatchState(Action step)
    {
        var before = EntriesOf(State);
        Expect(State);
        step();
        made.UnionWith(EntriesOf(State).Except(before));
    }

    public void TakeBack()
    {
        if (!GeneratedFile.Holds(Launcher, NativeLauncherText.Divider + tree))
        {
            throw new CliTreeException("TreeNotFound", $"There is no launcher of '{tree}' in '{program.Folder}'.");
        }

        // Install-CliTreeLauncher writes one for each system.
        string[] launchers = [Path.Join(program.Folder, tree), Path.Join(program.Folder, tree + ".cmd")];
        foreach (var path in launchers.Concat(ListedIn(Launcher).OrderDescending(StringComparer.Ordinal)))
        {
            try
            {
                Remove(path);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                context.Host.Warn($"'{path}' could not be removed: {failure.Message}");
            }
        }
    }

    private static string[] EntriesOf(string? folder) =>
        Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [];

    private static List<string> ListedIn(string launcher)
    {
        var lines = GeneratedFile.Holds(launcher, Note) ? File.ReadAllLines(launcher) : [];
        return
        [
            .. lines.Where(line => line.StartsWith(Note, StringComparison.Ordinal)).Select(line => line[Note.Length..]),
        ];
    }

    private IEnumerable<string> Launchers() =>
        EntriesOf(program.Folder).Where(path => GeneratedFile.Holds(path, NativeLauncherText.Divider));

    private bool IsFetched(string path) => State is not null && Path.GetDirectoryName(path) == State;

    private void Remove(string path)
    {
        if (Directory.Exists(path))
        {
            if (IsFetched(path) || EntriesOf(path) is [])
            {
                Checkouts.Discard(path, context.Surroundings);
            }
        }
        else if (File.Exists(path) && IsSpare(path))
        {
            File.Delete(path);
            context.Write(path);
        }
    }

    // Other launchers may still need the program, and a file may have been replaced by the user's own.
    private bool IsSpare(string file) =>
        file == program.Path ? !Launchers().Any() : IsFetched(file) || GeneratedFile.Holds(file, TreeExport.Mark);
}

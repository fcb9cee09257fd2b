using CliTree.Discovery;

namespace CliTree.Sharing;

/// <summary>
/// The indexes of the folders that come and go: the project's, and each source's version. A role keeps its latest
/// folder only, so that moving about does not pile up watches.
/// </summary>
internal sealed class SharedFolders
{
    private readonly Dictionary<string, FolderSource> byRole = [];

    public static SharedFolders Of(TreeMemory memory) => memory.Of(() => new SharedFolders());

    public FolderSource Open(string role, string path, string name, Func<TreeOptions> options)
    {
        lock (byRole)
        {
            if (byRole.TryGetValue(role, out var known) && known.Path == path)
            {
                return known;
            }

            known?.StopWatching();
            var opened = new FolderSource(path, name, options(), parent: null);
            byRole[role] = opened;
            return opened;
        }
    }

    public void Forget()
    {
        lock (byRole)
        {
            foreach (var folder in byRole.Values)
            {
                folder.StopWatching();
            }

            byRole.Clear();
        }
    }
}

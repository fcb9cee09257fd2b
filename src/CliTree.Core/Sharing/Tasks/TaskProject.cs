using CliTree.Discovery;
using CliTree.Storage;

namespace CliTree.Sharing;

/// <summary>The project whose tasks join a tree.</summary>
/// <param name="Folder">Its top, with links followed. Trust is given to this.</param>
/// <param name="Files">For each runner, the nearest file that lies within it.</param>
internal sealed record TaskProject(string Folder, List<RunnerFile> Files)
{
    /// <summary>
    /// The repository around a folder, or the nearer folder with a <c>.acme</c> that has tasks. Outside both, it is the
    /// nearest folder with a file of tasks. Null when there are no tasks.
    /// </summary>
    public static TaskProject? Around(string start, Inquiry inquiry)
    {
        var lists = TaskLists.Of(inquiry);
        var home = inquiry.Surroundings.Home is { } given ? RealPaths.Of(given) : null;
        var files = new List<RunnerFile>();
        TaskProject? nearest = null;
        for (var folder = RealPaths.Of(start); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            files.AddRange(
                lists.FilesIn(folder).FindAll(file => !files.Exists(nearer => nearer.Runner == file.Runner))
            );
            nearest ??= files.Count > 0 ? new TaskProject(folder, [.. files]) : null;

            // A home folder may be a repository, of dotfiles, and trusting that must not trust every download.
            if (folder.Equals(home, PathNesting.Comparison))
            {
                break;
            }

            var isRepository = Path.Exists(Path.Join(folder, ".git"));
            if (isRepository || (files.Count > 0 && Directory.Exists(Path.Join(folder, "." + inquiry.TreeName))))
            {
                List<RunnerFile> inOrder =
                [
                    .. TaskRunners.All.SelectMany(runner => files.Where(file => file.Runner == runner)),
                ];
                return files.Count > 0 ? new TaskProject(folder, inOrder) : null;
            }
        }

        return nearest;
    }
}

using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>The file that a runner would find in a folder.</summary>
internal sealed record RunnerFile(ITaskRunner Runner, string Path);

/// <summary>The tasks of one runner's file, and what was wrong with it.</summary>
internal sealed record TaskList(ITaskRunner Runner, CommandList Tasks, TaskReading Reading);

/// <summary>
/// What a tree remembers of task files. Each answer is checked against the disk before it is given again.
/// </summary>
internal sealed class TaskLists
{
    // A session may visit any number of projects.
    private const int MostKept = 64;

    private readonly Dictionary<string, (FileStamp Stamp, List<RunnerFile> Files)> folders = [];
    private readonly Dictionary<string, TaskList> lists = [];

    public static TaskLists Of(Inquiry inquiry) => inquiry.Memory.Of(() => new TaskLists());

    /// <summary>At most one file for each runner.</summary>
    public List<RunnerFile> FilesIn(string folder)
    {
        if (FileStamp.Of(folder) is not { IsFolder: true } stamp)
        {
            return [];
        }

        lock (folders)
        {
            if (folders.TryGetValue(folder, out var known) && known.Stamp == stamp)
            {
                return known.Files;
            }

            var isSettled = stamp.IsSettled;
            var names = TaskReading.FileNames(folder);
            List<RunnerFile> files = [.. TaskRunners.All.SelectMany(runner => FirstChoice(runner, folder, names))];
            if (isSettled)
            {
                Keep(folders, folder, (stamp, files));
            }

            return files;
        }
    }

    /// <param name="file">What to read.</param>
    /// <param name="limits">The tree's.</param>
    /// <param name="fence">The folder that no include may lead out of, if any.</param>
    public TaskList Read(RunnerFile file, Limits limits, string? fence = null)
    {
        var key = $"{fence}\0{file.Path}";
        lock (lists)
        {
            if (lists.TryGetValue(key, out var known) && known.Reading.IsFresh)
            {
                return known;
            }

            var reading = new TaskReading(limits, fence);
            var tasks = reading.Read(file.Path, file.Runner.Read).FindAll(task => TaskRunners.IsUsable(task.Name));
            var list = new TaskList(file.Runner, new CommandList(tasks), reading);
            Keep(lists, key, list);
            return list;
        }
    }

    private static IEnumerable<RunnerFile> FirstChoice(ITaskRunner runner, string folder, List<string> names) =>
        names
            .Where(name => runner.RankOf(name) is not null)
            .OrderBy(name => $"{runner.RankOf(name)} {name}", StringComparer.OrdinalIgnoreCase)
            .Take(1)
            .Select(name => new RunnerFile(runner, Path.Join(folder, name)));

    private static void Keep<T>(Dictionary<string, T> kept, string key, T value)
    {
        if (kept.Count >= MostKept)
        {
            kept.Clear();
        }

        kept[key] = value;
    }
}

using System.Collections.Concurrent;
using System.Globalization;
using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Branches.Keg;

/// <summary>A keg on disk, for one run or one Tab: where its files are, and what was found wrong with them.</summary>
internal sealed class KegFolder(string path, Limits limits, CommandHost? host)
{
    private readonly ConcurrentQueue<string> damage = [];
    private readonly HashSet<string> reported = [];

    public string Path { get; } = System.IO.Path.TrimEndingDirectorySeparator(path);

    public Limits Limits => limits;

    /// <summary>Null for Tab, which says nothing.</summary>
    public CommandHost? Host => host;

    /// <summary>The folder's name, or for a project's <c>docs</c> the project's.</summary>
    public static string NameOf(string path)
    {
        var folder = new DirectoryInfo(path);
        return folder is { Name: "docs", Parent: { } project } ? project.Name : folder.Name;
    }

    /// <summary>Whether a path is a folder or lies below it.</summary>
    public static bool Contains(string folder, string path)
    {
        var way = System.IO.Path.GetRelativePath(folder, path);
        return !System.IO.Path.IsPathRooted(way) && way.Split(System.IO.Path.DirectorySeparatorChar)[0] != "..";
    }

    /// <summary>The folder itself or its <c>docs</c>, whichever holds a keg file.</summary>
    public static string? Within(string folder) =>
        new[] { folder, System.IO.Path.Join(folder, "docs") }.FirstOrDefault(candidate =>
            KegFile.PathIn(candidate) is not null
        );

    /// <summary>
    /// Whether a folder that was asked for by name is a keg. One that lost its keg file still has its indexes.
    /// </summary>
    public static bool IsOne(string folder) =>
        KegFile.PathIn(folder) is not null || Directory.Exists(System.IO.Path.Join(folder, "dex"));

    /// <summary>
    /// The id that a text spells. <c>007</c> spells none, since no link to 7 would reach that folder.
    /// </summary>
    public static long? IdOf(ReadOnlySpan<char> text)
    {
        if (text is [] or ['0', _, ..] || text.Length > 18 || text.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        return long.Parse(text, CultureInfo.InvariantCulture);
    }

    public string PathOf(string relative) => System.IO.Path.GetFullPath(relative, Path);

    public string FolderOf(long id) => System.IO.Path.Join(Path, id.ToString(CultureInfo.InvariantCulture));

    public bool Has(long id) => Directory.Exists(FolderOf(id));

    /// <summary>Every note on disk, in ascending order.</summary>
    public List<long> Ids()
    {
        var ids = new List<long>();
        foreach (var folder in Directory.EnumerateDirectories(Path))
        {
            var name = System.IO.Path.GetFileName(folder.AsSpan());
            if (IdOf(name) is { } id)
            {
                ids.Add(id);
            }
            else if (name.IndexOfAnyExceptInRange('0', '9') < 0)
            {
                Warn($"{folder} is not read as a note: an id has no leading zero and at most 18 digits.");
            }
        }

        ids.Sort();
        return ids;
    }

    /// <summary>The sole right, among CliTree's writers, to change this keg.</summary>
    public FileLock Lock() => FileLock.Acquire(PathOf("dex"));

    /// <summary>Notes a fault, from any thread. <see cref="Report"/> tells the user.</summary>
    public void Warn(string message) => damage.Enqueue(message);

    public void Report()
    {
        const int MostShown = 10;
        var fresh = new List<string>();
        while (damage.TryDequeue(out var message))
        {
            if (reported.Add(message))
            {
                fresh.Add(message);
            }
        }

        fresh.Take(MostShown).ToList().ForEach(message => Host?.Warn(TerminalText.Line(message)));
        if (fresh.Count > MostShown)
        {
            Host?.Warn(TerminalText.Line($"{Path}: {fresh.Count - MostShown} more warnings are not shown."));
        }
    }

    /// <summary>
    /// Works on every item with all cores, keeping their order. Much work shows progress, and can be stopped.
    /// </summary>
    public TResult[] ForEach<TItem, TResult>(string activity, IReadOnlyList<TItem> items, Func<TItem, TResult> work)
    {
        var results = new TResult[items.Count];
        InBatches(activity, items.Count, batch: 1000, Environment.ProcessorCount, i => results[i] = work(items[i]));
        return results;
    }

    /// <summary>As <see cref="ForEach"/>, for writes, which are slower and share the indexes in memory.</summary>
    public void InTurn<TItem>(string activity, IReadOnlyList<TItem> items, Action<TItem> work) =>
        InBatches(activity, items.Count, batch: 50, threads: 1, i => work(items[i]));

    private void InBatches(string activity, int count, int batch, int threads, Action<int> work)
    {
        var options = new ParallelOptions
        {
            CancellationToken = Host?.Cancellation ?? default,
            MaxDegreeOfParallelism = threads,
        };
        for (var done = 0; done < count; done += batch)
        {
            var end = Math.Min(done + batch, count);
            try
            {
                Parallel.For(done, end, options, work);
            }
            catch (AggregateException failures)
            {
                System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
            }

            if (count > batch)
            {
                Host?.Progress(activity, end, count);
            }
        }

        Report();
    }
}

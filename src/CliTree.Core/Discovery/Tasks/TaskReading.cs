using System.IO.Enumeration;
using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>
/// One reading of a runner's file and of all that it includes. A reader reaches the disk only through this, so it
/// knows every path whose change would outdate the tasks.
/// </summary>
/// <param name="limits">The tree's.</param>
/// <param name="fence">For a project that is not trusted: the folder that no path may lead out of.</param>
internal sealed class TaskReading(Limits limits, string? fence)
{
    // Files that each include the next one twice would otherwise double the work at every level.
    private const int MostFiles = 2000;

    private readonly Dictionary<string, FileStamp?> seen = [];
    private readonly HashSet<string> open = [];
    private bool isSettled = true;
    private int filesRead;

    public Limits Limits => limits;

    public List<Problem> Problems { get; } = [];

    public bool IsFresh => isSettled && seen.All(path => StampOf(path.Key) == path.Value);

    public bool HasFile(string path) => Look(path) is { IsFolder: false };

    public bool HasFolder(string path) => Look(path) is { IsFolder: true };

    /// <summary>The files of a folder whose names match a wildcard, in any letter case.</summary>
    public List<string> FilesLike(string folder, string pattern)
    {
        var names = HasFolder(folder) ? FileNames(folder) : [];
        return
        [
            .. names
                .Where(name => FileSystemName.MatchesSimpleExpression(pattern, name))
                .Order(StringComparer.Ordinal)
                .Select(name => Path.Join(folder, name)),
        ];
    }

    /// <summary>None for a folder that cannot be listed.</summary>
    public static List<string> FileNames(string folder)
    {
        try
        {
            var withHidden = new EnumerationOptions { AttributesToSkip = 0 };
            return [.. new DirectoryInfo(folder).EnumerateFiles("*", withHidden).Select(file => file.Name)];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>What a parser finds in a file. A file with a mistake gives nothing but a problem.</summary>
    public List<T> Read<T>(string path, Func<TaskFile, IEnumerable<T>> parse)
    {
        // A pipe or a device has no length either, and reading it would block.
        var stamp = Look(path);
        if (IsFencedOff(path) || stamp is { IsFolder: false, Length: 0 } || !open.Add(stamp?.RealPath ?? path))
        {
            return [];
        }

        try
        {
            return [.. parse(Open(path))];
        }
        catch (CliTreeException failure)
        {
            Report(new Problem(Severity.Error, Problem.TaskFileFault, path, failure.Message));
            return [];
        }
        finally
        {
            open.Remove(stamp?.RealPath ?? path);
        }
    }

    public void Report(Problem problem)
    {
        if (!Problems.Contains(problem))
        {
            Problems.Add(problem);
        }
    }

    // The text is judged first, because on Windows a look at \\server\share already logs on to that server.
    public bool IsFencedOff(string path) =>
        fence is not null && !(PathNesting.IsWithin(path, fence) && PathNesting.IsWithin(RealPaths.Of(path), fence));

    private TaskFile Open(string path)
    {
        if (++filesRead > MostFiles || open.Count > limits.Depth)
        {
            var limit = $"{MostFiles} files, or {limits.Depth} levels (Depth)";
            throw new CliTreeException("LimitExceeded", $"{path}: the includes go past the limit of {limit}.");
        }

        var text = TextFile.DecodeLeniently(TextFile.ReadBytes(path, limits.FileBytes));
        return new TaskFile(path, text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'), this);
    }

    private FileStamp? Look(string path)
    {
        if (!seen.TryGetValue(path, out var stamp))
        {
            seen[path] = stamp = StampOf(path);
            isSettled &= stamp?.IsSettled != false;
        }

        return stamp;
    }

    private FileStamp? StampOf(string path) =>
        fence is null || PathNesting.IsWithin(path, fence) ? FileStamp.Of(path) : null;
}

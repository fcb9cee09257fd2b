using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>Lists the paths that completions ask for, for a shell that does not do so itself.</summary>
internal static class PathCandidates
{
    /// <summary>The candidates; or, when there are none, the paths that start with what follows the prefix.</summary>
    public static IReadOnlyList<Candidate> Expand(Completions completions, string word, Surroundings surroundings)
    {
        if (completions.Candidates.Count > 0 || completions.Paths == PathKind.None)
        {
            return completions.Candidates;
        }

        var typed = word[Math.Min(completions.Prefix.Length, word.Length)..];
        var folder = typed[..(typed.LastIndexOfAny(['/', Path.DirectorySeparatorChar]) + 1)];
        var start = typed[folder.Length..];
        try
        {
            var from = surroundings with { CurrentDirectory = surroundings.FullPath(completions.PathsIn ?? ".") };
            var entries = new DirectoryInfo(from.FullPath(folder.Length > 0 ? folder : "."))
                .EnumerateFileSystemInfos()
                .Where(entry => Starts(entry.Name, start) && IsWanted(entry, completions))
                .OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase);
            return [.. entries.Select(entry => ToCandidate(folder, entry))];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }

    private static bool Starts(string name, string start) =>
        start.Length == 0 ? name[0] != '.' : name.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    private static bool IsWanted(FileSystemInfo entry, Completions completions) =>
        entry is DirectoryInfo
        || (completions.Paths == PathKind.Any && HasExtension(entry.Name, completions.Extensions));

    private static bool HasExtension(string name, IReadOnlyList<string> extensions) =>
        extensions.Count == 0
        || extensions.Any(extension => name.EndsWith("." + extension, StringComparison.OrdinalIgnoreCase));

    private static Candidate ToCandidate(string folder, FileSystemInfo entry)
    {
        var path = folder + entry.Name;
        if (path.StartsWith('-'))
        {
            path = "./" + path;
        }

        return entry is DirectoryInfo
            ? new Candidate(path + Path.DirectorySeparatorChar, entry.FullName, CandidateKind.Folder)
            : new Candidate(path, entry.FullName, CandidateKind.File);
    }
}

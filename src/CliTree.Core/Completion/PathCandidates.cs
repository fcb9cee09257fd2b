using CliTree.Parsing;

namespace CliTree.Completion;

/// <summary>Lists the paths that completions ask for, for a shell that does not do so itself.</summary>
internal static class PathCandidates
{
    /// <summary>The candidates; or, when there are none, the paths that start with what is typed after the prefix.</summary>
    public static IReadOnlyList<Candidate> Expand(Completions completions, string word, Surroundings surroundings)
    {
        if (completions.Candidates.Count > 0 || completions.Paths == PathKind.None)
        {
            return completions.Candidates;
        }

        var typed = word[Math.Min(completions.Prefix.Length, word.Length)..];
        var cut = typed.LastIndexOfAny(['/', Path.DirectorySeparatorChar]) + 1;
        var (folder, start) = (typed[..cut], typed[cut..]);
        try
        {
            var from = surroundings with { CurrentDirectory = surroundings.FullPath(completions.PathsIn ?? ".") };
            return
            [
                .. new DirectoryInfo(from.FullPath(folder.Length > 0 ? folder : "."))
                    .EnumerateFileSystemInfos()
                    .Where(entry =>
                        entry.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
                        && (start.Length > 0 || entry.Name[0] != '.')
                    )
                    .Where(entry =>
                        entry is DirectoryInfo
                        || (completions.Paths == PathKind.Any && HasExtension(entry.Name, completions.Extensions))
                    )
                    .OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
                    .Select(entry =>
                        entry is DirectoryInfo
                            ? new Candidate(
                                Unflag(folder + entry.Name + Path.DirectorySeparatorChar),
                                entry.FullName,
                                CandidateKind.Folder
                            )
                            : new Candidate(Unflag(folder + entry.Name), entry.FullName, CandidateKind.File)
                    ),
            ];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }

    private static string Unflag(string path) => path.StartsWith('-') ? "./" + path : path;

    private static bool HasExtension(string name, IReadOnlyList<string> extensions) =>
        extensions.Count == 0
        || extensions.Any(extension => name.EndsWith("." + extension, StringComparison.OrdinalIgnoreCase));
}

namespace CliTree.Storage;

/// <summary>
/// Follows the links in every part of a path; .NET follows only the last, and misreads <c>..</c> below a linked folder.
/// </summary>
internal static class RealPaths
{
    private const int MostLinks = 40;

    /// <summary>The path with no link left in it. It need not exist.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string fullPath)
    {
        var links = 0;
        return Follow(Path.GetPathRoot(fullPath)!, fullPath, ref links);
    }

    /// <summary>A path with each <c>..</c> taken as the system takes it. Links after the last one stay.</summary>
    /// <param name="written">A rooted path.</param>
    /// <param name="shortened">The same with <c>..</c> simply struck out, which is kept if it names the same file.</param>
    public static string Climbed(string written, string shortened)
    {
        var end = (written + "/").LastIndexOf("/../", StringComparison.Ordinal) + "/..".Length;
        if (end < "/..".Length)
        {
            return shortened;
        }

        try
        {
            var reached = Of(written[..end]);
            var isSame = reached == Of(Path.GetFullPath(written[..end]));
            return isSame ? shortened : Path.GetFullPath(Path.Join(reached, written[end..]));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Whoever opens it is told of the loop.
            return shortened;
        }
    }

    private static string Follow(string folder, string path, ref int links)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var current = root.Length > 0 ? root : folder;
        char[] separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];
        foreach (var part in path[root.Length..].Split(separators, StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(Path.Join(current, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                current = next;
                continue;
            }

            if (++links > MostLinks)
            {
                throw new IOException($"The links at '{next}' form a loop.");
            }

            current = Follow(current, target, ref links);
        }

        return current;
    }
}

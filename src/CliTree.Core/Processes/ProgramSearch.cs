using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>Finds a program as a shell does.</summary>
public static class ProgramSearch
{
    /// <summary>
    /// The full path of the first executable of this name on <c>PATH</c>; a name with a folder in it is taken as a
    /// path. Null when there is none.
    /// </summary>
    public static string? Find(string name, Surroundings surroundings) =>
        Matches([name], surroundings, OperatingSystem.IsWindows()).FirstOrDefault();

    /// <summary>Every executable with one of these names, in the order of the folders.</summary>
    internal static IEnumerable<string> Matches(string[] names, Surroundings surroundings, bool asWindows)
    {
        if (names.Any(name => name.Contains('\0')))
        {
            return [];
        }

        var files = asWindows ? [.. names.SelectMany(name => WithExtensions(name, surroundings))] : names;
        var matches = Folders(names[0], surroundings)
            .SelectMany(folder => files.Select(file => surroundings.FullPath(Path.Join(folder.Trim('"'), file))))
            .Where(path => FileStamp.Of(path) is { IsFolder: false } file && (asWindows || file.HasExecuteBit));
        return surroundings.Tree is { } tree && !HasFolder(names[0]) ? PastLauncherOf(tree, matches) : matches;
    }

    internal static bool HasFolder(string name) => name.AsSpan().ContainsAny('/', Path.DirectorySeparatorChar);

    internal static bool IsBatchFile(string path) => Path.GetExtension(path).ToUpperInvariant() is ".CMD" or ".BAT";

    internal static string[] WindowsExtensions(string? declared) =>
        (declared ?? ".COM;.EXE;.BAT;.CMD").Split(';', StringSplitOptions.RemoveEmptyEntries);

    // A link to the launcher may have a program's name. The launcher comes last, for a tree that calls itself.
    private static IEnumerable<string> PastLauncherOf(string tree, IEnumerable<string> matches)
    {
        if (matches.FirstOrDefault() is not { } first)
        {
            return [];
        }

        if (ProgramFile.TreeLaunchedBy(first) is null)
        {
            return matches.Skip(1).Prepend(first);
        }

        // What stands ahead of this tree's launcher may be another's, which has just called it.
        var past = matches.SkipWhile(path => ProgramFile.TreeLaunchedBy(path) != tree);
        return past.Where(path => ProgramFile.TreeLaunchedBy(path) is null).Concat(matches);
    }

    private static string[] Folders(string name, Surroundings surroundings)
    {
        if (HasFolder(name))
        {
            return [""];
        }

        return (surroundings.Variable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
    }

    // A name with no extension is never taken bare: npm puts an sh script of that name beside each .cmd.
    private static IEnumerable<string> WithExtensions(string name, Surroundings surroundings)
    {
        var extended = WindowsExtensions(surroundings.Variable("PATHEXT"))
            .Select(extension => name + extension.ToLowerInvariant());
        return Path.HasExtension(name) ? extended.Prepend(name) : extended;
    }
}

using CliTree.Storage;

namespace CliTree.Execution;

/// <summary>Finds a program as a shell does.</summary>
public static class ProgramSearch
{
    /// <summary>The full path of the first executable of this name on <c>PATH</c>; a name with a folder in it is taken as a path. Null when there is none.</summary>
    public static string? Find(string name, Surroundings surroundings)
    {
        var folders =
            name.AsSpan().IndexOfAny('/', Path.DirectorySeparatorChar) >= 0
                ? [""]
                : (surroundings.Variable("PATH") ?? "").Split(
                    Path.PathSeparator,
                    StringSplitOptions.RemoveEmptyEntries
                );
        var endings = OperatingSystem.IsWindows() ? WindowsExtensions(surroundings.Variable("PATHEXT")) : [];
        endings = endings.Length == 0 || Path.HasExtension(name) ? ["", .. endings] : endings;
        return name.Contains('\0')
            ? null
            : folders
                .SelectMany(folder =>
                    endings.Select(ending => surroundings.FullPath(Path.Join(folder.Trim('"'), name + ending)))
                )
                .FirstOrDefault(path =>
                    FileStamp.Of(path) is { IsFolder: false } file
                    && (OperatingSystem.IsWindows() || file.HasExecuteBit)
                );
    }

    internal static bool IsBatchFile(string path) => Path.GetExtension(path).ToUpperInvariant() is ".CMD" or ".BAT";

    internal static string[] WindowsExtensions(string? declared) =>
        (declared ?? ".COM;.EXE;.BAT;.CMD").Split(';', StringSplitOptions.RemoveEmptyEntries);
}

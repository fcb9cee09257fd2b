namespace CliTree.Storage;

/// <summary>Compares full paths as text. Follow their links first.</summary>
internal static class PathNesting
{
    public static StringComparison Comparison =>
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    /// <summary>Whether a path is the folder, or lies below it.</summary>
    public static bool IsWithin(string path, string folder) => Closed(path).StartsWith(Closed(folder), Comparison);

    private static string Closed(string path) =>
        Path.EndsInDirectorySeparator(path) ? path : path + Path.DirectorySeparatorChar;
}

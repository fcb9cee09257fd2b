namespace CliTree.Export;

/// <summary>Where launchers go.</summary>
internal static class LauncherFolder
{
    public const string Default = "~/.local/bin";

    public static void WarnIfOffPath(string folder, string tree, Surroundings surroundings, Action<string> warn)
    {
        var searched = (surroundings.Variable("PATH") ?? "").Split(Path.PathSeparator);
        var sameFolder = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        if (!searched.Select(Path.TrimEndingDirectorySeparator).Contains(folder, sameFolder))
        {
            warn($"'{folder}' is not on PATH. Add it, so that other shells find '{tree}'.");
        }
    }
}

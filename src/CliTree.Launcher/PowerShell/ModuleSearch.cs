namespace CliTree.Launcher.PowerShell;

/// <summary>Finds the CliTree module where pwsh would, without the second that starting pwsh takes.</summary>
internal static class ModuleSearch
{
    public static string LaunchScriptIn(string module) => Path.Join(module, "Launch.ps1");

    public static string AssemblyIn(string module) => Path.Join(module, "CliTree.PowerShell.dll");

    public static bool IsModule(string folder) => File.Exists(LaunchScriptIn(folder));

    /// <summary>The known folder while it lasts, else the newest version in the first place that has one.</summary>
    public static string? Find(string? known, Surroundings surroundings)
    {
        if (known is not null && IsModule(known))
        {
            return known;
        }

        return Places(surroundings).SelectMany(place => Versions(Path.Join(place, "CliTree"))).FirstOrDefault(IsModule);
    }

    private static IEnumerable<string> Places(Surroundings surroundings)
    {
        var listed = (surroundings.Variable("PSModulePath") ?? "").Split(Path.PathSeparator);
        return listed.Concat(StandardPlaces(surroundings)).Where(Path.IsPathFullyQualified);
    }

    private static string[] StandardPlaces(Surroundings surroundings)
    {
        if (OperatingSystem.IsWindows())
        {
            return
            [
                Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.MyDocuments), "PowerShell", "Modules"),
                Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PowerShell", "Modules"),
            ];
        }

        var data = surroundings.Variable("XDG_DATA_HOME") ?? Path.Join(surroundings.Home, ".local/share");
        return [Path.Join(data, "powershell/Modules"), "/usr/local/share/powershell/Modules"];
    }

    private static IEnumerable<string> Versions(string folder)
    {
        var options = new EnumerationOptions { IgnoreInaccessible = true };
        var inside = Directory.Exists(folder) ? Directory.GetDirectories(folder, "*", options) : [];
        return inside.Where(path => VersionOf(path) is not null).OrderByDescending(VersionOf).Append(folder);
    }

    private static Version? VersionOf(string folder) =>
        Version.TryParse(Path.GetFileName(folder), out var version) ? version : null;
}

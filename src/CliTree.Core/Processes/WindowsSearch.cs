using CliTree.Execution;
using CliTree.Storage;

namespace CliTree.Processes;

/// <summary>
/// Finds on Windows a program that a script or a manifest names as Unix does, such as <c>python3</c> or <c>sh</c>.
/// It reads only variables and files and starts nothing, so it is safe while looking, and testable on any system.
/// </summary>
internal static class WindowsSearch
{
    private const string Python = "python";

    /// <summary>The file, with any words that select a version; null when nothing answers to the name.</summary>
    public static FoundProgram? Find(string name, Surroundings surroundings)
    {
        if (ProgramSearch.HasFolder(name))
        {
            return FindByPath(name, surroundings);
        }

        if (IsShell(name))
        {
            return FindShell(name, surroundings);
        }

        if (PythonVersion(name) is { } version)
        {
            return FindPython(version, surroundings);
        }

        return First(OnPath([name], surroundings));
    }

    public static bool IsShell(string name) => Path.GetFileName(name) is "sh" or "bash";

    /// <summary>How to get a well-known program, as a clause; null for any other.</summary>
    public static string? HowToInstall(string path)
    {
        var name = ProgramSearch.HasFolder(path) && !IsInUnixBin(path) ? "" : Path.GetFileName(path);
        return (name, PythonVersion(name)) switch
        {
            ("sh" or "bash" or "git", _) => "Install Git for Windows (winget install Git.Git)",
            ("node" or "npm" or "npx", _) => "Install Node.js (winget install OpenJS.NodeJS.LTS)",
            ("perl", _) => "Install Perl (winget install StrawberryPerl.StrawberryPerl)",
            (_, "" or "3") => "Install Python (winget install Python.Python.3.13)",
            (_, { } version) => $"Install Python {version}",
            _ => null,
        };
    }

    private static FoundProgram? FindByPath(string path, Surroundings surroundings)
    {
        if (First(OnPath([path], surroundings)) is { } found)
        {
            return found;
        }

        if (IsInUnixBin(path))
        {
            return Find(Path.GetFileName(path), surroundings);
        }

        // A script with no extension.
        var isFile = !path.Contains('\0') && File.Exists(surroundings.FullPath(path));
        return isFile ? new FoundProgram(surroundings.FullPath(path)) : null;
    }

    // A manifest's /bin/sh has by now been given a drive.
    private static bool IsInUnixBin(string path)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var folder = Path.GetDirectoryName(path[root.Length..])?.Replace('\\', '/');
        return root.Length > 0 && folder is "bin" or "usr/bin" or "usr/local/bin";
    }

    private static FoundProgram? FindShell(string name, Surroundings surroundings)
    {
        // Git's bin holds wrappers that put its POSIX tools on PATH. The shells in its usr\bin would lack them.
        var inGit = GitFolders(surroundings).Select(git => Path.Join(git, "bin", name + ".exe")).Where(File.Exists);
        return First(OnPath([name], surroundings).Where(path => !StartsWsl(path, surroundings)).Concat(inGit));
    }

    // WSL's bash.exe would run the script in another system, where neither its path nor its variables hold.
    private static bool StartsWsl(string path, Surroundings surroundings)
    {
        var windows = surroundings.Variable("SystemRoot") ?? @"C:\Windows";
        var inside = Path.TrimEndingDirectorySeparator(windows) + Path.DirectorySeparatorChar;
        return path.StartsWith(inside, StringComparison.OrdinalIgnoreCase) || IsStoreAlias(path);
    }

    private static IEnumerable<string> GitFolders(Surroundings surroundings)
    {
        // Git puts cmd\git.exe on PATH, or mingw64\bin\git.exe.
        foreach (var git in OnPath(["git"], surroundings))
        {
            yield return Path.GetFullPath(Path.Join(git, "..", ".."));
            yield return Path.GetFullPath(Path.Join(git, "..", "..", ".."));
        }

        (string Variable, string Below)[] usual =
        [
            ("ProgramFiles", "Git"),
            ("ProgramW6432", "Git"),
            ("ProgramFiles(x86)", "Git"),
            ("LOCALAPPDATA", "Programs/Git"),
            ("USERPROFILE", "scoop/apps/git/current"),
        ];
        foreach (var (variable, below) in usual)
        {
            if (surroundings.Variable(variable) is { } folder)
            {
                yield return surroundings.FullPath(Path.Join(folder, below));
            }
        }
    }

    // What follows "python" in python, python3 or python3.12; null for any other name.
    private static string? PythonVersion(string name)
    {
        var isPython =
            name.StartsWith(Python, StringComparison.Ordinal)
            && !name.AsSpan(Python.Length).ContainsAnyExcept("0123456789.");
        return isPython ? name[Python.Length..] : null;
    }

    private static FoundProgram? FindPython(string version, Surroundings surroundings)
    {
        // Both names are tried in each folder, so that an active virtual environment, which has only python.exe, wins.
        string[] names = version switch
        {
            "" => [Python, "python3"],
            "3" => ["python3", Python],
            _ => [Python + version],
        };
        var installed = OnPath(names, surroundings)
            .Where(path => version != "3" || !IsPython2(path))
            .Select(path => IsStoreAlias(path) ? StorePython(path) : path)
            .OfType<string>();
        if (First(installed) is { } python)
        {
            return python;
        }

        var launcher = First(OnPath(["py"], surroundings));
        return launcher is null || version == "" ? launcher : launcher with { Leading = ["-" + version] };
    }

    private static bool IsPython2(string path)
    {
        var folder = Path.GetDirectoryName(path);
        return Path.GetFileName(folder.AsSpan()).StartsWith("Python2", StringComparison.OrdinalIgnoreCase)
            || File.Exists(Path.Join(folder, "python27.dll"));
    }

    private static bool IsStoreAlias(string path) => FileStamp.Of(path) is { Length: 0 };

    // Windows comes with aliases that only offer the Store. An installed Python has its own, in its package's folder.
    private static string? StorePython(string alias) =>
        Directory
            .EnumerateDirectories(Path.GetDirectoryName(alias)!, "PythonSoftwareFoundation*")
            .Select(package => Path.Join(package, Path.GetFileName(alias)))
            .Where(File.Exists)
            .OrderBy(path => path.Length)
            .ThenBy(path => path, StringComparer.Ordinal)
            .LastOrDefault();

    private static IEnumerable<string> OnPath(string[] names, Surroundings surroundings) =>
        ProgramSearch.Matches(names, surroundings, asWindows: true);

    private static FoundProgram? First(IEnumerable<string> paths) =>
        paths.FirstOrDefault() is { } path ? new FoundProgram(path) : null;
}

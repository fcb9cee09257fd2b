using CliTree.Execution;

namespace CliTree.PowerShell.Session;

/// <summary>Spares a new session PowerShell's own search of <c>PATH</c>, which is slow the first time.</summary>
internal static class PathFiles
{
    /// <summary>False only when that search would find no program and no script of this name.</summary>
    public static bool MayHave(string name)
    {
        var extensions = OperatingSystem.IsWindows()
            ? ProgramSearch.WindowsExtensions(Environment.GetEnvironmentVariable("PATHEXT"))
            : [];
        foreach (var folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
        {
            // PowerShell has its own reading of `~`, `.` and quotes.
            if (folder.Length > 0 && !Path.IsPathFullyQualified(folder))
            {
                return true;
            }

            var bare = Path.Join(folder, name);
            if (
                File.Exists(bare)
                || File.Exists(bare + ".ps1")
                || Array.Exists(extensions, end => File.Exists(bare + end))
            )
            {
                return true;
            }
        }

        return false;
    }
}

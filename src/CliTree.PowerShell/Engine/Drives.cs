namespace CliTree.PowerShell.Engine;

/// <summary>The paths that only PowerShell understands: <c>Temp:/x</c>, and an item's <c>PSPath</c>.</summary>
internal static class Drives
{
    /// <summary>The same place in the file system; null for any other path.</summary>
    public static string? Resolve(string path, SessionState session)
    {
        var isTheSystems = Path.IsPathRooted(path) && Directory.Exists(Path.GetPathRoot(path));
        if (!path.Contains(':') || isTheSystems)
        {
            return null;
        }

        try
        {
            if (!session.Path.IsProviderQualified(path) && !session.Path.IsPSAbsolute(path, out _))
            {
                return null;
            }

            var resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == "FileSystem" ? resolved : null;
        }
        catch (Exception failure) when (failure is RuntimeException or ArgumentException or NotSupportedException)
        {
            // With no such drive, the colon is part of a name.
            return null;
        }
    }
}

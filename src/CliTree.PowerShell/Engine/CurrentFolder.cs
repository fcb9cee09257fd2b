namespace CliTree.PowerShell.Engine;

/// <summary>
/// PowerShell's location as a path of the file system. PowerShell reads the table of mounts to work that out, so the
/// last answer is kept.
/// </summary>
internal static class CurrentFolder
{
    private static Resolved? last;

    public static string Of(SessionState session)
    {
        var location = session.Path.CurrentFileSystemLocation;
        var known = last;
        if (known is null || known.Location != location.Path || known.Root != location.Drive?.Root)
        {
            known = new Resolved(location.Path, location.Drive?.Root, location.ProviderPath);
            last = known;
        }

        return known.Folder;
    }

    private sealed record Resolved(string Location, string? Root, string Folder);
}

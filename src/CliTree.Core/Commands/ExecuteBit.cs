using CliTree.Text;

namespace CliTree;

/// <summary>What to say of a file that would run but for its mode.</summary>
internal static class ExecuteBit
{
    public static Problem MissingFrom(string path)
    {
        var cure = PlaceInRepository(path) is { } place
            ? $"It comes from git, so commit this in its repository, and then update: git update-index --chmod=+x {PosixQuoting.Quote(place)}"
            : $"Run: chmod +x {PosixQuoting.Quote(path)}";
        return Problem.CannotRun("NotExecutable", path, $"is not executable: it lacks its execute bit. {cure}");
    }

    // A fetched version is a folder `sources/COMMIT`.
    private static string? PlaceInRepository(string path)
    {
        var parts = Path.GetFullPath(path).Split('/');
        for (var at = 1; at < parts.Length; at++)
        {
            if (parts[at - 1] == "sources" && GitSource.IsCommit(parts[at]))
            {
                return string.Join('/', parts[(at + 1)..]);
            }
        }

        return null;
    }
}

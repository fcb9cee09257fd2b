using CliTree.Storage;
using CliTree.Trust;

namespace CliTree.Configuration;

/// <summary>Finds a tree's user and project files. With neither, it costs one look per folder on the way up.</summary>
/// <param name="tree">The tree's name.</param>
/// <param name="surroundings">Its current folder is the working folder.</param>
/// <param name="namedFile">The full path of a file that takes the place of the user's.</param>
/// <param name="mayUse">Says whether a project's file is to be read. If not, the search goes on upward.</param>
internal sealed class ConfigPaths(string tree, Surroundings surroundings, string? namedFile, Func<string, bool> mayUse)
{
    private static readonly string[] Names = ["config.yaml", "config.yml", "config.json", "config.toml", "config.conf"];

    private string? UserFolder => StandardFolders.Config(surroundings) is { } folder ? Path.Join(folder, tree) : null;

    /// <summary>The file that a scope reads; null when it has none.</summary>
    public string? Find(ConfigScope scope)
    {
        if (scope == ConfigScope.User)
        {
            return namedFile ?? FileIn(UserFolder);
        }

        foreach (var folder in Project.FoldersUpward(surroundings))
        {
            if (FileIn(Path.Join(folder, "." + tree)) is { } found && mayUse(found))
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>The file that a scope writes, which may not exist yet.</summary>
    public string Target(ConfigScope scope)
    {
        if (Find(scope) is { } found)
        {
            return found;
        }

        if (scope == ConfigScope.User)
        {
            const string NoHome = "There is nowhere to keep the configuration: set HOME or XDG_CONFIG_HOME.";
            return Path.Join(UserFolder ?? throw new CliTreeException("NoHome", NoHome), Names[0]);
        }

        var folder = Path.Join(surroundings.CurrentDirectory, "." + tree);
        var path = FileIn(folder) ?? Path.Join(folder, Names[0]);
        if (!mayUse(path))
        {
            throw new CliTreeException("ForeignProject", $"'{path}' is passed over, so it is not written either.");
        }

        return path;
    }

    /// <summary>The files beside a scope's own that are never read, because its name comes first.</summary>
    public IEnumerable<string> Ignored(ConfigScope scope) =>
        Find(scope) is { } used && used != namedFile
            ? Names
                .Select(name => Path.Join(Path.GetDirectoryName(used), name))
                .Where(other => other != used && File.Exists(other))
            : [];

    private static string? FileIn(string? folder) =>
        Directory.Exists(folder) && Array.Find(Names, name => Path.Exists(Path.Join(folder, name))) is { } name
            ? Path.Join(folder, name)
            : null;
}

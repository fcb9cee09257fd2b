namespace CliTree.Storage;

/// <summary>Where configuration, state and caches live. Each is null when the environment names no home.</summary>
public static class StandardFolders
{
    /// <summary><c>XDG_CONFIG_HOME</c>, else <c>%APPDATA%</c> or <c>~/.config</c>.</summary>
    public static string? Config(Surroundings surroundings) =>
        Find(surroundings, "XDG_CONFIG_HOME", "APPDATA", ".config");

    /// <summary><c>XDG_STATE_HOME</c>, else <c>%LOCALAPPDATA%</c> or <c>~/.local/state</c>.</summary>
    public static string? State(Surroundings surroundings) =>
        Find(surroundings, "XDG_STATE_HOME", "LOCALAPPDATA", Path.Combine(".local", "state"));

    /// <summary><c>XDG_CACHE_HOME</c>, else <c>%LOCALAPPDATA%</c> or <c>~/.cache</c>.</summary>
    public static string? Cache(Surroundings surroundings) =>
        Find(surroundings, "XDG_CACHE_HOME", "LOCALAPPDATA", ".cache");

    /// <summary>Creates a folder and its missing parents, each open to its owner only.</summary>
    public static void CreatePrivate(string folder)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(folder);
        }
        else if (!Directory.Exists(folder))
        {
            // The mode argument reaches the last folder only.
            if (Path.GetDirectoryName(folder) is { Length: > 0 } parent)
            {
                CreatePrivate(parent);
            }

            Directory.CreateDirectory(
                folder,
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
            );
        }
    }

    private static string? Find(Surroundings surroundings, string xdgVariable, string windowsVariable, string underHome)
    {
        // The XDG specification says to ignore a relative path.
        if (surroundings.Variable(xdgVariable) is { } folder && Path.IsPathRooted(folder))
        {
            return folder;
        }

        if (OperatingSystem.IsWindows() && surroundings.Variable(windowsVariable) is { } profileFolder)
        {
            return profileFolder;
        }

        return surroundings.Home is { } home ? Path.Combine(home, underHome) : null;
    }
}

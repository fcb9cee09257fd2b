namespace CliTree.Discovery;

/// <summary>Tells which entries of a folder changed, so that the others need not be looked at.</summary>
internal abstract class FolderWatch : IDisposable
{
    /// <summary>Null where changes could go unreported.</summary>
    public static FolderWatch? Start(string path) =>
        OperatingSystem.IsLinux() ? InotifyWatch.On(path) : PortableWatch.On(path);

    /// <summary>
    /// Whether the path still leads to the folder that is watched; a link or a parent may have been swapped.
    /// </summary>
    public abstract bool Follows(string path);

    /// <summary>
    /// Also reports, under the entry's name, changes inside a subfolder or to a link's target. False when it cannot.
    /// </summary>
    public abstract bool Include(string entry);

    /// <summary>The names that changed since the last call; null when that is no longer known.</summary>
    public abstract HashSet<string>? TakeChanges();

    public abstract void Dispose();
}

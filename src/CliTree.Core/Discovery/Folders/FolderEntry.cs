using CliTree.Storage;

namespace CliTree.Discovery;

/// <summary>What a <see cref="FolderIndex"/> knows of one file or subfolder.</summary>
internal sealed class FolderEntry(string path, string name)
{
    public string Path => path;

    /// <summary>The file name without the tree's prefix.</summary>
    public string Name => name;

    /// <summary>The stamp that <see cref="Command"/>, or else <see cref="UnreadName"/>, holds for.</summary>
    public FileStamp? Stamp { get; set; }

    public Command? Command { get; set; }

    /// <summary>The only name that its command can have, while that has not been read.</summary>
    public string? UnreadName { get; set; }

    public bool IsWatched { get; set; }

    public static int Order(FolderEntry left, FolderEntry right) => string.CompareOrdinal(left.Name, right.Name);
}

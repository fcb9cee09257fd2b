using System.Globalization;

namespace CliTree.Storage;

/// <summary>What is compared to learn that a file or folder changed without reading it. Links are followed.</summary>
internal readonly record struct FileStamp(string RealPath, bool IsFolder, long Length, long Ticks, UnixFileMode Mode)
{
    private const UnixFileMode AnyExecute =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>
    /// The change time, which tells a file from one of the same size and write time, as <c>cp -p</c> and archives
    /// leave them. Windows would have to open the file for it, so there it is the creation time.
    /// </summary>
    public long ChangeTicks { get; init; }

    /// <summary>Zero on Windows.</summary>
    public long Inode { get; init; }

    public bool HasExecuteBit => (Mode & AnyExecute) != 0;

    /// <summary>
    /// False while a second write could still get these same times, because file systems keep time in steps.
    /// What was read under such a stamp must be read again.
    /// </summary>
    public bool IsSettled => IsAStepAway(Ticks) && IsAStepAway(ChangeTicks);

    /// <summary>The stamp of what a path leads to; null when that is missing, out of reach, or a loop.</summary>
    public static FileStamp? Of(string path)
    {
        try
        {
            return OperatingSystem.IsWindows() ? OnWindows(path) : OnUnix(Path.GetFullPath(path));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Every part of it, to stand in the version of a cache.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{RealPath}|{Length}|{Ticks}|{(int)Mode}|{ChangeTicks}|{Inode}");

    // A time with no fraction suggests steps of two seconds.
    private static bool IsAStepAway(long ticks)
    {
        var stepMilliseconds = ticks % TimeSpan.TicksPerSecond == 0 ? 2100 : 25;
        return Math.Abs(DateTime.UtcNow.Ticks - ticks) > stepMilliseconds * TimeSpan.TicksPerMillisecond;
    }

    private static FileStamp? OnUnix(string path)
    {
        // With a slash at its end, a link would be followed unseen.
        var exists = UnixStatus.TryRead(Path.TrimEndingDirectorySeparator(path), out var status);
        if (exists && status.IsLink)
        {
            path = RealPaths.Of(path);
            exists = UnixStatus.TryRead(path, out status);
        }

        if (!exists)
        {
            return null;
        }

        return new FileStamp(path, status.IsFolder, status.IsFolder ? 0 : status.Length, status.WriteTicks, status.Mode)
        {
            ChangeTicks = status.ChangeTicks,
            Inode = status.Inode,
        };
    }

    private static FileStamp? OnWindows(string path)
    {
        var file = new FileInfo(path);
        if (Exists(file) && file.Attributes.HasFlag(FileAttributes.ReparsePoint) && file.LinkTarget is not null)
        {
            file = new FileInfo(RealPaths.Of(path));
        }

        if (!Exists(file))
        {
            return null;
        }

        var isFolder = file.Attributes.HasFlag(FileAttributes.Directory);
        return new FileStamp(file.FullName, isFolder, isFolder ? 0 : file.Length, file.LastWriteTimeUtc.Ticks, default)
        {
            ChangeTicks = file.CreationTimeUtc.Ticks,
        };
    }

    // FileInfo.Exists is false for a folder.
    private static bool Exists(FileInfo file) => (int)file.Attributes != -1;
}

namespace CliTree.Storage;

/// <summary>What is compared to learn that a file or folder changed without reading it. Links are followed.</summary>
internal readonly record struct FileStamp(string RealPath, bool IsFolder, long Length, long Ticks, UnixFileMode Mode)
{
    private const UnixFileMode AnyExecute =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public bool HasExecuteBit => (Mode & AnyExecute) != 0;

    /// <summary>
    /// False while a second write could still get this same time, because file systems keep time in steps.
    /// What was read under such a stamp must be read again. A time with no fraction suggests steps of two seconds.
    /// </summary>
    public bool IsSettled =>
        Math.Abs(DateTime.UtcNow.Ticks - Ticks)
        > (Ticks % TimeSpan.TicksPerSecond == 0 ? 2100 : 25) * TimeSpan.TicksPerMillisecond;

    /// <summary>The stamp of what a path leads to; null when that is missing, out of reach, or a loop of links.</summary>
    public static FileStamp? Of(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (
                (int)file.Attributes != -1
                && file.Attributes.HasFlag(FileAttributes.ReparsePoint)
                && file.LinkTarget is not null
            )
            {
                file = new FileInfo(RealPaths.Of(path));
            }

            if ((int)file.Attributes == -1)
            {
                return null;
            }

            var isFolder = file.Attributes.HasFlag(FileAttributes.Directory);
            return new FileStamp(
                file.FullName,
                isFolder,
                isFolder ? 0 : file.Length,
                file.LastWriteTimeUtc.Ticks,
                OperatingSystem.IsWindows() ? default : file.UnixFileMode
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}

using System.Runtime.InteropServices;

namespace CliTree.Storage;

/// <summary>
/// Replaces files so that a reader, or a crash, finds the old content or the new and nothing between.
/// A symbolic link is followed and a mode is kept. New files and folders are open to their owner only.
/// </summary>
public static partial class AtomicFile
{
    internal const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Replaces or creates a file. It takes no lock, so of two writers the later wins.</summary>
    /// <exception cref="CliTreeException">The file cannot be written; it is then unchanged.</exception>
    public static void Replace(string path, byte[] content) => Replace(path, content, Path.GetRandomFileName());

    /// <summary>Reads, changes and replaces a file under its <see cref="FileLock"/>, keeping its encoding.</summary>
    /// <param name="path">The file. A missing one is read as empty.</param>
    /// <param name="maxBytes">The most that may be read or written.</param>
    /// <param name="change">Returns the new text, or throws to leave the file alone.</param>
    /// <returns>False when the text was the same, and so nothing was written.</returns>
    public static bool Update(string path, int maxBytes, Func<FileText, string> change)
    {
        using var held = FileLock.Acquire(path);
        var old = held.Read(maxBytes);
        var text = change(old);
        if (text == old.Text)
        {
            return false;
        }

        var content = old.Encode(text);
        if (content.Length > maxBytes)
        {
            throw TextFile.TooLarge(path, maxBytes);
        }

        held.Replace(content);
        return true;
    }

    internal static void Replace(string path, byte[] content, string draftName)
    {
        string? draft = null;
        try
        {
            var target = new FileInfo(RealPaths.Of(Path.GetFullPath(path)));
            if (target.Exists && target.IsReadOnly)
            {
                throw new UnauthorizedAccessException("It is read-only.");
            }

            StandardFolders.CreatePrivate(target.DirectoryName!);
            draft = Beside(target.FullName, draftName + ".tmp");
            WriteDraft(draft, content, target);
            Swap(draft, target);
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is how .NET reports a file larger than the system allows.
            Discard(draft);
            throw Unwritable(path, failure);
        }
    }

    /// <summary>A hidden neighbour of a file, such as <c>.config.yaml.lock</c>.</summary>
    internal static string Beside(string path, string suffix) =>
        Path.Join(Path.GetDirectoryName(path), $".{Path.GetFileName(path)}.{suffix}");

    internal static FileStream OpenPrivate(string path, FileMode mode, FileOptions flags = FileOptions.None)
    {
        var options = new FileStreamOptions
        {
            Mode = mode,
            Access = FileAccess.Write,
            Share = FileShare.None,
            Options = flags,
            BufferSize = 0,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = Private;
        }

        return new FileStream(path, options);
    }

    internal static CliTreeException Unwritable(string path, Exception failure) =>
        new("FileUnwritable", $"{path}: the file was not written. {failure.Message}", failure);

    internal static void Discard(string? path)
    {
        try
        {
            if (path is not null)
            {
                File.Delete(path);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A leftover draft harms nothing, and must not hide the error that left it.
        }
    }

    private static void WriteDraft(string draft, byte[] content, FileInfo target)
    {
        // Deleting first, and then insisting on a new file, never writes through a link that stands in the draft's
        // place.
        File.Delete(draft);
        using var stream = OpenPrivate(draft, FileMode.CreateNew);
        if (!OperatingSystem.IsWindows() && target.Exists)
        {
            File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
        }

        stream.Write(content);
        stream.Flush(flushToDisk: true);
    }

    private static void Swap(string draft, FileInfo target)
    {
        if (OperatingSystem.IsWindows() && target.Exists)
        {
            // Unlike a move, this keeps the access list and works while a reader has the file open.
            File.Replace(draft, target.FullName, destinationBackupFileName: null);
            return;
        }

        File.Move(draft, target.FullName, overwrite: true);

        // The new name is on the disk only once its folder is flushed, and .NET cannot open a folder.
        if (!OperatingSystem.IsWindows() && OpenFolder(target.DirectoryName!) is not 0 and var folder)
        {
            _ = Flush(DescriptorOf(folder));
            _ = CloseFolder(folder);
        }
    }

    [LibraryImport("libc", EntryPoint = "opendir", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint OpenFolder(string path);

    [LibraryImport("libc", EntryPoint = "dirfd")]
    private static partial int DescriptorOf(nint folder);

    [LibraryImport("libc", EntryPoint = "fsync")]
    private static partial int Flush(int descriptor);

    [LibraryImport("libc", EntryPoint = "closedir")]
    private static partial int CloseFolder(nint folder);
}

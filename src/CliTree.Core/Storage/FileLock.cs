using System.Diagnostics;

namespace CliTree.Storage;

/// <summary>
/// The sole right, among threads and processes that ask for it, to change a path. The system holds it,
/// so it ends with its process however that ends. Readers need no lock. It is not re-entrant.
/// </summary>
public sealed class FileLock : IDisposable
{
    private static readonly TimeSpan DefaultWait = TimeSpan.FromSeconds(30);

    private readonly string path;
    private readonly FileStream stream;

    private FileLock(string path, FileStream stream)
    {
        this.path = path;
        this.stream = stream;
    }

    /// <summary>Waits for the lock of a path, which need not exist. Missing folders above it are created.</summary>
    /// <param name="path">Every link to one file shares one lock.</param>
    /// <param name="wait">How long to wait; 30 seconds unless given.</param>
    /// <exception cref="CliTreeException">The wait ran out, or the folder cannot be written.</exception>
    public static FileLock Acquire(string path, TimeSpan? wait = null)
    {
        var started = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                // The file itself cannot carry the lock, because a write puts another file in its place.
                var lockPath = AtomicFile.Beside(RealPaths.Of(Path.GetFullPath(path)), "lock");
                StandardFolders.CreatePrivate(Path.GetDirectoryName(lockPath)!);
                if (new FileInfo(lockPath).LinkTarget is not null)
                {
                    throw new IOException($"Its lock '{lockPath}' is a link; remove that.");
                }

                // With just these options, .NET checks that the file it locked was not deleted by the last holder.
                return new FileLock(
                    path,
                    AtomicFile.OpenPrivate(lockPath, FileMode.OpenOrCreate, FileOptions.DeleteOnClose)
                );
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                var waited = Stopwatch.GetElapsedTime(started);
                if (!IsBusy(failure, waited))
                {
                    throw AtomicFile.Unwritable(path, failure);
                }

                if (waited >= (wait ?? DefaultWait))
                {
                    throw new CliTreeException(
                        "FileLocked",
                        $"{path}: another writer has held the file for too long. Nothing was changed.",
                        failure
                    );
                }

                Thread.Sleep(Random.Shared.Next(1, 12));
            }
        }
    }

    /// <summary>The file's text; <see cref="FileText.Empty"/> when it does not exist.</summary>
    public FileText Read(int maxBytes) => FileStamp.Of(path) is null ? FileText.Empty : TextFile.Read(path, maxBytes);

    /// <summary>
    /// As <see cref="AtomicFile.Replace(string, byte[])"/>. What a killed writer left behind is cleared away.
    /// </summary>
    public void Replace(byte[] content) => AtomicFile.Replace(path, content, draftName: "new");

    /// <summary>Releases the lock.</summary>
    public void Dispose() => stream.Dispose();

    // Windows reports a sharing violation, or for a moment denies access while the last holder's file is deleted.
    private static bool IsBusy(Exception failure, TimeSpan waited)
    {
        const int SharingViolation = 32;
        if (OperatingSystem.IsWindows())
        {
            return (failure.HResult & 0xFFFF) == SharingViolation
                || (failure is UnauthorizedAccessException && waited.TotalSeconds < 1);
        }

        var wouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
        return failure.HResult == wouldBlock;
    }
}

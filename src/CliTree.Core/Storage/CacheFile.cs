using System.Buffers.Binary;
using CliTree.Text;

namespace CliTree.Storage;

/// <summary>
/// Bytes that are kept for one subject, and hold for one version of it. A file that is missing, torn, foreign or of
/// another version reads as nothing, and one that cannot be written is done without: a cache costs time only.
/// </summary>
/// <param name="folder">Where such files go.</param>
/// <param name="subject">What it is about. A new version takes the old one's place.</param>
/// <param name="version">Everything that the bytes depend on.</param>
internal sealed class CacheFile(string folder, string subject, string version)
{
    private const int SumSize = sizeof(ulong);

    private readonly string path = Path.Join(folder, StableHash.Of(subject).ToString());

    /// <summary>The folder of probes' answers, folders' indexes and scripts' descriptions; null with no home.</summary>
    public static string? StandardFolder(Surroundings surroundings) =>
        StandardFolders.Cache(surroundings) is { } cache ? Path.Join(cache, "clitree") : null;

    /// <summary>The place where the kept bytes start; null when there are none.</summary>
    public Archive? Read()
    {
        if (ReadAll() is not { Length: > SumSize } all)
        {
            return null;
        }

        var body = new ArraySegment<byte>(all, SumSize, all.Length - SumSize);
        if (BinaryPrimitives.ReadUInt64LittleEndian(all) != StableHash.Of(body).Value)
        {
            return null;
        }

        var archive = Archive.Reading(body);
        return archive.Text("") == subject && archive.Text("") == version ? archive : null;
    }

    public void Write(Action<Archive> fields)
    {
        var body = Archive.Write(archive =>
        {
            archive.Text(subject);
            archive.Text(version);
            fields(archive);
        });
        var sum = new byte[SumSize];
        BinaryPrimitives.WriteUInt64LittleEndian(sum, StableHash.Of(body).Value);
        try
        {
            StandardFolders.CreatePrivate(folder);
            using var file = AtomicFile.OpenPrivate(path, FileMode.Create);
            file.Write([.. sum, .. body]);
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is how .NET reports a file larger than the system allows.
        }
    }

    /// <summary>Keeps others who ask for it waiting until it is disposed; null when it cannot be had in time.</summary>
    public FileLock? Reserve(TimeSpan patience)
    {
        try
        {
            return FileLock.Acquire(path, patience);
        }
        catch (CliTreeException)
        {
            return null;
        }
    }

    private byte[]? ReadAll()
    {
        try
        {
            if (FileStamp.Of(path) is not { IsFolder: false, Length: > 0 and <= int.MaxValue } stamp)
            {
                return null;
            }

            var bytes = GC.AllocateUninitializedArray<byte>((int)stamp.Length);
            return UnlockedFile.ReadStart(path, bytes) == bytes.Length ? bytes : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}

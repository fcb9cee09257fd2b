using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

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
    private const int SumSize = sizeof(uint);

    private readonly string path = Path.Join(
        folder,
        Checksum(MemoryMarshal.AsBytes(subject.AsSpan())).ToString("x8", CultureInfo.InvariantCulture)
    );

    /// <summary>The place where the kept bytes start; null when there are none.</summary>
    public Archive? Read()
    {
        if (ReadAll() is not { Length: > SumSize } all)
        {
            return null;
        }

        var body = new ArraySegment<byte>(all, SumSize, all.Length - SumSize);
        if (BinaryPrimitives.ReadUInt32LittleEndian(all) != Checksum(body))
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
        BinaryPrimitives.WriteUInt32LittleEndian(sum, Checksum(body));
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

    // It starts from all ones, so that a file of zeros, as a crash leaves, does not pass.
    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        var sum = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            sum = BitOperations.Crc32C(sum, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (var last in bytes)
        {
            sum = BitOperations.Crc32C(sum, last);
        }

        return sum;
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

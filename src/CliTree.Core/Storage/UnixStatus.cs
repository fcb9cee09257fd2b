using System.Runtime.InteropServices;

namespace CliTree.Storage;

/// <summary>
/// What one <c>lstat</c> says, of which <see cref="FileInfo"/> leaves out the owner, the inode and the change time.
/// It is asked through .NET's own shim, whose layout, unlike libc's, is the same on every Unix and processor.
/// </summary>
[StructLayout(LayoutKind.Explicit, Size = 256)] // With room for the fields that a later .NET appends.
internal readonly partial struct UnixStatus
{
    private const int KindBits = 0xF000;
    private const int FolderKind = 0x4000;
    private const int LinkKind = 0xA000;

    [FieldOffset(4)]
    private readonly int mode;

    [FieldOffset(8)]
    public readonly uint Owner;

    [FieldOffset(16)]
    public readonly long Length;

    [FieldOffset(40)]
    private readonly long writeSeconds;

    [FieldOffset(48)]
    private readonly long writeNanoseconds;

    [FieldOffset(56)]
    private readonly long changeSeconds;

    [FieldOffset(64)]
    private readonly long changeNanoseconds;

    [FieldOffset(104)]
    public readonly long Inode;

    public bool IsFolder => (mode & KindBits) == FolderKind;

    public bool IsLink => (mode & KindBits) == LinkKind;

    public UnixFileMode Mode => (UnixFileMode)(mode & ~KindBits);

    public long WriteTicks => Ticks(writeSeconds, writeNanoseconds);

    /// <summary>When anything about it last changed. No program can set this time back.</summary>
    public long ChangeTicks => Ticks(changeSeconds, changeNanoseconds);

    /// <summary>Describes a link itself, not its target. False when the path is missing or out of reach.</summary>
    public static bool TryRead(string path, out UnixStatus status) => LinkStatus(path, out status) == 0;

    private static long Ticks(long seconds, long nanoseconds) =>
        DateTime.UnixEpoch.Ticks + (seconds * TimeSpan.TicksPerSecond) + (nanoseconds / TimeSpan.NanosecondsPerTick);

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_LStat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int LinkStatus(string path, out UnixStatus status);
}

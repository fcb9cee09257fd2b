using System.Runtime.InteropServices;
using CliTree.Storage;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Trust;

/// <summary>
/// Tells a folder from another that later has its path. It lasts through edits and restarts, so the device, whose
/// number a restart can change, is no part of it.
/// </summary>
internal static partial class FolderIdentity
{
    private const uint BirthTime = 0x800;
    private const uint ShareAll = 7;
    private const uint OpenExisting = 3;
    private const uint AllowFolders = 0x02000000;

    /// <summary>Null when the folder is missing or out of reach.</summary>
    public static string? Of(string realPath)
    {
        if (OperatingSystem.IsWindows())
        {
            return OnWindows(realPath);
        }

        // Linux gives the inode of a removed folder to the next one, and macOS never does.
        var birth = OperatingSystem.IsLinux() ? BirthOf(realPath) : "";
        return UnixStatus.TryRead(realPath, out var status) ? $"{(ulong)status.Inode}{birth}" : null;
    }

    private static string BirthOf(string path)
    {
        try
        {
            var isKnown =
                Status(folder: 0, path, flags: 0, BirthTime, out var status) == 0 && (status.Known & BirthTime) != 0;
            return isKnown ? $"-{status.BirthSeconds}.{status.BirthNanoseconds}" : "";
        }
        catch (EntryPointNotFoundException)
        {
            // An older C library leaves the inode alone to tell.
            return "";
        }
    }

    // The creation time would not do: a new folder inherits that of one which has just given up its name.
    private static string? OnWindows(string path)
    {
        using var handle = Open(path, access: 0, ShareAll, security: 0, OpenExisting, AllowFolders, template: 0);
        return !handle.IsInvalid && Describe(handle, out var about) != 0 ? $"{about.IndexHigh}-{about.IndexLow}" : null;
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Status(int folder, string path, int flags, uint wanted, out LinuxStatus status);

    [LibraryImport("kernel32", EntryPoint = "CreateFileW", StringMarshalling = StringMarshalling.Utf16)]
    private static partial SafeFileHandle Open(
        string path,
        uint access,
        uint share,
        nint security,
        uint creation,
        uint flags,
        nint template
    );

    [LibraryImport("kernel32", EntryPoint = "GetFileInformationByHandle")]
    private static partial int Describe(SafeFileHandle handle, out WindowsStatus status);

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct LinuxStatus
    {
        [FieldOffset(0)]
        public readonly uint Known;

        [FieldOffset(80)]
        public readonly ulong BirthSeconds;

        [FieldOffset(88)]
        public readonly uint BirthNanoseconds;
    }

    [StructLayout(LayoutKind.Explicit, Size = 52)]
    private readonly struct WindowsStatus
    {
        [FieldOffset(44)]
        public readonly uint IndexHigh;

        [FieldOffset(48)]
        public readonly uint IndexLow;
    }
}

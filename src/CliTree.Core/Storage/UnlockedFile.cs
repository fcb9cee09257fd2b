using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Storage;

/// <summary>
/// Reads a file as <c>cat</c> does. On Unix, .NET would take a shared <c>flock</c>, which fails on a script that has
/// locked itself to run only once, and could make that script's own lock fail.
/// </summary>
internal static partial class UnlockedFile
{
    // The flags of .NET's own shim, which are the same on every Unix.
    private const int ReadOnlyAndCloseOnExec = 0x10;

    /// <exception cref="IOException">It is missing or unreadable.</exception>
    /// <exception cref="UnauthorizedAccessException">It is out of reach.</exception>
    public static SafeFileHandle Open(string path)
    {
        var descriptor = TryOpen(path);
        return descriptor < 0 ? OpenOrSayWhyNot(path) : new SafeFileHandle(descriptor, ownsHandle: true);
    }

    /// <summary>Fills the buffer from the file's start, as far as one read does, and returns the count.</summary>
    /// <inheritdoc cref="Open" path="/exception"/>
    public static int ReadStart(string path, Span<byte> buffer)
    {
        var descriptor = TryOpen(path);
        if (descriptor >= 0)
        {
            var count = Read(descriptor, buffer, buffer.Length);
            _ = Close(descriptor);
            if (count >= 0)
            {
                return count;
            }
        }

        using var handle = OpenOrSayWhyNot(path);
        return RandomAccess.Read(handle, buffer, 0);
    }

    private static nint TryOpen(string path) =>
        OperatingSystem.IsWindows() || path.Contains('\0') ? -1 : OpenDescriptor(path, ReadOnlyAndCloseOnExec, mode: 0);

    private static SafeFileHandle OpenOrSayWhyNot(string path) =>
        File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint OpenDescriptor(string path, int flags, int mode);

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Read")]
    private static partial int Read(nint descriptor, Span<byte> buffer, int count);

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Close")]
    private static partial int Close(nint descriptor);
}

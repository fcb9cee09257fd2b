using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// Writes to a Windows console as Unicode. Bytes would be read in its code page, which is seldom UTF-8.
/// </summary>
internal static partial class WindowsConsole
{
    private const int OutputHandle = -11;
    private const int ErrorHandle = -12;

    /// <summary>False when standard output is no Windows console, and nothing was written.</summary>
    public static bool TryWrite(string text) => TryWrite(OutputHandle, text);

    /// <summary>False when standard error is no Windows console, and nothing was written.</summary>
    public static bool TryWriteError(string text) => TryWrite(ErrorHandle, text);

    private static bool TryWrite(int stream, string text) =>
        OperatingSystem.IsWindows() && WriteConsole(GetStdHandle(stream), text, text.Length, out _, reserved: 0);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32", EntryPoint = "WriteConsoleW", StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool WriteConsole(nint console, string text, int length, out int written, nint reserved);
}

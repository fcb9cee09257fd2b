using System.Runtime.InteropServices;
using CliTree.Processes;

namespace CliTree.Agents;

/// <summary>
/// This process's standard input and output, taken away from everything else in it. From then on, code that reads
/// the console gets nothing, what it prints goes to standard error, and no child inherits either stream.
/// </summary>
internal sealed partial class ProtocolStreams
{
    private const int WindowsInput = -10;
    private const int WindowsOutput = -11;
    private const int WindowsErrors = -12;
    private const int Inherited = 1;

    // Windows goes on using the handle, so it must stay open.
    private readonly Microsoft.Win32.SafeHandles.SafeFileHandle nothing = File.OpenHandle(
        OperatingSystem.IsWindows() ? @"\\.\NUL" : "/dev/null",
        share: FileShare.ReadWrite
    );

    private ProtocolStreams() { }

    // On Unix these are copies of the descriptors, which close when a program starts.
    public Stream Input { get; } = Console.OpenStandardInput();

    public Stream Output { get; } = Console.OpenStandardOutput();

    public static ProtocolStreams Take()
    {
        var streams = new ProtocolStreams();
        var nothing = streams.nothing.DangerousGetHandle();
        if (OperatingSystem.IsWindows())
        {
            Replace(WindowsInput, nothing);
            Replace(WindowsOutput, GetStdHandle(WindowsErrors));
        }
        else
        {
            _ = Libc.CopyDescriptor((int)nothing, onto: 0);
            _ = Libc.CopyDescriptor(2, onto: 1);
        }

        Console.SetIn(TextReader.Null);
        Console.SetOut(Console.Error);
        return streams;
    }

    private static void Replace(int stream, nint handle)
    {
        _ = SetHandleInformation(GetStdHandle(stream), Inherited, flags: 0);
        _ = SetStdHandle(stream, handle);
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32")]
    private static partial int SetStdHandle(int stream, nint handle);

    [LibraryImport("kernel32")]
    private static partial int SetHandleInformation(nint handle, int mask, int flags);
}

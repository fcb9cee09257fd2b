using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// What starting and ending programs needs of Unix that .NET does not offer. The numbers are the same on Linux and
/// macOS.
/// </summary>
internal static partial class Libc
{
    public const int HangUp = 1;
    public const int Interrupt = 2;
    public const int Quit = 3;
    public const int Kill = 9;
    public const int BrokenPipe = 13;
    public const int Terminate = 15;

    /// <summary>The two handlers that are no functions.</summary>
    public const nint Default = 0;
    public const nint Ignore = 1;

    private const short Readable = 1;
    private const short Writable = 4;
    private const short Closed = 8 | 16;

    /// <summary>SIGUSR1 and SIGUSR2, whose numbers do differ.</summary>
    public static int[] UserSignals => OperatingSystem.IsLinux() ? [10, 12] : [30, 31];

    public static int ChildEnded => OperatingSystem.IsLinux() ? 17 : 20;

    /// <summary>Whether a standard stream is a terminal that has this process in its foreground.</summary>
    public static bool IsInForeground() => Enumerable.Range(0, 3).Any(stream => ForegroundOf(stream) == OwnGroup());

    /// <summary>Whether the other end of a pipe has been closed.</summary>
    public static bool HasNoReader(int descriptor)
    {
        var request = new PollRequest { Descriptor = descriptor, Asked = Writable };
        return Poll(ref request, 1, timeout: 0) > 0 && (request.Answered & Closed) != 0;
    }

    /// <summary>Whether a read would not block.</summary>
    public static bool IsReadable(int descriptor, TimeSpan within)
    {
        var request = new PollRequest { Descriptor = descriptor, Asked = Readable };
        return Poll(ref request, 1, (int)within.TotalMilliseconds) > 0;
    }

    /// <summary>What a signal does now.</summary>
    public static nint HandlerOf(int signal)
    {
        // Room for a struct sigaction, which starts with the handler.
        var action = new nint[64];
        _ = ActionOf(signal, replacement: 0, action);
        return action[0];
    }

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    public static partial int Execute(string path, [In] nint[] arguments);

    [LibraryImport("libc", EntryPoint = "getenv", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint GetVariable(string name);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetVariable(string name, nint value, int overwrite);

    [LibraryImport("libc", EntryPoint = "unsetenv", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int UnsetVariable(string name);

    [LibraryImport("libc", EntryPoint = "unlink", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Unlink(string path);

    [LibraryImport("libc", EntryPoint = "strdup")]
    public static partial nint Duplicate(nint text);

    /// <summary>Sets what a signal does, and returns what it did.</summary>
    [LibraryImport("libc", EntryPoint = "signal")]
    public static partial nint Handle(int signal, nint handler);

    /// <summary>Signals a process, or with a negative id its group.</summary>
    [LibraryImport("libc", EntryPoint = "kill")]
    public static partial int Send(int process, int signal);

    [LibraryImport("libc", EntryPoint = "dup2")]
    public static partial int CopyDescriptor(int descriptor, int onto);

    [LibraryImport("libc", EntryPoint = "raise")]
    public static partial int Raise(int signal);

    [LibraryImport("libc", EntryPoint = "sigaction")]
    private static partial int ActionOf(int signal, nint replacement, [Out] nint[] action);

    [LibraryImport("libc", EntryPoint = "tcgetpgrp")]
    private static partial int ForegroundOf(int descriptor);

    [LibraryImport("libc", EntryPoint = "getpgrp")]
    private static partial int OwnGroup();

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int timeout);

    private struct PollRequest
    {
        public int Descriptor;
        public short Asked;
        public short Answered;
    }
}

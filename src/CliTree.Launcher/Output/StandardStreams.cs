using System.Runtime.InteropServices;
using System.Text;
using CliTree.Execution;
using CliTree.Processes;

namespace CliTree.Launcher.Output;

/// <summary>
/// Standard output and error. On Unix they are written directly: <see cref="Console"/> would start a thread, switch the
/// terminal's keypad mode for good, and hide a broken pipe.
/// </summary>
internal static unsafe partial class StandardStreams
{
    private const int Output = 1;
    private const int Errors = 2;
    private const int Interrupted = 4;
    private const int BrokenPipe = 32;
    private const nuint LinuxWindowSize = 0x5413;

    /// <summary>Null when the output goes to no terminal.</summary>
    public static (int Columns, int Rows)? TerminalSize
    {
        get
        {
            if (!OperatingSystem.IsLinux())
            {
                return Console.IsOutputRedirected ? null : (Console.WindowWidth, Console.WindowHeight);
            }

            var size = stackalloc ushort[4];
            return Control(Output, LinuxWindowSize, size) == 0 ? (size[1], size[0]) : null;
        }
    }

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public static void WriteLine(string line, LaunchEncoding encoding)
    {
        var text = line + Environment.NewLine;
        if (!WindowsConsole.TryWrite(text))
        {
            Write(encoding.Encode(text));
        }
    }

    /// <exception cref="CliTreeException">The output is closed, or its disk is full.</exception>
    public static void Write(byte[] bytes)
    {
        var error = Send(Output, bytes);
        if (error == BrokenPipe)
        {
            ProcessImage.DieOf(Libc.BrokenPipe);
        }

        if (error != 0)
        {
            var cause = Marshal.GetPInvokeErrorMessage(error);
            throw new CliTreeException("FileUnwritable", $"The output could not be written: {cause}.");
        }
    }

    public static void WriteError(string text)
    {
        if (!OperatingSystem.IsWindows())
        {
            // A failure here has nowhere to be reported.
            _ = Send(Errors, Encoding.UTF8.GetBytes(text));
        }
        else if (!WindowsConsole.TryWriteError(text))
        {
            Console.Error.Write(text);
        }
    }

    // Returns the system's error number, or zero.
    private static int Send(int descriptor, ReadOnlySpan<byte> bytes)
    {
        if (OperatingSystem.IsWindows())
        {
            using var stream = Console.OpenStandardOutput();
            stream.Write(bytes);
            return 0;
        }

        while (bytes.Length > 0)
        {
            var written = (int)Write(descriptor, bytes, bytes.Length);
            var error = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error == WouldBlock)
            {
                Thread.Sleep(1);
            }
            else if (error is not (0 or Interrupted))
            {
                return error;
            }

            bytes = bytes[Math.Max(written, 0)..];
        }

        return 0;
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "ioctl")]
    private static partial int Control(int descriptor, nuint request, ushort* answer);
}

using System.Diagnostics;
using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>A Unix pipe from a program that ends with the program, even where a child in the background holds it open.</summary>
internal sealed class OutputUntilExit(Stream pipe, SafeHandle handle, Task exit) : Stream
{
    // All that a pipe can hold on Linux. More than that after the end is not the program's.
    private const int Capacity = 1024 * 1024;

    // Time for a filter such as `exec > >(tee log)`, which outlasts its script.
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(500);

    private readonly int descriptor = (int)handle.DangerousGetHandle();
    private Stopwatch? sinceExit;
    private int bytesLate;
    private bool isLeftOpen;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => pipe.Length;

    public override long Position
    {
        get => pipe.Position;
        set => pipe.Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (!isLeftOpen)
        {
            sinceExit ??= exit.IsCompleted ? Stopwatch.StartNew() : null;
            var isLate = sinceExit?.Elapsed > Linger;
            if (bytesLate <= Capacity && Libc.IsReadable(descriptor, within: isLate ? TimeSpan.Zero : Linger / 2))
            {
                var length = pipe.Read(buffer, offset, count);
                bytesLate += isLate ? length : 0;
                return length;
            }

            if (isLate)
            {
                isLeftOpen = true;
                ProgramStart.OnNewThread(DiscardTheRest);
            }
        }

        return 0;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => pipe.Seek(offset, origin);

    public override void SetLength(long value) => pipe.SetLength(value);

    public override void Write(byte[] buffer, int offset, int count) => pipe.Write(buffer, offset, count);

    protected override void Dispose(bool disposing)
    {
        if (!isLeftOpen)
        {
            pipe.Dispose();
        }

        base.Dispose(disposing);
    }

    // The child would die at its next line if nobody read it.
    private void DiscardTheRest()
    {
        using (pipe)
        {
            pipe.CopyTo(Null);
        }
    }
}

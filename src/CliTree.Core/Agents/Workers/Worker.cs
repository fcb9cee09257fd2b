using System.Text;
using CliTree.Processes;

namespace CliTree.Agents;

/// <summary>The server's end of one process that runs calls, one at a time.</summary>
internal sealed class Worker : IDisposable
{
    // How long a dead worker's last words may take to arrive, when a child of it holds the pipe open.
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(500);

    private readonly IRunningProgram process;
    private readonly WorkerChannel channel;
    private readonly SemaphoreSlim errorsEnded = new(0);
    private volatile IToolOutput? current;
    private bool isSpent;

    public Worker(ProgramStart program, Surroundings surroundings, IToolOutput first)
    {
        current = first;
        process = program.StartDetached(surroundings);
        channel = new WorkerChannel(process.Output, process.Input!);
        ProgramStart.OnNewThread(PassOnErrors);
    }

    public bool IsUsable => !isSpent && !process.HasExitedWithin(TimeSpan.Zero);

    /// <summary>Runs a call to its end, and returns its exit code. Stopping it ends the worker and all it started.</summary>
    public int Run(WorkerRequest request, IToolOutput output, CancellationToken stop)
    {
        current = output;
        int? exitCode;
        using (stop.Register(process.Kill))
        {
            exitCode = TrySend(request) ? Relay(output) : null;
            if (exitCode is null)
            {
                // The command has ended the whole process, or the tree could not be registered there.
                process.HasExitedWithin(Linger);
                process.Kill();
                process.Wait(CancellationToken.None);
            }

            errorsEnded.Wait(exitCode is null ? Linger : Timeout.InfiniteTimeSpan, CancellationToken.None);
        }

        current = null;
        stop.ThrowIfCancellationRequested();
        return exitCode ?? process.Wait(CancellationToken.None);
    }

    public void Dispose()
    {
        process.Kill();
        process.Output.Dispose();
        process.Dispose();
    }

    private bool TrySend(WorkerRequest request)
    {
        try
        {
            channel.Send(FrameKind.Request, 0, request.ToBytes());
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private int? Relay(IToolOutput output)
    {
        while (channel.Receive() is { } frame)
        {
            switch (frame.Kind)
            {
                case FrameKind.Text:
                    output.Text(frame.Bytes);
                    break;
                case FrameKind.Item:
                    output.Item(frame.Bytes);
                    break;
                case FrameKind.Errors:
                    output.Errors(frame.Bytes);
                    break;
                case FrameKind.Progress:
                    output.Progress(Encoding.UTF8.GetString(frame.Bytes), frame.Number);
                    break;
                default:
                    isSpent = frame.Kind == FrameKind.LastExit;
                    return frame.Number;
            }
        }

        return null;
    }

    private void PassOnErrors()
    {
        using var errors = process.Errors;
        var buffer = new byte[16 * 1024];
        var held = 0;
        try
        {
            while (errors.Read(buffer.AsSpan(held)) is > 0 and var length)
            {
                var rest = PassOn(buffer.AsSpan(0, held + length));
                rest.CopyTo(buffer);
                held = rest.Length;
            }
        }
        catch (IOException)
        {
            // The worker has gone.
        }

        errorsEnded.Release();
    }

    // Returns the end of the bytes where that could be the start of a mark.
    private ReadOnlySpan<byte> PassOn(ReadOnlySpan<byte> bytes)
    {
        var mark = WorkerChannel.EndOfErrors;
        while (bytes.IndexOf(mark) is >= 0 and var at)
        {
            current?.Errors(bytes[..at]);
            errorsEnded.Release();
            bytes = bytes[(at + mark.Length)..];
        }

        var kept = Math.Min(mark.Length - 1, bytes.Length);
        while (!bytes.EndsWith(mark[..kept]))
        {
            kept--;
        }

        current?.Errors(bytes[..^kept]);
        return bytes[^kept..];
    }
}

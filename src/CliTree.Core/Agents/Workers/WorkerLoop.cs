using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using CliTree.Processes;

namespace CliTree.Agents;

/// <summary>A worker's end: it runs the server's calls on the calling thread, and dies with the server.</summary>
internal static class WorkerLoop
{
    /// <param name="root">The tree's root.</param>
    /// <param name="run">Runs a line, confirmed or not, and returns its exit code.</param>
    /// <param name="isClean">Whether the call has left nothing that another could find.</param>
    public static void Run(CommandNode root, Func<ToolLine, bool, IToolOutput, int> run, Func<bool> isClean)
    {
        var streams = ProtocolStreams.Take();
        var channel = new WorkerChannel(streams.Input, streams.Output);
        using var errors = Console.OpenStandardError();
        using var console = new ToolConsole(channel);
        Console.SetOut(console);

        using var requests = new BlockingCollection<WorkerRequest>();
        new Thread(() => Listen(channel, requests)) { IsBackground = true }.Start();
        foreach (var request in requests.GetConsumingEnumerable())
        {
            var exitCode = Answer(root.Inquiry.ForTools().Root(), request, channel, run);
            errors.Write(WorkerChannel.EndOfErrors);
            channel.Send(isClean() ? FrameKind.Exit : FrameKind.LastExit, exitCode, []);
        }

        GC.KeepAlive(streams);
    }

    private static int Answer(
        CommandNode root,
        WorkerRequest request,
        WorkerChannel output,
        Func<ToolLine, bool, IToolOutput, int> run
    )
    {
        try
        {
            var node = new ToolCatalog(root).Find(request.Path)
                ?? throw new UsageException($"'{string.Join(' ', request.Path)}' is no longer served.");
            return run(new ToolLine(node, request.Input), request.IsConfirmed, output);
        }
        catch (CliTreeException failure)
        {
            output.Errors(Encoding.UTF8.GetBytes(failure.Message + "\n"));
            return failure.ExitCode;
        }
    }

    // It listens during a call too: a server that was killed could not end its workers.
    private static void Listen(WorkerChannel channel, BlockingCollection<WorkerRequest> requests)
    {
        while (channel.Receive() is { } frame)
        {
            requests.Add(WorkerRequest.FromBytes(frame.Bytes));
        }

        if (!OperatingSystem.IsWindows())
        {
            _ = Libc.Send(-Environment.ProcessId, Libc.Kill);
        }

        using var self = Process.GetCurrentProcess();
        self.Kill();
    }

    /// <summary>What a command prints with the console's own methods is part of its output.</summary>
    private sealed class ToolConsole(IToolOutput output) : TextWriter
    {
        private readonly Encoder encoder = Encoding.UTF8.GetEncoder();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write([value], 0, 1);

        public override void Write(string? value) => Write(value?.ToCharArray());

        public override void Write(char[] buffer, int index, int count)
        {
            var bytes = new byte[Encoding.GetMaxByteCount(count)];
            var length = encoder.GetBytes(buffer.AsSpan(index, count), bytes, flush: false);
            output.Text(bytes.AsSpan(0, length));
        }
    }
}

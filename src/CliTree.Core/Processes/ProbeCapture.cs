using System.Diagnostics;
using CliTree.Storage;
using static System.FormattableString;

namespace CliTree.Processes;

/// <summary>
/// What a program printed when it was given no input, no terminal, and bounds on its time and output.
/// </summary>
/// <param name="Output">Empty after a failure.</param>
/// <param name="Errors">The start of its standard error.</param>
/// <param name="Failure">Why the output is no answer; null for a good one.</param>
internal sealed record ProbeCapture(string Output, string Errors, string? Failure)
{
    private const int ErrorBytesKept = 400;

    // How long output may still arrive after the program has ended, when a child that it left holds the pipe open.
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(100);

    /// <summary>The longer of its two streams, whatever its exit code; null when it passed a limit.</summary>
    public string? Printed { get; private init; }

    public static ProbeCapture Of(ProgramStart program, Inquiry inquiry)
    {
        var limit = inquiry.Options.Limits.ProbeBytes;
        var time = inquiry.ProbeTime;
        var cancellation = inquiry.Host?.Cancellation ?? default;
        using var process = program.StartDetached(inquiry.Surroundings, inquiry.Threads.Start);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var ending = stop.Token.Register(process.Kill);
        process.Input!.Dispose();

        using var output = new MemoryStream();
        using var errors = new MemoryStream();
        Task[] reads =
        [
            inquiry.Threads.Run(() => Drain(process.Output, output, limit, stop)),
            inquiry.Threads.Run(() => Drain(process.Errors, errors, limit, stop)),
        ];
        var inTime = process.HasExitedWithin(time > TimeSpan.Zero ? time : TimeSpan.Zero);
        if (!inTime)
        {
            stop.Cancel();
            process.HasExitedWithin(Linger);
        }

        AwaitReads(reads, output, patience: inTime ? time : TimeSpan.Zero);
        cancellation.ThrowIfCancellationRequested();

        ProbeCapture Failed(FormattableString cause) => new("", Text(errors, ErrorBytesKept), Invariant(cause));
        if (Math.Max(output.Length, errors.Length) > limit)
        {
            return Failed($"printed more than the limit of {limit} bytes (ProbeBytes)");
        }

        if (!inTime)
        {
            return Failed($"timed out at the limit of {time.TotalSeconds:0.###} s (ProbeTime)");
        }

        var code = process.Wait(cancellation);
        var ended =
            code == 0
                ? new ProbeCapture(Text(output, limit), Text(errors, ErrorBytesKept), Failure: null)
                : Failed($"exited with {code}");
        return ended with { Printed = Text(errors.Length > output.Length ? errors : output, limit) };
    }

    // A busy machine must not cost the answer, so the wait goes on while nothing at all has been read.
    private static void AwaitReads(Task[] reads, MemoryStream output, TimeSpan patience)
    {
        var started = Stopwatch.GetTimestamp();
        while (!Task.WaitAll(reads, Linger))
        {
            if (output.Length > 0 || Stopwatch.GetElapsedTime(started) >= patience)
            {
                return;
            }
        }
    }

    private static string Text(MemoryStream captured, int most)
    {
        lock (captured)
        {
            return TextFile.DecodeLeniently(captured.GetBuffer().AsSpan(0, (int)Math.Min(captured.Length, most)));
        }
    }

    private static void Drain(Stream pipe, MemoryStream into, int limit, CancellationTokenSource stop)
    {
        using var closing = pipe;
        try
        {
            var buffer = new byte[16 * 1024];
            while (into.Length <= limit && pipe.Read(buffer) is > 0 and var length)
            {
                lock (into)
                {
                    into.Write(buffer, 0, length);
                }
            }

            if (into.Length > limit)
            {
                stop.Cancel();
            }
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException)
        {
            // The probe is over.
        }
    }
}

using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using CliTree.Discovery;
using CliTree.Help;
using CliTree.Storage;

namespace CliTree.Processes;

/// <summary>Runs a program to ask it something: with no input and no terminal, and bounded in time and output.</summary>
internal static partial class Probe
{
    /// <summary>Set for a probed program, so that a tree which it calls probes nothing in turn.</summary>
    public const string Marker = "CLITREE_PROBE";

    private const string Reentered = "A probed program called the tree, which probes nothing inside a probe.";
    private const int Sigkill = 9;
    private const int ErrorBytesKept = 400;
    private static readonly TimeSpan Slow = TimeSpan.FromMilliseconds(500);

    // How long output may still arrive after the program has ended, when a child that it left holds the pipe open.
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(100);

    public static bool IsAllowed(Inquiry inquiry)
    {
        if (inquiry.Surroundings.Variable(Marker) is not null)
        {
            inquiry.Report(new Problem(Severity.Error, "ProbeReentered", inquiry.TreeName, Reentered));
            return false;
        }

        return inquiry.Options.Probe != ProbeMode.Never && inquiry.ProbeTime > TimeSpan.Zero;
    }

    /// <summary>Asks, with <paramref name="arguments"/> in place of the program's fixed ones.</summary>
    public static ProbeAnswer Run(
        ExternalProgram program,
        IReadOnlyList<string> arguments,
        Inquiry inquiry,
        params (string Name, string Value)[] variables
    )
    {
        var (started, now) = (Stopwatch.GetTimestamp(), inquiry.Surroundings.Clock.GetUtcNow());
        try
        {
            var start = ProgramStart
                .Of(program with { Arguments = arguments }, [], inquiry.Surroundings)
                .ToStartInfo(inquiry.Surroundings);
            foreach (var (name, value) in variables.Append((Marker, "1")).Append(("CLITREE_NAME", inquiry.TreeName)))
            {
                start.Environment[name] = value;
            }

            var (output, errors, failure) = Capture(start, inquiry);
            failure ??= (output + errors).Contains(Reentered, StringComparison.Ordinal)
                ? "called the tree again"
                : null;
            var (asked, complaint, took) = (
                $"'{string.Join(' ', arguments.Prepend(program.Path))}'",
                TerminalText.Line(errors.Trim().Split('\n')[0]),
                Stopwatch.GetElapsedTime(started)
            );
            if (failure is null && (complaint.Length > 0 || took > Slow))
            {
                inquiry.Report(
                    complaint.Length > 0
                        ? new Problem(
                            Severity.Warning,
                            "NoisyProbe",
                            program.Path,
                            $"{asked} wrote to stderr: {complaint}"
                        )
                        : new Problem(
                            Severity.Warning,
                            "SlowProbe",
                            program.Path,
                            string.Create(
                                CultureInfo.InvariantCulture,
                                $"{asked} is slow: it took {took.TotalSeconds:0.0} s."
                            )
                        )
                );
            }

            return new ProbeAnswer(
                output,
                failure is null || complaint.Length == 0 ? failure : $"{failure}: {complaint}",
                now
            );
        }
        catch (Exception failure) when (failure is Win32Exception or CliTreeException)
        {
            return new ProbeAnswer("", $"could not start: {failure.Message}", now);
        }
    }

    public static Problem Failed(string path, IEnumerable<string> arguments, string failure) =>
        new(
            Severity.Warning,
            "ProbeFailed",
            path,
            $"The probe '{string.Join(' ', arguments.Prepend(path))}' {failure.TrimEnd('.')}."
        );

    private static (string Output, string Errors, string? Failure) Capture(ProcessStartInfo start, Inquiry inquiry)
    {
        // A session of its own takes the terminal away, and makes a process group that holds even orphaned grandchildren.
        var setsid = OperatingSystem.IsLinux() ? Array.Find(["/usr/bin/setsid", "/bin/setsid"], File.Exists) : null;
        if (setsid is not null)
        {
            start.ArgumentList.Insert(0, start.FileName);
            start.FileName = setsid;
        }

        (start.RedirectStandardInput, start.RedirectStandardOutput, start.RedirectStandardError, start.CreateNoWindow) =
            (true, true, true, true);
        var (limit, time) = (inquiry.Options.Limits.ProbeBytes, inquiry.ProbeTime);
        using var process = Process.Start(start)!;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(inquiry.Host?.Cancellation ?? default);
        using var ending = stop.Token.Register(() => End(process, ownGroup: setsid is not null));
        process.StandardInput.Close();
        using StreamReader outputPipe = process.StandardOutput,
            errorPipe = process.StandardError;
        using MemoryStream output = new(),
            errors = new();
        Task[] reads =
        [
            Drain(outputPipe.BaseStream, output, limit, stop),
            Drain(errorPipe.BaseStream, errors, limit, stop),
        ];
        var inTime = process.WaitForExit(time > TimeSpan.Zero ? time : TimeSpan.Zero);
        if (!inTime)
        {
            stop.Cancel();
            process.WaitForExit(Linger);
        }

        // A busy thread pool must not cost the answer, so the wait goes on while nothing at all has been read.
        var waited = Stopwatch.GetTimestamp();
        while (!Task.WaitAll(reads, Linger) && inTime && output.Length == 0 && Stopwatch.GetElapsedTime(waited) < time)
        { }

        inquiry.Host?.Cancellation.ThrowIfCancellationRequested();
        var failure =
            Math.Max(output.Length, errors.Length) > limit
                ? string.Create(
                    CultureInfo.InvariantCulture,
                    $"printed more than the limit of {limit} bytes (ProbeBytes)"
                )
            : !inTime
                ? string.Create(
                    CultureInfo.InvariantCulture,
                    $"timed out at the limit of {time.TotalSeconds:0.###} s (ProbeTime)"
                )
            : process.ExitCode != 0 ? string.Create(CultureInfo.InvariantCulture, $"exited with {process.ExitCode}")
            : null;
        return (failure is null ? Text(output, limit) : "", Text(errors, ErrorBytesKept), failure);
    }

    private static string Text(MemoryStream captured, int most)
    {
        lock (captured)
        {
            return TextFile.DecodeLeniently(captured.GetBuffer().AsSpan(0, (int)Math.Min(captured.Length, most)));
        }
    }

    private static async Task Drain(Stream pipe, MemoryStream into, int limit, CancellationTokenSource stop)
    {
        try
        {
            var buffer = new byte[16 * 1024];
            while (into.Length <= limit && await pipe.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var length)
            {
                lock (into)
                {
                    into.Write(buffer, 0, length);
                }
            }

            if (into.Length > limit)
            {
                await stop.CancelAsync().ConfigureAwait(false);
            }
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The probe is over, and its pipes were closed under this read.
        }
    }

    private static void End(Process process, bool ownGroup)
    {
        // The tree first: it finds children that left the group, but only while their parents live.
        ProcessTree.Kill(process);
        if (ownGroup)
        {
            _ = Kill(-process.Id, Sigkill);
        }
    }

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Kill(int process, int signal);
}

using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;

namespace CliTree.Processes;

/// <summary>A program that .NET has started.</summary>
internal sealed class RunningProcess(Process process, bool relaysSignals = false) : IRunningProgram
{
    private readonly SignalRelay? signals = relaysSignals ? new SignalRelay(process) : null;

    public int Id { get; } = process.Id;

    public Stream? Input => process.StartInfo.RedirectStandardInput ? process.StandardInput.BaseStream : null;

    /// <summary>Whether its output ends only when every child in the background has closed it too.</summary>
    public bool WaitsForChildren { get; init; }

    public Stream Output => field ??= Bounded(process.StandardOutput.BaseStream);

    public Stream Errors => field ??= Bounded(process.StandardError.BaseStream);

    public static void Kill(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception gone) when (gone is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended, or is not ours to end.
        }
    }

    public bool HasExitedWithin(TimeSpan time) => process.WaitForExit(time);

    public int Wait(CancellationToken stop)
    {
        process.WaitForExitAsync(stop).GetAwaiter().GetResult();
        return process.ExitCode;
    }

    public void Kill() => Kill(process);

    public void Dispose()
    {
        signals?.Dispose();
        process.Dispose();
    }

    private Stream Bounded(Stream stream) =>
        !WaitsForChildren && !OperatingSystem.IsWindows() && stream is PipeStream pipe
            ? new OutputUntilExit(pipe, pipe.SafePipeHandle, process.WaitForExitAsync())
            : stream;
}

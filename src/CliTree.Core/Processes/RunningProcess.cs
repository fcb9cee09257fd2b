using System.Diagnostics;

namespace CliTree.Processes;

/// <summary>A program that .NET has started.</summary>
internal sealed class RunningProcess(Process process, ProgramStart start, bool relaysSignals) : IRunningProgram
{
    private readonly SignalRelay? signals = relaysSignals ? new SignalRelay(process) : null;

    public Stream? Input => process.StartInfo.RedirectStandardInput ? process.StandardInput.BaseStream : null;

    public Stream Output => process.StandardOutput.BaseStream;

    public Stream Errors => process.StandardError.BaseStream;

    public bool HasExitedWithin(TimeSpan time) => process.WaitForExit(time);

    public int Wait(CancellationToken stop)
    {
        process.WaitForExitAsync(stop).GetAwaiter().GetResult();
        return process.ExitCode;
    }

    public void Kill() => ProcessTree.Kill(process, start);

    public void Dispose()
    {
        signals?.Dispose();
        process.Dispose();
    }
}

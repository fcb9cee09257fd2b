using CliTree.Processes;

namespace CliTree.Launcher;

/// <summary>
/// The programs that this process waits for. An editor, a pager or a command gets its signals. With only probes
/// running, a signal ends this process, and they go with it.
/// </summary>
internal sealed class Children : IDisposable
{
    private readonly List<(IRunningProgram Process, bool IsDetached)> started = [];
    private SignalRelay? relay;
    private volatile bool isEnding;

    public void Add(IRunningProgram process, bool isDetached)
    {
        lock (started)
        {
            started.Add((process, isDetached));
            relay ??= new SignalRelay(Receivers);
        }
    }

    public void Dispose()
    {
        // With its probes killed, the run may be over before the signal has ended this process, and would exit 0.
        if (isEnding)
        {
            Thread.Sleep(TimeSpan.FromSeconds(10));
        }

        relay?.Dispose();
    }

    private static bool IsRunning(IRunningProgram process)
    {
        try
        {
            return !process.HasExitedWithin(TimeSpan.Zero);
        }
        catch (InvalidOperationException)
        {
            // Its starter has finished with it.
            return false;
        }
    }

    private List<int> Receivers()
    {
        lock (started)
        {
            started.RemoveAll(child => !IsRunning(child.Process));
            var attached = started.FindAll(child => !child.IsDetached);
            if (attached.Count == 0)
            {
                isEnding = true;
                started.ForEach(probe => probe.Process.Kill());
            }

            return attached.ConvertAll(child => child.Process.Id);
        }
    }
}

using System.Diagnostics;

namespace CliTree.Processes;

/// <summary>A program that <see cref="SessionSpawn"/> started. .NET does not know it, so a thread reaps it.</summary>
internal sealed class RunningSession : IRunningProgram
{
    private readonly int id;
    private readonly Task<int> exit;

    public RunningSession(int id, Action<Action> startThread)
    {
        this.id = id;
        exit = new Task<int>(() => SessionSpawn.Reap(id));
        startThread(() => exit.RunSynchronously(TaskScheduler.Default));
    }

    public required Stream? Input { get; init; }

    public required Stream Output { get; init; }

    public required Stream Errors { get; init; }

    public bool HasExitedWithin(TimeSpan time) => Task.WaitAny([exit], time) == 0;

    public int Wait(CancellationToken stop)
    {
        Task.WaitAny([exit], stop);
        return exit.GetAwaiter().GetResult();
    }

    public void Kill()
    {
        using var process = exit.IsCompleted ? null : Find();
        if (process is not null)
        {
            ProcessTree.Kill(process, leadsGroup: false);
        }

        _ = Libc.Send(-id, Libc.Kill);
    }

    // Whoever reads the other two closes them.
    public void Dispose() => Input?.Dispose();

    private Process? Find()
    {
        try
        {
            return Process.GetProcessById(id);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}

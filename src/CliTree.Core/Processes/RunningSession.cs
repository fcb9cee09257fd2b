using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace CliTree.Processes;

/// <summary>A program that <see cref="SessionSpawn"/> started. .NET does not know it, so a thread reaps it.</summary>
internal sealed class RunningSession : IRunningProgram
{
    private readonly Task<int> exit;

    public RunningSession(
        int id,
        SafeFileHandle input,
        SafeFileHandle output,
        SafeFileHandle errors,
        Action<Action> startThread
    )
    {
        Id = id;
        exit = new Task<int>(() => SessionSpawn.Reap(id));
        startThread(() => exit.RunSynchronously(TaskScheduler.Default));
        Input = new FileStream(input, FileAccess.Write, bufferSize: 0);
        Output = new OutputUntilExit(new FileStream(output, FileAccess.Read, bufferSize: 0), output, exit);
        Errors = new OutputUntilExit(new FileStream(errors, FileAccess.Read, bufferSize: 0), errors, exit);
    }

    public int Id { get; }

    public Stream Input { get; }

    public Stream Output { get; }

    public Stream Errors { get; }

    public bool HasExitedWithin(TimeSpan time) => Task.WaitAny([exit], time) == 0;

    public int Wait(CancellationToken stop)
    {
        Task.WaitAny([exit], stop);
        return exit.GetAwaiter().GetResult();
    }

    // The tree first: it finds children that left the group, but only while their parents live.
    public void Kill()
    {
        using var process = exit.IsCompleted ? null : Find();
        if (process is not null)
        {
            RunningProcess.Kill(process);
        }

        _ = Libc.Send(-Id, Libc.Kill);
    }

    // Whoever reads the other two closes them.
    public void Dispose() => Input.Dispose();

    private Process? Find()
    {
        try
        {
            return Process.GetProcessById(Id);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}

namespace CliTree;

/// <summary>
/// Threads for work that blocks, such as reading a program's output. Each waits a while for more, as making three for
/// every call would slow a short one. The pool would not do: it must stay free to read a client's cancellation.
/// </summary>
internal sealed class SpareThreads
{
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(30);

    private readonly Queue<Action> waiting = [];
    private int idle;

    /// <summary>Starts it at once, however much other work is blocked.</summary>
    public void Start(Action work)
    {
        lock (waiting)
        {
            waiting.Enqueue(work);
            if (waiting.Count <= idle)
            {
                Monitor.Pulse(waiting);
                return;
            }
        }

        new Thread(Serve) { IsBackground = true }.Start();
    }

    public Task Run(Action work)
    {
        var task = new Task(work);
        Start(() => task.RunSynchronously(TaskScheduler.Default));
        return task;
    }

    public Task<T> Run<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        Start(() => task.RunSynchronously(TaskScheduler.Default));
        return task;
    }

    private void Serve()
    {
        while (Next() is { } work)
        {
            work();
        }
    }

    private Action? Next()
    {
        lock (waiting)
        {
            var isWanted = true;
            while (waiting.Count == 0 && isWanted)
            {
                idle++;
                isWanted = Monitor.Wait(waiting, LongestIdle);
                idle--;
            }

            return waiting.TryDequeue(out var work) ? work : null;
        }
    }
}

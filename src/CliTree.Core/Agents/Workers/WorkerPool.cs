using CliTree.Processes;

namespace CliTree.Agents;

/// <summary>
/// Processes that run PowerShell code, C# actions and hooks for a server. Each takes one call at a time, so parallel
/// calls share no variable, folder or environment, and a call that is stopped can be ended whatever it is doing.
/// </summary>
internal sealed class WorkerPool(ProgramStart start, Surroundings surroundings, SpareThreads threads) : IDisposable
{
    // Each is a whole pwsh, so their number is bounded, and further calls wait.
    private const int MostBusy = 8;
    private const int MostIdle = 2;

    private readonly SemaphoreSlim places = new(MostBusy);
    private readonly Stack<Worker> idle = [];

    public async Task<int> Run(WorkerRequest request, IToolOutput output, CancellationToken stop)
    {
        await places.WaitAsync(stop).ConfigureAwait(false);
        try
        {
            return await threads.Run(() => RunOnWorker(request, output, stop)).ConfigureAwait(false);
        }
        finally
        {
            places.Release();
        }
    }

    public void Dispose()
    {
        while (TakeIdle() is { } worker)
        {
            worker.Dispose();
        }

        places.Dispose();
    }

    private int RunOnWorker(WorkerRequest request, IToolOutput output, CancellationToken stop)
    {
        var worker = TakeIdle() ?? new Worker(start, surroundings, output);
        var isKept = false;
        try
        {
            var exitCode = worker.Run(request, output, stop);
            isKept = TryKeep(worker);
            return exitCode;
        }
        finally
        {
            if (!isKept)
            {
                worker.Dispose();
            }
        }
    }

    private Worker? TakeIdle()
    {
        lock (idle)
        {
            while (idle.TryPop(out var worker))
            {
                if (worker.IsUsable)
                {
                    return worker;
                }

                worker.Dispose();
            }

            return null;
        }
    }

    private bool TryKeep(Worker worker)
    {
        lock (idle)
        {
            if (!worker.IsUsable || idle.Count >= MostIdle)
            {
                return false;
            }

            idle.Push(worker);
            return true;
        }
    }
}

using System.Collections.Concurrent;

namespace CliTree.Agents;

/// <summary>
/// The one thread on which a server reads its tree. A tree may hold script blocks, such as a contract or a check,
/// and PowerShell runs those only on the thread of their session.
/// </summary>
internal sealed class TreeThread : IDisposable
{
    private readonly BlockingCollection<Action> work = [];

    public Task<T> Do<T>(Func<T> step)
    {
        var done = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        work.Add(() =>
        {
            try
            {
                done.SetResult(step());
            }
            catch (Exception failure)
            {
                done.SetException(failure);
            }
        });
        return done.Task;
    }

    public Task Do(Action step) =>
        Do(() =>
        {
            step();
            return true;
        });

    /// <summary>Makes the calling thread the tree's, until a task has ended.</summary>
    public void WorkUntil(Task end)
    {
        end.ContinueWith(_ => work.CompleteAdding(), TaskScheduler.Default);
        foreach (var step in work.GetConsumingEnumerable())
        {
            step();
        }
    }

    public void Dispose() => work.Dispose();
}

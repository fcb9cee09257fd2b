using System.Collections.Concurrent;
using System.Diagnostics;

namespace CliTree;

/// <summary>Asks many programs at once. Probes mostly wait, so they get threads of their own rather than the pool's few.</summary>
internal static class ParallelProbing
{
    private const int MostThreads = 48;
    private const string Activity = "Asking commands to describe themselves";
    private static readonly TimeSpan Noticeable = TimeSpan.FromMilliseconds(250);

    /// <summary>Describes the nodes for the inquiry's purpose. Progress is reported on the calling thread.</summary>
    public static void Describe(IReadOnlyList<CommandNode> nodes, Inquiry inquiry)
    {
        var waiting = new ConcurrentQueue<CommandNode>(inquiry.Purpose == Interest.Glance ? [] : nodes.Where(MayWait));
        var total = waiting.Count;
        if (total == 0)
        {
            return;
        }

        using var left = new CountdownEvent(total);
        void Work()
        {
            while (waiting.TryDequeue(out var node))
            {
                try
                {
                    inquiry.Host?.Cancellation.ThrowIfCancellationRequested();
                    _ = node.Command;
                }
                catch (Exception)
                {
                    // The caller asks the node again, and meets the failure on its own thread.
                }

                left.Signal();
            }
        }

        // Threads are added while work is left, so answers that are already known cost one.
        var (started, threads, shown) = (Stopwatch.GetTimestamp(), new List<Thread>(), false);
        try
        {
            do
            {
                for (
                    var wanted = Math.Min(MostThreads, Math.Max(1, threads.Count * 4));
                    threads.Count < wanted && !waiting.IsEmpty;

                )
                {
                    threads.Add(new Thread(Work) { IsBackground = true });
                    threads[^1].Start();
                }

                if (Stopwatch.GetElapsedTime(started) > Noticeable)
                {
                    shown = true;
                    inquiry.Host?.Progress(Activity, total - left.CurrentCount, total);
                }
            } while (!left.Wait(shown ? 100 : 4));
        }
        finally
        {
            waiting.Clear();
            threads.ForEach(thread => thread.Join());
        }

        inquiry.Host?.Cancellation.ThrowIfCancellationRequested();
        if (shown)
        {
            inquiry.Host?.Progress(Activity, total, total);
        }
    }

    private static bool MayWait(CommandNode node) =>
        node.Outline is { Program: not null, Describe: not null } outline
        && (outline.Kind == CommandKind.Executable || outline.Summary is null);
}

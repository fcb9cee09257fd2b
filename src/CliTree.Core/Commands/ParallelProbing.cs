using System.Collections.Concurrent;
using System.Diagnostics;

namespace CliTree;

/// <summary>
/// Asks many programs at once. Probes mostly wait, so they get threads of their own rather than the pool's few.
/// </summary>
internal static class ParallelProbing
{
    private const int MostThreads = 48;
    private const string Activity = "Asking commands to describe themselves";
    private static readonly TimeSpan Noticeable = TimeSpan.FromMilliseconds(250);

    /// <summary>Describes the nodes for the inquiry's purpose. Progress is reported on the calling thread.</summary>
    public static void Describe(IReadOnlyList<CommandNode> nodes, Inquiry inquiry)
    {
        if (inquiry.Purpose == Detail.Glance)
        {
            return;
        }

        var waiting = new ConcurrentQueue<CommandNode>(nodes.Where(MayWait));
        var total = waiting.Count;
        if (total == 0)
        {
            return;
        }

        using var left = new CountdownEvent(total);
        var started = Stopwatch.GetTimestamp();
        var threads = new List<Task>();
        var showsProgress = false;
        try
        {
            do
            {
                // Threads are added while work is left, so answers that are already known cost one.
                var wanted = Math.Clamp(threads.Count * 4, 1, MostThreads);
                while (threads.Count < wanted && !waiting.IsEmpty)
                {
                    threads.Add(inquiry.Threads.Run(() => Work(waiting, left, inquiry.Host)));
                }

                if (Stopwatch.GetElapsedTime(started) > Noticeable)
                {
                    showsProgress = true;
                    inquiry.Host?.Progress(Activity, total - left.CurrentCount, total);
                }
            } while (!left.Wait(showsProgress ? 100 : 4));
        }
        finally
        {
            waiting.Clear();
            Task.WaitAll([.. threads]);
        }

        inquiry.Host?.Cancellation.ThrowIfCancellationRequested();
        if (showsProgress)
        {
            inquiry.Host?.Progress(Activity, total, total);
        }
    }

    private static void Work(ConcurrentQueue<CommandNode> waiting, CountdownEvent left, IOnlooker? onlooker)
    {
        while (waiting.TryDequeue(out var node))
        {
            try
            {
                onlooker?.Cancellation.ThrowIfCancellationRequested();
                _ = node.Command;
            }
            catch (Exception)
            {
                // The caller asks the node again, and meets the failure on its own thread.
            }

            left.Signal();
        }
    }

    private static bool MayWait(CommandNode node) =>
        node.Outline is { Program: not null, Describe: not null } outline
        && (outline.Kind == CommandKind.Executable || outline.Summary is null);
}

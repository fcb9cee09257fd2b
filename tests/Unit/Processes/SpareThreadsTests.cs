namespace CliTree.Tests.Processes;

public sealed class SpareThreadsTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    [Fact]
    public async Task Work_never_waits_behind_work_that_is_blocked()
    {
        var threads = new SpareThreads();
        foreach (var count in new[] { 3, 40, 7, 60 })
        {
            using var allStarted = new Barrier(count);
            var running = Enumerable.Range(0, count).Select(_ => threads.Run(() => allStarted.SignalAndWait(Patience)));

            Assert.All(await Task.WhenAll(running), Assert.True);
        }
    }

    [Fact]
    public async Task A_failure_goes_to_the_caller_and_threads_are_used_again()
    {
        var threads = new SpareThreads();
        await Assert.ThrowsAsync<FormatException>(() => threads.Run<int>(() => throw new FormatException()));

        var used = new HashSet<Thread>();
        for (var call = 0; call < 200; call++)
        {
            used.Add(await threads.Run(() => Thread.CurrentThread));
        }

        Assert.InRange(used.Count, 1, 100);
        Assert.DoesNotContain(used, thread => thread.IsThreadPoolThread);
    }
}

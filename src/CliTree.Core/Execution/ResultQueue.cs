namespace CliTree.Execution;

/// <summary>Hands results from reading threads to the one that delivers them, a whole batch at a time. A writer waits while it is full.</summary>
internal sealed class ResultQueue(int capacity)
{
    private readonly object gate = new();
    private List<object?> waiting = [];
    private int writers;
    private bool isAbandoned;

    /// <exception cref="OperationCanceledException">Nobody will take it.</exception>
    public void Add(object? result)
    {
        lock (gate)
        {
            while (waiting.Count >= capacity && !isAbandoned)
            {
                Monitor.Wait(gate);
            }

            if (isAbandoned)
            {
                throw new OperationCanceledException();
            }

            waiting.Add(result);
            if (waiting.Count == 1 || waiting.Count == capacity)
            {
                Monitor.PulseAll(gate);
            }
        }
    }

    public void AddWriter() => Signal(() => writers++);

    /// <summary>One writer has no more.</summary>
    public void Complete() => Signal(() => writers--);

    public void Abandon() => Signal(() => isAbandoned = true);

    /// <summary>All that is there. With <paramref name="wait"/>, it is empty only when no more will come.</summary>
    public List<object?> Take(bool wait)
    {
        lock (gate)
        {
            while (wait && waiting.Count == 0 && writers > 0 && !isAbandoned)
            {
                Monitor.Wait(gate);
            }

            // Waking for every result would cost more than reading it, so a flood gets a moment to fill a batch.
            if (wait && waiting.Count < capacity && writers > 0 && !isAbandoned)
            {
                Monitor.Wait(gate, millisecondsTimeout: 1);
            }

            var taken = waiting;
            waiting = [];
            Monitor.PulseAll(gate);
            return taken;
        }
    }

    private void Signal(Action change)
    {
        lock (gate)
        {
            change();
            Monitor.PulseAll(gate);
        }
    }
}

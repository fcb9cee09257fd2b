namespace CliTree.Execution;

/// <summary>Reads a program's pipes into one queue, each on its own thread. A failure is queued as a result.</summary>
internal sealed class PipeReaders(string command, int capacity, Action<Action> startThread)
{
    public ResultQueue Results { get; } = new(capacity);

    public void Read(Stream pipe, Func<Stream, IEnumerable<object?>> read)
    {
        Results.AddWriter();
        startThread(() => ReadToEnd(pipe, read));
    }

    private static bool MeansAbandoned(Exception failure) =>
        failure is OperationCanceledException or IOException or ObjectDisposedException;

    private void ReadToEnd(Stream pipe, Func<Stream, IEnumerable<object?>> read)
    {
        try
        {
            using (pipe)
            {
                Pump(pipe, read);
            }
        }
        catch (Exception failure) when (MeansAbandoned(failure))
        {
            // Nobody is left to tell.
        }

        Results.Complete();
    }

    private void Pump(Stream pipe, Func<Stream, IEnumerable<object?>> read)
    {
        try
        {
            foreach (var result in read(pipe))
            {
                Results.Add(result);
            }
        }
        catch (Exception failure) when (!MeansAbandoned(failure))
        {
            var cause = $"The output of '{command}' could not be read: {failure.Message}";
            Results.Add(failure as CliTreeException ?? new CliTreeException("OutputUnreadable", cause, failure));

            // The program runs on to its own end, so that its exit code is kept.
            pipe.CopyTo(Stream.Null);
        }
    }
}

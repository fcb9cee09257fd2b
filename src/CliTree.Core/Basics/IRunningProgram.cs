namespace CliTree;

/// <summary>A program that has been started.</summary>
internal interface IRunningProgram : IDisposable
{
    int Id { get; }

    /// <summary>Null when it shares this process's.</summary>
    Stream? Input { get; }

    Stream Output { get; }

    Stream Errors { get; }

    bool HasExitedWithin(TimeSpan time);

    /// <summary>Waits for its exit code.</summary>
    int Wait(CancellationToken stop);

    /// <summary>Ends it, and all that it has started.</summary>
    void Kill();
}

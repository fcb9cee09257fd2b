namespace CliTree.Execution;

/// <summary>A command's own part of a run, in the steps of a pipeline. Disposing it ends what still runs.</summary>
internal interface IRunBody : IDisposable
{
    void Begin();

    void Process(object? item);

    /// <summary>Waits for the command, and returns the exit code that hooks see.</summary>
    int End();
}

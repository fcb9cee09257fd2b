using System.Runtime.ExceptionServices;

namespace CliTree.PowerShell.Hosting;

/// <summary>
/// Only a running cmdlet can write to PowerShell's streams. A run that has none of its own steps a
/// <see cref="StreamCmdlet"/> when it has something to say.
/// </summary>
internal sealed class StreamAccess(PowerShellHost host, PSCmdlet? own) : IDisposable
{
    private Stepper? borrowed;

    /// <summary>The cmdlet that is running now, if any.</summary>
    public PSCmdlet? Cmdlet { get; private set; } = own;

    /// <summary>Does something while a cmdlet is running, and so can write and be stopped.</summary>
    public void Within(Action<PSCmdlet> action)
    {
        if (Cmdlet is not null)
        {
            action(Cmdlet);
            return;
        }

        if (borrowed is null)
        {
            borrowed = new Stepper(StreamCmdlet.CallFor(host), host, expectsInput: true);
            borrowed.Begin();
        }

        ExceptionDispatchInfo? failure = null;
        Action<PSCmdlet> step = cmdlet => failure = Attempt(action, cmdlet);
        borrowed.Process(step);
        failure?.Throw();
    }

    /// <summary>
    /// Does something whose output goes where that of the script now running does, as when a wrapper captures the run.
    /// </summary>
    public void FromHere(Action action)
    {
        var outerCmdlet = Cmdlet;
        var outerBorrowed = borrowed;
        Cmdlet = null;
        borrowed = null;
        try
        {
            Within(_ => action());
        }
        finally
        {
            borrowed?.Dispose();
            Cmdlet = outerCmdlet;
            borrowed = outerBorrowed;
        }
    }

    public void Dispose() => borrowed?.Dispose();

    // A failure is carried out past the cmdlet, which would wrap it.
    private ExceptionDispatchInfo? Attempt(Action<PSCmdlet> action, PSCmdlet cmdlet)
    {
        Cmdlet = cmdlet;
        try
        {
            action(cmdlet);
            return null;
        }
        catch (Exception thrown) when (thrown is not (PipelineStoppedException or FlowControlException))
        {
            return ExceptionDispatchInfo.Capture(thrown);
        }
        finally
        {
            Cmdlet = null;
        }
    }
}

using CliTree.Execution;

namespace CliTree.PowerShell.Dispatch;

/// <summary>One line as a stage of a PowerShell pipeline: Core's driver, with the host that it owns.</summary>
internal sealed class PipelineRun : IDisposable
{
    private readonly PipelineHost host;

    public PipelineRun(CommandTree tree, PipelineHost host, bool expectsInput)
    {
        this.host = host;
        Line = tree.NewRun(host);
        if (expectsInput)
        {
            Line.ExpectInput();
        }
    }

    public LineRun Line { get; }

    public bool Succeeded => host.Status.Succeeded;

    public void Dispose()
    {
        using (host)
        {
            Line.Dispose();
        }
    }
}

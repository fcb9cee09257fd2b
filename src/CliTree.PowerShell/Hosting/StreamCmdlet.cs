using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Hosting;

/// <summary>
/// A cmdlet, never exported, that does whatever action is piped to it. It lends a run the streams and the stop signal.
/// </summary>
[Cmdlet(VerbsLifecycle.Invoke, "CliTree", SupportsShouldProcess = true)]
internal sealed class StreamCmdlet : PSCmdlet
{
    [Parameter]
    public PowerShellHost Run { get; set; } = null!;

    [Parameter(ValueFromPipeline = true)]
    public Action<PSCmdlet>? Action { get; set; }

    public static Call CallFor(PowerShellHost host)
    {
        var cmdlet = EngineInternals.Renamed(new CmdletInfo("Invoke-CliTree", typeof(StreamCmdlet)), host.Name);
        return new Call(cmdlet).Parameter(nameof(Run), host);
    }

    protected override void ProcessRecord() => Action!(this);

    protected override void StopProcessing() => Run.Stop();
}

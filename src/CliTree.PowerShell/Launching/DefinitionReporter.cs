namespace CliTree.PowerShell.Launching;

/// <summary>A cmdlet, never exported, that takes whatever a launcher's definition writes.</summary>
[Cmdlet(VerbsData.Out, "CliTree")]
internal sealed class DefinitionReporter : PSCmdlet
{
    private Launch launch = null!;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    protected override void BeginProcessing() => launch = LaunchScript.LaunchOf(this);

    protected override void ProcessRecord() => launch.Report([InputObject]);
}

using CliTree.PowerShell.Completion;
using CliTree.Sharing;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsData.Update, "CliTree", SupportsShouldProcess = true)]
[OutputType(typeof(CommandChange))]
public sealed class UpdateCliTreeCommand : CliTreeCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("Name")]
    [ArgumentCompleter(typeof(TreeNameCompleter))]
    public string Tree { get; set; } = "";

    [Parameter]
    public SwitchParameter Locked { get; set; }

    private protected override void Process()
    {
        var host = NewHost();
        var inquiry = new Inquiry(Registry.Get(Tree), host.Surroundings, Detail.Run) { Host = host };
        new SourceUpdate(inquiry, host, ShouldProcess, WriteObject) { IsLocked = Locked }.Run();
    }
}

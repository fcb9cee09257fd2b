using CliTree.Help;
using CliTree.Trust;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsLifecycle.Approve, "CliTreeProject", SupportsShouldProcess = true)]
[OutputType(typeof(ProjectEntry))]
public sealed class ApproveCliTreeProjectCommand : ProjectCmdlet
{
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Process(TrustStore store, string? folder)
    {
        var project = store.Find(folder);
        if (!ShouldProcess(TerminalText.Line(project.Folder), $"Trust the project for {Tree}"))
        {
            return;
        }

        store.Approve(project);
        if (PassThru)
        {
            WriteObject(store.Describe(project));
        }
    }
}

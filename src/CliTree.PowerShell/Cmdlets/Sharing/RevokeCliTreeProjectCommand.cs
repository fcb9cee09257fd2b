using CliTree.Help;
using CliTree.Trust;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsSecurity.Revoke, "CliTreeProject", SupportsShouldProcess = true)]
public sealed class RevokeCliTreeProjectCommand : ProjectCmdlet
{
    private protected override void Process(TrustStore store, string? folder)
    {
        var project = store.FindKnown(folder);
        if (ShouldProcess(TerminalText.Line(project.Folder), $"Stop trusting the project for {Tree}"))
        {
            store.Revoke(project, WriteWarning);
        }
    }
}

using CliTree.Trust;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeProject")]
[OutputType(typeof(ProjectEntry))]
public sealed class GetCliTreeProjectCommand : ProjectCmdlet
{
    private protected override void Process(TrustStore store, string? folder)
    {
        if (folder is null)
        {
            WriteObject(store.List(), enumerateCollection: true);
        }
        else
        {
            WriteObject(store.Describe(store.FindKnown(folder)));
        }
    }
}

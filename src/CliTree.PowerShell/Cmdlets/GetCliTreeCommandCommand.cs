namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeCommand")]
[OutputType(typeof(CommandEntry))]
public sealed class GetCliTreeCommandCommand : CommandPathCmdlet
{
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool IncludesHidden => Force;

    private protected override int Levels => Recurse ? int.MaxValue : 1;

    private protected override void Visit(CommandNode node, bool isNamed)
    {
        isNamed &= node.Parent is not null;
        if (isNamed)
        {
            WriteObject(new CommandEntry(node));
        }

        if (isNamed && !Recurse)
        {
            return;
        }

        foreach (var found in TreeWalk.Below(node, Force, Levels))
        {
            WriteObject(new CommandEntry(found));
        }
    }
}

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

    private protected override void Visit(CommandNode node)
    {
        var isNamed = Path.Length > 0 && node.Parent is not null;
        if (isNamed)
        {
            WriteObject(new CommandEntry(node));
        }

        if (isNamed && !Recurse)
        {
            return;
        }

        foreach (var found in TreeWalk.Below(node, Force, Recurse ? int.MaxValue : 1))
        {
            WriteObject(new CommandEntry(found));
        }
    }
}

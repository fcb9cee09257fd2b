using CliTree.Help;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeHelp")]
[OutputType(typeof(HelpPage))]
public sealed class GetCliTreeHelpCommand : CommandPathCmdlet
{
    [Parameter]
    public UsageStyle? UsageStyle { get; set; }

    private protected override void Visit(CommandNode node, bool isNamed) =>
        WriteObject(HelpPage.Of(node, usageStyle: UsageStyle));
}

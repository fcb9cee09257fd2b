using CliTree.Configuration;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsData.Edit, "CliTreeConfig", SupportsShouldProcess = true)]
public sealed class EditCliTreeConfigCommand : ConfigCmdlet
{
    [Parameter]
    public ConfigScope Scope { get; set; } = ConfigScope.User;

    private protected override void Process(ConfigLayers layers)
    {
        if (new ConfigWriter(layers, Scope) is var writer && ShouldProcess(writer.Path, "Edit"))
        {
            writer.Edit();
        }
    }
}

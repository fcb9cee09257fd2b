using CliTree.Configuration;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsData.Edit, "CliTreeConfig", SupportsShouldProcess = true)]
public sealed class EditCliTreeConfigCommand : ConfigCmdlet
{
    [Parameter]
    public ConfigScope Scope { get; set; } = ConfigScope.User;

    private protected override void Process(ConfigLayers layers)
    {
        var writer = new ConfigWriter(layers, Scope);
        if (ShouldProcess(writer.Path, "Edit"))
        {
            writer.Edit();
        }
    }
}

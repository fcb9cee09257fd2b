using CliTree.Configuration;
using CliTree.Help;
using CliTree.PowerShell.Completion;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Remove, "CliTreeVariable", SupportsShouldProcess = true)]
public sealed class RemoveCliTreeVariableCommand : ConfigCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(VariableKeyCompleter))]
    public string[] Key { get; set; } = [];

    private protected override void Process(ConfigLayers layers)
    {
        var variables = new Variables(layers, layers.Command);
        foreach (var key in Key)
        {
            if (ShouldProcess(variables.Place, $"Remove {TerminalText.Line(key)}"))
            {
                variables.Remove(key);
            }
        }
    }
}

using CliTree.Configuration;
using CliTree.Help;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;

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
            var shown = TerminalText.Line(key);
            if (ShouldProcess(variables.Place, $"Remove {shown}") && !variables.Remove(key) && Wildcards.AreInKey(key))
            {
                WriteWarning($"No variable is named '{shown}'. To remove the matches, pipe in Get-CliTreeVariable.");
            }
        }
    }
}

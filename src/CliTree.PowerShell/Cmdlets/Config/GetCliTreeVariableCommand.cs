using CliTree.Configuration;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeVariable")]
[OutputType(typeof(VariableEntry))]
public sealed class GetCliTreeVariableCommand : ConfigCmdlet
{
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(VariableKeyCompleter))]
    public string[]? Key { get; set; }

    [Parameter]
    public SwitchParameter ValueOnly { get; set; }

    private protected override void Process(ConfigLayers layers)
    {
        var variables = new Variables(layers, layers.Command);
        Array.ForEach(Key ?? ["."], key => Report(() =>
            {
                if (key != "." && variables.Find(key) is { } one)
                {
                    WriteObject(ValueOnly ? one.Stored : one);
                }
                else if (variables.Below(key) is var all && ValueOnly)
                {
                    WriteObject(new ObjectShaper(null).Shape(Variables.Nested(all, key)));
                }
                else
                {
                    WriteObject(all, enumerateCollection: true);
                }
            }));
    }
}

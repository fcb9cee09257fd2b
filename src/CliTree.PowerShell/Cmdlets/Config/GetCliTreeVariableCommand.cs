using CliTree.Configuration;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeVariable")]
[OutputType(typeof(VariableEntry))]
public sealed class GetCliTreeVariableCommand : ConfigCmdlet
{
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(VariableKeyCompleter))]
    public string[]? Key { get; set; }

    [Parameter]
    public SwitchParameter ValueOnly { get; set; }

    private protected override void Process(ConfigLayers layers)
    {
        var variables = new Variables(layers, layers.Command);
        foreach (var key in Key ?? ["."])
        {
            Report(() => Write(variables, key));
        }
    }

    private void Write(Variables variables, string key)
    {
        if (key != "." && variables.Find(key) is { } one)
        {
            WriteObject(ValueOnly ? one.Stored : one);
        }
        else if (Wildcards.AreInKey(key))
        {
            var matches = variables.Entries().Where(entry => Wildcards.MatchesKey(key, entry.Key));
            WriteObject(ValueOnly ? matches.Select(entry => entry.Stored) : matches, enumerateCollection: true);
        }
        else if (ValueOnly)
        {
            WriteObject(new ObjectShaper(null).Shape(Variables.Nested(variables.Below(key), key)));
        }
        else
        {
            WriteObject(variables.Below(key), enumerateCollection: true);
        }
    }
}

using CliTree.Configuration;
using CliTree.Data;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeConfig")]
[OutputType(typeof(ConfigEntry))]
public sealed class GetCliTreeConfigCommand : ConfigCmdlet
{
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(ConfigKeyCompleter))]
    public string[] Key { get; set; } = ["."];

    [Parameter]
    public ConfigScope? Scope { get; set; }

    [Parameter]
    public SwitchParameter ValueOnly { get; set; }

    [Parameter]
    public SwitchParameter Reveal { get; set; }

    private protected override void Process(ConfigLayers layers) =>
        Array.ForEach(Key, key => Report(() => Write(layers, KeyPath.Parse(key))));

    private void Write(ConfigLayers layers, KeyPath key)
    {
        var found = Scope is { } scope ? ConfigLookup.Require(layers, key, scope) : ConfigLookup.Require(layers, key);
        var results = ValueOnly
            ? found.ConvertAll(layers.Reader.Value)
            : [.. ConfigLookup.Entries(layers, found, layers.Reader with { Masks = !Reveal })];
        foreach (var result in results.Select(new ObjectShaper(null).Shape))
        {
            WriteObject(result, enumerateCollection: result is object[]);
        }
    }
}

using CliTree.Configuration;
using CliTree.Data;
using CliTree.PowerShell.Completion;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Cmdlets;

[Cmdlet(VerbsCommon.Get, "CliTreeConfig")]
[OutputType(typeof(ConfigEntry))]
public sealed class GetCliTreeConfigCommand : ConfigCmdlet
{
    [Parameter(Position = 1, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ConfigKeyCompleter))]
    public string[] Key { get; set; } = ["."];

    [Parameter]
    public ConfigScope? Scope { get; set; }

    [Parameter]
    public SwitchParameter ValueOnly { get; set; }

    [Parameter]
    public SwitchParameter Reveal { get; set; }

    private protected override void Process(ConfigLayers layers) =>
        Array.ForEach(Key, key => Report(() => Write(layers, Find(layers, key))));

    private List<ConfigNode> Find(ConfigLayers layers, string key)
    {
        // A quoted name may hold any character.
        if (Wildcards.AreInKey(key) && KeyPath.TryParse(key) is null)
        {
            var leaves = Find(layers, ".").SelectMany(root => root.Leaves());
            return [.. layers.Reader.Readable(leaves.Where(leaf => Wildcards.MatchesKey(key, leaf.Key.ToString())))];
        }

        var path = KeyPath.Parse(key);
        return Scope is { } scope ? ConfigLookup.Require(layers, path, scope) : ConfigLookup.Require(layers, path);
    }

    private void Write(ConfigLayers layers, List<ConfigNode> found)
    {
        var results = ValueOnly
            ? found.ConvertAll(layers.Reader.Value)
            : [.. ConfigLookup.Entries(layers, found, layers.Reader with { Masks = !Reveal })];
        foreach (var result in results.Select(new ObjectShaper(null).Shape))
        {
            WriteObject(result, enumerateCollection: result is object[]);
        }
    }
}

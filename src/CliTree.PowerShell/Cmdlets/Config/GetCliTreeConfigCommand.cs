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

    private static IEnumerable<ConfigNode> Like(string pattern, ConfigNode node) =>
        node.Leaves()
            .SelectMany(leaf =>
                Wildcards.MatchesKey(pattern, leaf.Key.ToString())
                    ? [leaf]
                    : leaf.Items().SelectMany(item => Like(pattern, item))
            );

    private List<ConfigNode> Find(ConfigLayers layers, string key)
    {
        // A quoted name may hold any character.
        if (Wildcards.AreInKey(key) && KeyPath.TryParse(key) is null)
        {
            return [.. layers.Reader.Readable(Find(layers, ".").SelectMany(root => Like(key, root)))];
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

using CliTree.Configuration;
using CliTree.Data;
using CliTree.Trust;

namespace CliTree.Execution;

/// <summary>
/// The settings that an external program gets as variables: its own section, the keys that it asks for, and those given
/// as flags.
/// </summary>
internal static class ProgramSettings
{
    public static void AddTo(Dictionary<string, string?> variables, CommandContext context, int longest)
    {
        var layers = context.Invocation.Layers;
        var nodes = Given(layers);
        nodes.ForEach(layers.Notices.OnUse);
        layers.Notices.Flush();

        var all = nodes.SelectMany(node => node.Descendants()).ToList();
        if (all.Find(node => node is { Declaration: Setting { Required: true }, Exists: false }) is { } missing)
        {
            throw ConfigLookup.Missing(layers, missing);
        }

        // The program would otherwise inherit the very variable that such a setting ignores.
        var reserved = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var node in all.Where(node => node.IsUserOnly))
        {
            var name = layers.Environment.NameOf(node);
            Put(variables, name, null);
            if (node.Declaration is not null)
            {
                reserved.Add(name);
            }
        }

        // An option's default reaches the program with its other options.
        var leaves = nodes
            .SelectMany(node => (ConfigReader.Obstacle(node) ?? node).Leaves())
            .Where(leaf => leaf.Winner is { IsNull: false, Declares: not Option })
            .Where(leaf => leaf.IsUserOnly || !reserved.Contains(layers.Environment.NameOf(leaf)));
        foreach (var leaf in leaves)
        {
            var name = layers.Environment.NameOf(leaf);
            var text = layers.Environment.TextOf(leaf);
            if (text.Length <= longest && !text.Contains('\0'))
            {
                Put(variables, name, text);
            }
            else
            {
                context.Host.Warn(
                    $"{name} is not set: the value at {leaf.Winner!.Origin} is too long for a variable, "
                        + "or holds a zero character."
                );
            }
        }
    }

    // In a tree named clitree, a project could otherwise trust itself for the runs that the program starts.
    private static void Put(Dictionary<string, string?> variables, string name, string? text)
    {
        if (!TrustStore.DependsOn(name))
        {
            variables[name] = text;
        }
    }

    private static List<ConfigNode> Given(ConfigLayers layers)
    {
        var command = layers.Command;
        var own = KeyPath.Of(command.Path);
        if (layers.IsSilentOn(own))
        {
            return [];
        }

        // A file that cannot be read at all stops only a program that asked for something.
        var nodes = new List<ConfigNode>
        {
            layers.Merged(own, below: 0, file => file.IsReadable && file.MayHold(own)).At(own),
        };
        foreach (var key in command.Lineage.SelectMany(node => node.Command.UsesConfig).Select(KeyPath.Parse))
        {
            nodes.Add(layers.Merged(key).At(key));
        }

        nodes.AddRange(
            layers
                .Flags()
                .Select(flag => layers.Defaults(KeyPath.Root, below: 0).With(flag).At(flag.Key))
                .Where(node => node.Declaration is Setting)
        );
        return nodes;
    }
}

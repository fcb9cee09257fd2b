using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Parsing;

/// <summary>What the configuration says for an option that the line does not give.</summary>
internal static class OptionFallback
{
    /// <summary>
    /// The value; null when only the option's own default is left. No file can give a built-in command its flags.
    /// </summary>
    public static object? For(Option option, Invocation invocation) =>
        option.Configurable && !invocation.Command.IsBuiltIn && !invocation.Layers.IsSilent
            ? Read(option, invocation.Layers)
            : null;

    private static object? Read(Option option, ConfigLayers layers)
    {
        if (Strongest(option, layers) is not { } node)
        {
            return null;
        }

        var value = new ConfigReader(layers.Surroundings) { Plain = true }.Value(node);
        if (value is null || (value is object?[] { Length: 0 } && !option.Repeated))
        {
            return null;
        }

        var words = Array.ConvertAll(value as object?[] ?? [value], item => new Word(PlainData.TextOf(item)));
        return ValueReader.Read(option, words, $"{option} (from {node.Winner!.Origin})", layers.Surroundings);
    }

    // The strongest layer wins, and then the nearest section.
    private static ConfigNode? Strongest(Option option, ConfigLayers layers)
    {
        ConfigNode? best = null;
        foreach (var key in KeysOf(option, layers.Command).Where(key => !layers.IsSilentOn(key)))
        {
            var declaration = Supply.Declaring(option, key, "") with { Node = null };
            var node = layers.Merged(key, below: 0, file => file.MayHold(key), declaration).At(key);
            if (
                node.Winner is { } winner
                && winner.Declares != option
                && (best is null || best.Winner!.Layer < winner.Layer)
            )
            {
                best = node;
            }
        }

        return best;
    }

    // An inherited option is looked for from the running command's section up to that of the group which declares it.
    private static IEnumerable<KeyPath> KeysOf(Option option, CommandNode command)
    {
        for (var owner = command; owner is not null; owner = owner.Parent)
        {
            yield return KeyPath.Of(owner.Path.Append(option.Name));
            if (owner.Command.Options.Contains(option))
            {
                yield break;
            }
        }
    }
}

using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Parsing;

/// <summary>What the configuration says for an option that the line does not give.</summary>
internal static class OptionFallback
{
    /// <summary>The value; null when only the option's own default is left. No file can give a built-in command its flags.</summary>
    public static object? For(Option option, Invocation invocation) =>
        option.Configurable && !invocation.Command.IsBuiltIn && !invocation.Layers.IsSilent
            ? Read(option, invocation.Layers)
            : null;

    // An inherited option is looked for from the running command's section up to that of the group
    // which declares it. The strongest layer wins, and then the nearest section.
    private static object? Read(Option option, ConfigLayers layers)
    {
        ConfigNode? best = null;
        for (
            var owner = layers.Command;
            owner is not null;
            owner = owner.Command.Options.Contains(option) ? null : owner.Parent
        )
        {
            var key = KeyPath.Of(owner.Path.Append(option.Name));
            if (layers.IsSilentOn(key))
            {
                continue;
            }

            var node = layers
                .Merged(
                    key,
                    below: 0,
                    file => file.MayHold(key),
                    alsoDeclared: Supply.Declaring(option, key, "") with
                    {
                        Node = null,
                    }
                )
                .At(key);
            best =
                node.Winner is { } winner && winner.Declares != option && !(best?.Winner!.Layer >= winner.Layer)
                    ? node
                    : best;
        }

        var value = best is null ? null : new ConfigReader(layers.Surroundings) { Plain = true }.Value(best);
        return value is null ? null
            : value is object?[] { Length: 0 } && !option.Repeated ? null
            : ValueReader.Read(
                option,
                [.. (value as object?[] ?? [value]).Select(item => new Word(PlainData.TextOf(item)))],
                $"{option} (from {best!.Winner!.Origin})",
                layers.Surroundings
            );
    }
}

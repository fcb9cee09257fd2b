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

    /// <summary>
    /// For help: the value that a run would take in place of the default, and from where; otherwise null.
    /// </summary>
    public static string? Preview(Option option, ConfigLayers layers)
    {
        var surroundings = layers.Surroundings;
        if (option.EnvironmentVariables.FirstOrDefault(name => surroundings.Variable(name) is not null) is { } variable)
        {
            // Such a variable is other programs' too, and free text in it may well be a token or a URL with a password.
            var isFreeText = option.Type == DataTypes.String || option.Type.ValueType == typeof(Uri);
            var text =
                isFreeText || Secrets.Covers(layers.Command, option) ? Setting.Mask : surroundings.Variable(variable);
            return $"{text} from {variable}";
        }

        if (!option.Configurable || layers.Command.IsBuiltIn || layers.IsSilent)
        {
            return null;
        }

        var node = option.FeedsConfig ? SettingOf(option, layers) : Strongest(option, layers);
        if (
            node is not { Winner: { IsNull: false } winner }
            || (option.FeedsConfig && winner.Layer == ConfigLayer.Default)
        )
        {
            return null;
        }

        var shown = Secrets.Suspects(option) ? Setting.Mask : (layers.Reader with { Masks = true }).Display(node);
        return $"{shown} from {winner.Origin}";
    }

    private static ConfigNode? SettingOf(Option flag, ConfigLayers layers) =>
        DeclaredKeys.KeyOfFlag(layers.Command, flag) is { } key ? layers.Merged(key, below: 0).At(key) : null;

    private static object? Read(Option option, ConfigLayers layers)
    {
        if (Strongest(option, layers) is not { Winner: { } winner } node)
        {
            return null;
        }

        var reader = new ConfigReader(layers.Surroundings) { Plain = true };
        var value = reader.Value(node);
        if (value is null || (value is object?[] { Length: 0 } && !option.Repeated))
        {
            return null;
        }

        var words = Array.ConvertAll(value as object?[] ?? [value], item => new Word(PlainData.TextOf(item)));
        var isSecret = node.Everything().Any(part => part.IsSecret);
        if (isSecret)
        {
            layers.SecretsGiven.AddRange(words.Select(word => word.Text));
        }

        if (winner.Layer == ConfigLayer.Project)
        {
            layers.Notices.OnFill(NameOf(option), (reader with { Masks = true }).Display(node), winner);
        }

        return ValueReader.Read(option, words, $"{option} (from {winner.Origin})", layers.Surroundings, () => isSecret);
    }

    private static string NameOf(Option option) => option.PowerShellName is { } name ? "-" + name : option.ToString();

    // The strongest layer wins, and then the nearest section.
    private static ConfigNode? Strongest(Option option, ConfigLayers layers)
    {
        ConfigNode? best = null;
        foreach (var key in KeysOf(option, layers.Command).Where(key => !layers.IsSilentOn(key)))
        {
            var declaration = Supply.Declaring(option, key, "") with { Node = null };
            var node = layers.Merged(key, below: 0, file => file.MayHold(key), declaration).At(key);
            layers.Notices.OnUse(node);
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

using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>
/// What the commands that bear on one key declare: settings, options, their defaults and their guards.
/// </summary>
internal sealed class DeclaredKeys
{
    /// <param name="running">The command that is running, or else the root.</param>
    /// <param name="key">The key that will be read.</param>
    /// <param name="below">How many of the commands below the key may be read.</param>
    public DeclaredKeys(CommandNode running, KeyPath key, int below)
    {
        foreach (var (node, declared) in DeclaringCommands.For(running, key, below))
        {
            foreach (var (parameter, place) in KeysOf(node, declared))
            {
                var origin = (parameter as Setting)?.Place ?? declared.Source ?? node.CommandLine;
                Supplies.Add(Supply.Declaring(parameter, place, origin));
            }

            if (ProtectedKey.OfUnread(node, declared) is { } unread)
            {
                Guards.Add(unread);
            }

            Sections.Add(KeyPath.Of(node.Path));
            Sections.AddRange(declared.UsesConfig.Select(KeyPath.Parse));
        }
    }

    /// <summary>Weakest first. The layers are added to this list.</summary>
    public List<Supply> Supplies { get; } = [];

    /// <summary>The guards that the supplies do not give by themselves.</summary>
    public List<ProtectedKey> Guards { get; } = [];

    /// <summary>The keys that commands get whole.</summary>
    public List<KeyPath> Sections { get; } = [];

    /// <summary>A command's options and settings, each with its key.</summary>
    public static IEnumerable<(Parameter Parameter, KeyPath Key)> KeysOf(CommandNode node, Command declared)
    {
        var section = KeyPath.Of(node.Path);
        foreach (var option in declared.Options.Where(option => option.Configurable))
        {
            yield return (option, section.Then(new KeyStep(option.Name)));
        }

        foreach (var setting in declared.Settings)
        {
            yield return (setting, section.Then(setting.Key));
        }
    }

    /// <summary>The key of the setting whose flag this is; null for any other option.</summary>
    public static KeyPath? KeyOfFlag(CommandNode command, Option flag) =>
        command
            .Lineage.SelectMany(node => KeysOf(node, node.Command))
            .FirstOrDefault(pair => (pair.Parameter as Setting)?.AsOption == flag)
            .Key;

    public void DropDefaults()
    {
        for (var i = 0; i < Supplies.Count; i++)
        {
            Supplies[i] = Supplies[i] with { Node = null };
        }
    }

    public ConfigNode Root() => new(Supplies, new Protections(Supplies, Guards));
}

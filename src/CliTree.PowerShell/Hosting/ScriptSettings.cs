using CliTree.Configuration;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// <c>$CliTree.Settings</c>: keys start at the nearest command that declares settings, so a folder of scripts works at
/// any depth of any tree.
/// </summary>
public sealed class ScriptSettings
{
    private readonly Config section;

    internal ScriptSettings(Config config, CommandNode command) =>
        section = config.Of(
            command.Lineage.LastOrDefault(node => node.Command.Settings.Count > 0) ?? command.Lineage[0]
        );

    /// <summary>The value at a key, nested for a section; null when it has none.</summary>
    public object? Get(string key) =>
        ScriptVariables.Loudly(() => new ObjectShaper(null).Shape(section.GetAsWritten(key)));

    /// <summary>Saves a value in the user's file.</summary>
    public void Set(string key, object? value) =>
        ScriptVariables.Loudly(() =>
        {
            section.Set(key, LiveValues.ToSetting(value));
            return null;
        });

    /// <summary>Removes a key from the user's file; false when it was not there.</summary>
    public bool Remove(string key) => ScriptVariables.Loudly(() => section.Remove(key)) is true;
}

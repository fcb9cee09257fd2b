using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Help;

/// <summary>What a command declares of configuration and state, as lines of its help. Only declarations are shown, never the user's values.</summary>
internal static class SettingEntries
{
    public static HelpEntry[] Settings(CommandNode node, Placeholders placeholders) =>
        [
            .. node
                .Command.Settings.Where(setting => !setting.Hidden)
                .Select(setting => Entry(node, setting, placeholders)),
        ];

    public static HelpEntry[] Variables(CommandNode node, Placeholders placeholders) =>
        [
            .. node.Command.Variables.Select(variable => new HelpEntry(
                TerminalText.Line(variable.Name),
                placeholders.Line(variable.Summary) ?? "",
                new[]
                {
                    variable.ConfigKey is { } key ? $"config: {key}" : null,
                    variable.Default is { } value ? $"default: {value}" : null,
                }
                    .OfType<string>()
                    .Select(TerminalText.Line)
                    .ToArray()
            )),
        ];

    private static HelpEntry Entry(CommandNode node, Setting setting, Placeholders placeholders)
    {
        var key = KeyPath.Of(node.Path).Then(setting.Key);
        var entry = HelpEntry.Of(
            setting.FreeForm ? key.ToString() : $"{key} <{setting.Type.Name}{(setting.Repeated ? ">..." : ">")}",
            setting,
            placeholders
        );
        var notes = setting.Secret ? entry.Notes.Append("secret") : entry.Notes;
        var variable = new EnvironmentLayer(node.TreeName, node.Inquiry.Surroundings, node.TreeOptions.Limits).NameOf(
            key
        );
        return entry with
        {
            Notes = (
                setting.UserOnly ? notes.Append("user only")
                : key.HasEach || setting.EnvironmentVariables.Count > 0 ? notes
                : notes.Append($"env: {variable}")
            ).ToArray(),
        };
    }
}

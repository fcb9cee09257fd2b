using CliTree.Configuration;
using CliTree.Data;

namespace CliTree.Help;

/// <summary>
/// What a command declares of configuration and state, as lines of its help. Only declarations are shown, never the
/// user's values.
/// </summary>
internal static class SettingEntries
{
    public static HelpEntry[] Settings(CommandNode node, Placeholders placeholders) =>
        [
            .. node
                .Command.Settings.Where(setting => !setting.Hidden)
                .Select(setting => Entry(node, setting, placeholders)),
        ];

    public static HelpEntry[] Variables(CommandNode node, Placeholders placeholders) =>
        [.. node.Command.Variables.Select(variable => Entry(variable, placeholders))];

    private static HelpEntry Entry(Variable variable, Placeholders placeholders)
    {
        var notes = new List<string>();
        if (variable.ConfigKey is { } key)
        {
            notes.Add(TerminalText.Line($"config: {key}"));
        }

        if (variable.Default is { } value)
        {
            notes.Add(TerminalText.Line($"default: {value}"));
        }

        var summary = placeholders.Line(variable.Summary) ?? "";
        return new HelpEntry(TerminalText.Line(variable.Name), summary, notes.ToArray());
    }

    private static HelpEntry Entry(CommandNode node, Setting setting, Placeholders placeholders)
    {
        var key = KeyPath.Of(node.Path).Then(setting.Key);
        var dots = setting.Repeated ? "..." : "";
        var label = setting.FreeForm ? key.ToString() : $"{key} <{setting.Type.Name}>{dots}";
        var entry = HelpEntry.Of(label, setting, placeholders);
        var notes = entry.Notes.ToList();
        if (setting.Secret)
        {
            notes.Add("secret");
        }

        if (setting.UserOnly)
        {
            notes.Add("user only");
        }
        else if (!key.HasEach && setting.EnvironmentVariables.Count == 0)
        {
            var environment = new EnvironmentLayer(node.TreeName, node.Inquiry.Surroundings, node.TreeOptions.Limits);
            notes.Add($"env: {environment.NameOf(key)}");
        }

        return entry with
        {
            Notes = notes.ToArray(),
        };
    }
}

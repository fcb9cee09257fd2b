using CliTree.Configuration;

namespace CliTree.Discovery;

/// <summary>
/// What a manifest says about configuration: <c>settings</c>, <c>variables</c>, <c>uses</c>, and at its top
/// <c>config</c>.
/// </summary>
internal static class ManifestSettings
{
    public static Command Describe(ManifestSection entry, Command command)
    {
        if ((entry["settings"] ?? entry["variables"] ?? entry["uses"] ?? entry["config"]) is not { } place)
        {
            return command;
        }

        var reader = new SettingReader(entry.Path);
        var settings = entry["settings"] is { } settingsNode ? reader.Settings(settingsNode) : [];
        var variables = entry["variables"] is { } variablesNode ? reader.Variables(variablesNode) : [];
        var options = ReadConfig(entry) ?? command.Config;
        return entry.At(place, () =>
            SettingRules.Merge(
                command with
                {
                    Settings = settings,
                    Variables = variables,
                    UsesConfig = entry.Texts("uses"),
                    Config = options,
                },
                command
            )
        );
    }

    private static ConfigOptions? ReadConfig(ManifestSection entry)
    {
        if (entry.Section("config")?.Allowing(["file", "directory", "flags"]) is not { } config)
        {
            return null;
        }

        return new ConfigOptions
        {
            File = Beside(config, "file"),
            Directory = Beside(config, "directory"),
            Flags = config.Flag("flags") ?? false,
        };
    }

    private static string? Beside(ManifestSection config, string key) =>
        config.Text(key) is { } path ? config.Beside(path) : null;
}

using CliTree.Parsing;

namespace CliTree;

/// <summary>
/// The flags that feed the configuration and no command's own values: those of settings, <c>--config</c> and
/// <c>--directory</c>.
/// </summary>
internal static class ConfigFlags
{
    public static Option File { get; } =
        Declare("config", DataTypes.File, "Read this file in place of your own configuration");

    public static Option Directory { get; } =
        Declare("directory", DataTypes.Folder, "Look for the project's configuration from this folder");

    /// <summary>Adds those that reach a command to its options. An option of the same name wins.</summary>
    public static void AddTo(List<Option> options, CommandNode node)
    {
        HashSet<string>? taken = null;
        void Add(Option? flag)
        {
            taken ??= [.. options.SelectMany(option => option.Aliases.Prepend(option.Name))];
            if (flag is not null && taken.Add(flag.Name))
            {
                options.Add(flag);
            }
        }

        for (var owner = node; owner is not null; owner = owner.Parent)
        {
            foreach (var setting in owner.Command.Settings)
            {
                Add(setting.AsOption);
            }

            if (owner is { Parent: null, Command.Config.Flags: true })
            {
                Add(File);
                Add(Directory);
            }
        }
    }

    private static Option Declare(string name, DataType type, string summary) =>
        new(
            new Declaration(name)
            {
                Type = type,
                Placeholder = type.Name,
                Summary = summary,
            },
            valueType: null
        )
        {
            FeedsConfig = true,
        };
}

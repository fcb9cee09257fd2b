using CliTree.Data;

namespace CliTree.Discovery;

/// <summary>What a manifest, or one of its entries, says of the variables and the folder that commands run with.</summary>
internal static class ManifestEnvironment
{
    public static Command Describe(ManifestSection entry, Command command)
    {
        if ((entry["env"] ?? entry["dotenv"] ?? entry["directory"]) is null)
        {
            return command;
        }

        if (entry["dotenv"] is DataScalar { Value: bool })
        {
            throw entry.Fault("dotenv", "'dotenv' names the files to read, as in 'dotenv: .env'.");
        }

        var environment = new CommandEnvironment(
            entry.Path,
            VariablesOf(entry),
            Array.ConvertAll(entry.Texts("dotenv"), entry.Beside),
            entry.Text("directory") is { } folder ? entry.Beside(folder) : null
        );
        return command with { Environments = [.. command.Environments, environment] };
    }

    public static Dictionary<string, string> VariablesOf(ManifestSection entry) =>
        (entry.Section("env")?.Entries ?? []).ToDictionary(pair => pair.Key.Text, pair => ValueOf(pair, entry.Path));

    private static string ValueOf(DataEntry variable, string manifest)
    {
        var name = variable.Key.Text;
        if (name.Length == 0 || name.Contains('=') || variable.Value is not DataScalar value)
        {
            var cause = $"'{name}' in 'env' must be a variable's name with a text value.";
            throw ManifestSection.Fault(manifest, variable.Key, cause);
        }

        return value.Text;
    }
}

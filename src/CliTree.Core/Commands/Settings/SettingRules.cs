using CliTree.Configuration;
using CliTree.Data;
using CliTree.Help;

namespace CliTree;

/// <summary>Refuses a faulty declaration of settings or variables when it is made.</summary>
internal static class SettingRules
{
    public static IReadOnlyList<Setting> Checked(IReadOnlyList<Setting> settings)
    {
        var byKey = new Dictionary<string, Setting>();
        var flags = new HashSet<string>();
        foreach (var setting in settings)
        {
            if (!byKey.TryAdd(Check(setting).ToString(), setting))
            {
                throw Fault(setting, "is declared twice");
            }

            if (setting.AsOption is { } flag && !flags.Add(flag.Name))
            {
                throw Fault(setting, $"has the same flag as another, {flag}");
            }
        }

        foreach (var setting in settings)
        {
            for (var above = setting.Key.Parent; above.Steps.Length > 0; above = above.Parent)
            {
                if (byKey.GetValueOrDefault(above.ToString()) is { FreeForm: false } single)
                {
                    throw Fault(setting, $"lies below '{single}', which is declared as {single.Type.Name}");
                }
            }
        }

        return [.. settings];
    }

    public static IReadOnlyList<Variable> Checked(IReadOnlyList<Variable> variables)
    {
        if (variables.GroupBy(variable => Check(variable).Name).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new DeclarationException($"The variable '{twice.Key}' is declared twice.");
        }

        return [.. variables];
    }

    public static IReadOnlyList<string> CheckedKeys(IReadOnlyList<string> keys)
    {
        if (keys.FirstOrDefault(key => KeyPath.Parse(key).HasEach) is { } many)
        {
            throw new DeclarationException($"'{many}' names many keys; name their list instead.");
        }

        return [.. keys];
    }

    /// <summary>
    /// A group with what a weaker one of its name declares, where it does not declare the same itself.
    /// </summary>
    public static Command Merge(Command group, Command weaker) =>
        group with
        {
            Settings =
            [
                .. group.Settings,
                .. weaker.Settings.Where(other => !group.Settings.Any(own => Clash(own, other))),
            ],
            Variables = [.. group.Variables.UnionBy(weaker.Variables, variable => variable.Name)],
            UsesConfig = [.. group.UsesConfig.Union(weaker.UsesConfig)],
        };

    public static Setting Check(Setting setting)
    {
        DeclarationRules.CheckValue(setting);
        if (setting.Key.HasEach && setting is not { Default: null, DefaultNode: null, Flag: null })
        {
            throw Fault(setting, "stands for many keys, so it can have no default and no flag");
        }

        if (setting.Flag is { } flag && !IsFlagName(flag))
        {
            throw Fault(setting, $"cannot have the flag '{flag}'");
        }

        return setting;
    }

    public static Variable Check(Variable variable)
    {
        CheckVariableName(variable.Name);
        _ = KeyPath.Parse(variable.ConfigKey ?? "");
        return variable;
    }

    public static string CheckVariableName(string key)
    {
        var isPlain = key.Trim() == key && !key.Any(letter => letter == '=' || char.IsControl(letter));
        if (isPlain && key is not ("" or ['#' or '.', ..]))
        {
            return key;
        }

        throw new CliTreeException(
            "InvalidKey",
            $"'{TerminalText.Line(key)}' cannot name a variable: a name is not empty, "
                + "holds no = or control character, and does not start with # or a blank."
        );
    }

    private static bool Clash(Setting own, Setting other) =>
        own.Key.StartsWith(other.Key)
        || other.Key.StartsWith(own.Key)
        || (own.Flag is not null && own.Flag == other.Flag);

    private static bool IsFlagName(string flag) =>
        flag is not ("" or ['-', ..]) && !flag.Any(letter => char.IsWhiteSpace(letter) || letter is '=' or ':');

    private static DeclarationException Fault(Setting setting, string cause) =>
        new($"The setting '{setting}' {cause}.");
}

using CliTree.Discovery;
using CliTree.Help;
using CliTree.Parsing;
using CliTree.Text;

namespace CliTree;

/// <summary>Checks what a tree is registered with, for <c>Register-CliTree</c> and the native launcher alike.</summary>
internal static class TreeRules
{
    /// <summary>The name also names folders and variables, so it keeps to what is safe in all of them.</summary>
    public static void CheckName(string name)
    {
        var startsWell = name.Length > 0 && (char.IsLetter(name[0]) || name[0] == '_');
        if (!startsWell || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.'))
        {
            throw new CliTreeException(
                "InvalidName",
                $"'{TerminalText.Line(name)}' cannot be a tree's name. "
                    + "Start with a letter, and use only letters, digits, '-', '_' and '.'."
            );
        }
    }

    /// <summary>The folders that exist. One missing among several is usual in PATH, so it only warns.</summary>
    public static List<string> Folders(IEnumerable<string> fullPaths, Action<string> warn)
    {
        var found = new List<string>();
        var missing = new List<string>();
        foreach (var folder in fullPaths)
        {
            (Directory.Exists(folder) ? found : missing).Add(folder);
        }

        foreach (var folder in missing)
        {
            var cause = File.Exists(folder)
                ? $"'{folder}' is a file; a tree needs a folder."
                : $"The folder '{folder}' does not exist.";
            if (found.Count == 0)
            {
                throw new CliTreeException("PathNotFound", cause);
            }

            warn(cause + " It is left out.");
        }

        return found;
    }

    /// <summary>A time is a TimeSpan, a duration such as <c>5s</c>, or a number of seconds.</summary>
    public static Limits Limits(IEnumerable<(string Name, string Text)> given)
    {
        var limits = new Limits();
        var known = typeof(Limits).GetProperties();
        foreach (var (name, text) in given)
        {
            var limit = Array.Find(known, property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw Unknown("limit", name, known.Select(property => property.Name));
            var type = DataTypes.For(limit.PropertyType)!;
            var isRead = type.TryParse(text, null!, out var value) || type.TryParse(text + "s", null!, out value);
            if (!isRead || !IsUsable(value))
            {
                throw new DeclarationException(
                    $"The limit {limit.Name} must be above zero and {type.Expected}, not '{text}'."
                );
            }

            limit.SetValue(limits, value);
        }

        return limits;
    }

    /// <summary>The contract of this name; for <c>default</c>, all of them.</summary>
    public static IReadOnlyList<ICommandContract> ContractsNamed(string name, IReadOnlyList<ICommandContract> standard)
    {
        if (name.Equals("default", StringComparison.OrdinalIgnoreCase))
        {
            return standard;
        }

        var named = standard.FirstOrDefault(contract => contract.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Unknown("contract", name, standard.Select(contract => contract.Name).Append("default"));
        return [named];
    }

    public static DeclarationException Unknown(string kind, string given, IEnumerable<string> known) =>
        new($"There is no {kind} '{given}'.{Spelling.Hint(given, known)} The choices are: {string.Join(", ", known)}.");

    private static bool IsUsable(object? limit) =>
        limit is > 0 || (limit is TimeSpan time && time > TimeSpan.Zero && time.TotalMilliseconds < int.MaxValue);
}

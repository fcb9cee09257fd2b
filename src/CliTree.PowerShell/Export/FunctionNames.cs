using System.Reflection;

namespace CliTree.PowerShell.Export;

/// <summary>
/// Gives each command a Verb-Noun name of its own: <c>db restore</c> is <c>Restore-AcmeDb</c>, and <c>db migrate</c> is
/// <c>Invoke-AcmeDbMigrate</c>.
/// </summary>
internal sealed class FunctionNames
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, string> verbs = new[]
    {
        typeof(VerbsCommon),
        typeof(VerbsCommunications),
        typeof(VerbsData),
        typeof(VerbsDiagnostic),
        typeof(VerbsLifecycle),
        typeof(VerbsOther),
        typeof(VerbsSecurity),
    }
        .SelectMany(group => group.GetFields(BindingFlags.Public | BindingFlags.Static))
        .Select(verb => (verb.Name, verb.Name))
        .Concat([("List", "Get"), ("Create", "New"), ("Delete", "Remove")])
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// <c>dry-run</c> as <c>DryRun</c>. Only letters and digits are left, so the result is safe in source.
    /// </summary>
    public static string Pascal(string name) => string.Concat(Parts(name));

    /// <summary>The name, or failing that the name with a number, that is not yet in the set. It is added.</summary>
    public static string Claim(HashSet<string> taken, string name)
    {
        var claimed = name;
        for (var number = 2; !taken.Add(claimed); number++)
        {
            claimed = name + number;
        }

        return claimed;
    }

    public string For(CommandNode node)
    {
        var groups = string.Concat(node.Lineage.SkipLast(1).Select(step => Pascal(step.Name)));
        var own = Parts(node.Name);
        if (node.Depth > 0 && own.Length > 0 && verbs.TryGetValue(own[0], out var verb))
        {
            var name = $"{verb}-{groups}{string.Concat(own[1..])}";
            if (taken.Add(name))
            {
                return name;
            }
        }

        return Claim(taken, $"Invoke-{groups}{string.Concat(own)}");
    }

    private static string[] Parts(string name)
    {
        var spaced = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '));
        var words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(words, word => char.ToUpperInvariant(word[0]) + word[1..]);
    }
}

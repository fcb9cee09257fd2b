using System.Reflection;

namespace CliTree.PowerShell.Export;

/// <summary>Gives each command a Verb-Noun name of its own: <c>db restore</c> is <c>Restore-AcmeDb</c>, and <c>db migrate</c> is <c>Invoke-AcmeDbMigrate</c>.</summary>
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

    /// <summary><c>dry-run</c> as <c>DryRun</c>. Only letters and digits are left, so the result is safe in source.</summary>
    public static string Pascal(string name) => string.Concat(Parts(name));

    /// <summary>The name, or failing that the name with a number, that is not yet in the set. It is added.</summary>
    public static string Claim(HashSet<string> taken, string name) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : name + number).First(taken.Add);

    public string For(CommandNode node)
    {
        var (groups, own) = (
            string.Concat(node.Lineage.SkipLast(1).Select(step => Pascal(step.Name))),
            Parts(node.Name)
        );
        return
            node.Depth > 0
            && own is [var first, .. var rest]
            && verbs.TryGetValue(first, out var verb)
            && $"{verb}-{groups}{string.Concat(rest)}" is var name
            && taken.Add(name)
            ? name
            : Claim(taken, $"Invoke-{groups}{string.Concat(own)}");
    }

    private static string[] Parts(string name) =>
        [
            .. string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(part => char.ToUpperInvariant(part[0]) + part[1..]),
        ];
}

using CliTree.Data;
using CliTree.Text;

namespace CliTree.Configuration;

/// <summary>
/// A key with a guard. It covers every spelling that can end up in the same place: <c>tool.CMD</c> and <c>tool_cmd</c>
/// give a program the same variable as <c>tool.cmd</c>, and PowerShell and <c>Bind</c> read them as the same property.
/// </summary>
internal sealed class ProtectedKey(KeyPath key, Guard guard)
{
    private readonly string letters = LettersOf(key.Steps);
    private readonly string variable = VariableOf(key.Steps);

    public KeyPath Key => key;

    public Guard Guard => guard;

    /// <summary>Whether it is a section, whose keys can also be spelled flat, as <c>auth_token</c>.</summary>
    public bool IsSection { get; init; }

    /// <summary>Whether it is an option's, which the sections of subcommands can set too.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Why the declarations of this section cannot be read, when that is the reason for the guard.</summary>
    public Problem? Unread { get; init; }

    /// <summary>Its last name.</summary>
    public string? Name => Array.FindLast(key.Steps, step => step.Name is not null)?.Name;

    /// <summary>Null for a setting that needs no guard.</summary>
    public static ProtectedKey? Of(Setting setting, KeyPath key)
    {
        var secret = setting.Secret ? Guard.Secret : Guard.None;
        var userOnly = setting.UserOnly ? Guard.UserOnly : Guard.None;
        return setting.Secret || setting.UserOnly ? new(key, secret | userOnly) { IsSection = setting.FreeForm } : null;
    }

    /// <summary>
    /// A group whose declarations cannot be read may have declared anything. Null for any other command.
    /// </summary>
    public static ProtectedKey? OfUnread(CommandNode node, Command declared)
    {
        var fault = declared is { Kind: CommandKind.Broken, Fault.Id: "ManifestFault" }
            ? declared.Fault
            : node.UnreadManifest;
        return fault is null
            ? null
            : new(KeyPath.Of(node.Path), Guard.Secret | Guard.UserOnly) { IsSection = true, Unread = fault };
    }

    public Guard GuardOf(KeyPath other)
    {
        var steps = other.Steps;
        if (steps.Length == key.Steps.Length && key.HasEach)
        {
            // Where the declaration has [], a map's key counts as an index does.
            steps = [.. steps.Where((_, place) => !key.Steps[place].IsEach)];
        }
        else if (IsInherited && steps.Length > key.Steps.Length && steps[^1].Name is not null)
        {
            steps = [.. steps[..(key.Steps.Length - 1)], steps[^1]];
        }

        if (LettersOf(steps) == letters)
        {
            return guard;
        }

        var otherVariable = VariableOf(steps);
        if (IsSection && otherVariable.StartsWith(variable + "_", StringComparison.Ordinal))
        {
            return guard;
        }

        // All letters past ASCII are alike in a variable's name. That can replace a value, but shows none.
        return otherVariable == variable ? guard & ~Guard.Secret : Guard.None;
    }

    public bool LiesBelow(KeyPath other)
    {
        if (other.Steps.Length >= key.Steps.Length)
        {
            return false;
        }

        return other
            .Steps.Zip(key.Steps)
            .All(pair => pair.First == pair.Second || (pair.Second.IsEach && pair.First.Name is null));
    }

    /// <summary>
    /// Whether another key could pass for a section or list that this one is in, as <c>TOOL</c> for <c>tool</c>.
    /// </summary>
    public bool HasParentLike(KeyPath other)
    {
        if (!other.HasOnlyNames || LiesBelow(other))
        {
            return false;
        }

        var parents = Enumerable.Range(1, Math.Max(key.Steps.Length - 1, 0)).Select(length => key.Steps[..length]);
        return parents.Any(parent =>
            LettersOf(parent) == LettersOf(other.Steps) || VariableOf(parent) == VariableOf(other.Steps)
        );
    }

    /// <summary>Whether another key is this one with some of its indentation lost.</summary>
    public bool HasSlippedTo(KeyPath other) =>
        other.Steps is [.., { Name: { } name }]
        && other.Steps.Length < key.Steps.Length
        && name.Equals(Name, StringComparison.OrdinalIgnoreCase)
        && LiesBelow(other.Parent);

    private static string LettersOf(KeyStep[] steps) =>
        string.Concat(steps.SelectMany(step => step.Name ?? "").Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static string VariableOf(KeyStep[] steps) =>
        string.Join('_', steps.Where(step => step.Name is not null).Select(step => Spelling.VariableName(step.Name!)));
}

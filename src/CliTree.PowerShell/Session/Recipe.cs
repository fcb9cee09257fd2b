using System.Runtime.CompilerServices;

namespace CliTree.PowerShell.Session;

/// <summary>
/// The call of a cmdlet that made a tree or a command, kept so that another process can make it again.
/// </summary>
internal sealed class Recipe(string cmdlet, Dictionary<string, object?> parameters)
{
    private static readonly ConditionalWeakTable<object, Recipe> All = [];

    public string Cmdlet => cmdlet;

    /// <summary>
    /// What was bound. The cmdlet replaces whatever only this session could resolve, such as a relative path.
    /// </summary>
    public Dictionary<string, object?> Parameters => parameters;

    public static Recipe Keep(object made, InvocationInfo call)
    {
        var recipe = new Recipe(
            call.MyCommand.Name,
            new Dictionary<string, object?>(call.BoundParameters!, StringComparer.OrdinalIgnoreCase)
        );
        All.AddOrUpdate(made, recipe);
        return recipe;
    }

    public static Recipe? Of(object made) => All.TryGetValue(made, out var recipe) ? recipe : null;
}

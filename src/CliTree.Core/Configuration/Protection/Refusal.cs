using CliTree.Data;

namespace CliTree.Configuration;

/// <summary>What a project or a variable says of a key that a guard keeps from it.</summary>
/// <param name="Supply">What it says.</param>
/// <param name="Guard">The guard.</param>
/// <param name="Key">The protected key: the one that it names, or one that it would hide.</param>
internal sealed record Refusal(Supply Supply, Guard Guard, KeyPath Key)
{
    /// <summary>Those among the supplies of one key.</summary>
    public static List<Refusal> Among(List<Supply> supplies, KeyPath key, Guard guard, Protections protections)
    {
        var refused = new List<Refusal>();
        foreach (var supply in supplies.Where(supply => supply.Layer is ConfigLayer.Project or ConfigLayer.Environment))
        {
            if (Bars(guard, supply))
            {
                refused.Add(new Refusal(supply, guard, key));
            }
            else if (Hidden(supply, supplies, key, protections) is { } hidden)
            {
                refused.Add(new Refusal(supply, hidden.Guard, hidden.Key));
            }
        }

        return refused;
    }

    /// <summary>The same refusal one step further down; null when the supply says nothing there.</summary>
    public Refusal? Below(int depth, KeyStep step)
    {
        if (Key.Steps.Length > depth)
        {
            return Key.Steps[depth] == step || Key.Steps[depth].IsEach ? this : null;
        }

        return Supply.Below(depth, step) is { } below ? this with { Supply = below, Key = Key.Then(step) } : null;
    }

    private static bool Bars(Guard guard, Supply supply) =>
        supply.Layer switch
        {
            ConfigLayer.Project => (guard & (Guard.UserOnly | Guard.TrustedOnly)) != 0,
            ConfigLayer.Environment => guard.HasFlag(Guard.UserOnly),
            _ => false,
        };

    // Null, a scalar or a list in place of a section takes away what weaker layers have in it, as does anything in
    // place of a list.
    private static ProtectedKey? Hidden(Supply supply, List<Supply> supplies, KeyPath key, Protections protections)
    {
        var depth = key.Steps.Length;
        if (supply.Node is DataScalar { IsBlank: true, Tag: null } && supply.Key.Steps.Length <= depth)
        {
            return null;
        }

        var merges = supply.Node is DataMap || supply.Key.Steps.Length > depth;
        return protections.Keys.FirstOrDefault(below =>
            Bars(below.Guard, supply)
            && below.LiesBelow(key)
            && (!merges || below.Key.Steps[depth].IsEach)
            && supplies.Exists(other => !Bars(below.Guard, other) && Gives(other, below.Key, depth))
        );
    }

    private static bool Gives(Supply supply, KeyPath key, int depth)
    {
        if (supply.Node is null)
        {
            return false;
        }

        var behind = Math.Max(supply.Key.Steps.Length, depth);
        if (behind > depth && !key.StartsWith(supply.Key))
        {
            return supply.Key.StartsWith(key);
        }

        return new KeyPath(key.Steps[behind..]).Select(supply.Node.ToValue()).Any();
    }
}

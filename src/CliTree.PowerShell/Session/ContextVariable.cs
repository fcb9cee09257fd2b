using System.Runtime.CompilerServices;

namespace CliTree.PowerShell.Session;

/// <summary>
/// <c>$CliTree</c> for one run. It is global, because an action may belong to any module; it exists while some run holds it,
/// and shows the context of whichever is taking a step.
/// </summary>
internal sealed class ContextVariable : IDisposable
{
    private const string Name = "global:CliTree";
    private static readonly ConditionalWeakTable<PSVariable, StrongBox<int>> Holders = [];

    private readonly PSVariableIntrinsics variables;
    private readonly PSVariable variable;
    private readonly ScriptContext context;
    private bool isReleased;

    public ContextVariable(EngineIntrinsics engine, CommandContext context)
    {
        this.context = new ScriptContext(context);
        variables = engine.SessionState.PSVariable;
        if (variables.Get(Name) is null)
        {
            variables.Set(Name, null);
            Holders.Add(variables.Get(Name), new StrongBox<int>());
        }

        variable = variables.Get(Name);
        Count(+1);
    }

    /// <summary>Shows this run's context, and returns what was there.</summary>
    public object? Show()
    {
        var outer = variable.Value;
        variable.Value = context;
        return outer;
    }

    public void Restore(object? outer) => variable.Value = outer;

    public void Dispose()
    {
        if (!isReleased && Count(-1) == 0)
        {
            variables.Remove(Name);
        }

        isReleased = true;
    }

    // Null for a variable of the user's own, which is put back and never removed.
    private int? Count(int change) => Holders.TryGetValue(variable, out var holders) ? holders.Value += change : null;
}

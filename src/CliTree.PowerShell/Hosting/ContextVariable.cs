using System.Runtime.CompilerServices;

namespace CliTree.PowerShell.Hosting;

/// <summary>
/// <c>$CliTree</c> for one run. It is global, because an action may belong to any module; it exists while some run
/// holds it, and shows the context of whichever is taking a step.
/// </summary>
internal sealed class ContextVariable : IDisposable
{
    private const string Name = "global:CliTree";
    private static readonly ConditionalWeakTable<PSVariable, Shared> All = [];

    private readonly PSVariableIntrinsics variables;
    private readonly PSVariable variable;
    private readonly Shared shared;
    private readonly ScriptContext context;

    public ContextVariable(EngineIntrinsics engine, CommandContext context)
    {
        this.context = new ScriptContext(context);
        variables = engine.SessionState.PSVariable;
        var isNew = variables.Get(Name) is null;
        if (isNew)
        {
            variables.Set(Name, null);
        }

        variable = variables.Get(Name);
        shared = All.GetValue(variable, own => new Shared(isNew, own.Value));
        shared.Holders.Add(this);
    }

    /// <summary>
    /// Shows this run's context, and returns the run whose context that hides. It costs nothing when it is shown
    /// already.
    /// </summary>
    public ContextVariable? Show()
    {
        var hidden = shared.Shown;
        if (hidden == this || !shared.Holders.Contains(this))
        {
            return null;
        }

        (shared.Shown, variable.Value) = (this, context);
        return hidden;
    }

    public void Dispose()
    {
        if (!shared.Holders.Remove(this) || shared.Holders.Count > 0)
        {
            return;
        }

        // A variable of the user's own gets its value back.
        All.Remove(variable);
        variable.Value = shared.Before;
        if (shared.IsOurs)
        {
            variables.Remove(Name);
        }
    }

    private sealed record Shared(bool IsOurs, object? Before)
    {
        public List<ContextVariable> Holders { get; } = [];

        public ContextVariable? Shown { get; set; }
    }
}

using System.Dynamic;
using CliTree.Configuration;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Scripts;

/// <summary>
/// <c>$CliTree.Variables</c>: each property is a persistent variable, and assigning <c>$null</c> removes it.
/// </summary>
public sealed class ScriptVariables : DynamicObject
{
    private readonly Variables variables;

    internal ScriptVariables(Variables variables) => this.variables = variables;

    /// <summary>Changes a variable in one step. The block gets the old text as <c>$_</c>, and gives the new.</summary>
    public void Update(string key, ScriptBlock change) =>
        variables.Update(key, old =>
            TextOf(change.InvokeWithContext(null, [new PSVariable("_", old)], old).LastOrDefault())
        );

    public override IEnumerable<string> GetDynamicMemberNames() => variables.OwnKeys();

    public override bool TryGetMember(GetMemberBinder binder, out object? result) =>
        TryGetIndex(null!, [binder.Name], out result);

    public override bool TrySetMember(SetMemberBinder binder, object? value) =>
        TrySetIndex(null!, [binder.Name], value);

    public override bool TryGetIndex(GetIndexBinder binder, object[] indexes, out object? result)
    {
        result = Loudly(() => variables.Get(LiveValues.Text(indexes[0])));
        return true;
    }

    public override bool TrySetIndex(SetIndexBinder binder, object[] indexes, object? value)
    {
        Loudly(() => variables[LiveValues.Text(indexes[0])] = TextOf(value));
        return true;
    }

    /// <summary>
    /// PowerShell reads a property that throws as <c>$null</c>, so a broken file would pass for an empty one. This
    /// failure ends the script.
    /// </summary>
    internal static object? Loudly(Func<object?> read)
    {
        try
        {
            return read();
        }
        catch (CliTreeException failure)
        {
            throw new MethodException(failure.Message, failure) { WasThrownFromThrowStatement = true };
        }
    }

    private static string? TextOf(object? value) =>
        LiveValues.Unwrap(value) is null ? null : LiveValues.PathOf(value) ?? LiveValues.Text(value);
}

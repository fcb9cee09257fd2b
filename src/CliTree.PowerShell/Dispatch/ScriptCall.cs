using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Scripts;

namespace CliTree.PowerShell.Dispatch;

/// <summary>The call of a script, a function or a script block.</summary>
internal static class ScriptCall
{
    /// <summary>For a target that PowerShell binds: the words as they were typed, in PowerShell's spelling.</summary>
    public static Call AsTyped(object target, Invocation invocation, PipelineHost host)
    {
        var spelling = new ParameterSpelling(invocation, host.IsLauncher);
        var items = spelling.Items();
        var flags = items.FindAll(item => item.Flag is not (null or "--"));
        var call = new Call(target) { IsMainScript = host.IsLauncher && target is string };
        ConfiguredParameters.AddTo(call, invocation, [.. flags.Select(spelling.OptionOf)], host.Input is not null);

        // As in PowerShell, a dictionary's pairs go last, and give way to a parameter that is also typed.
        foreach (var item in items.Where(item => !item.IsFromDictionary))
        {
            call.Add(item);
        }

        var typed = flags.Where(item => !item.IsFromDictionary).Select(spelling.OptionOf).OfType<Option>();
        foreach (var pair in items.Where(item => item.IsFromDictionary && !typed.Contains(spelling.OptionOf(item))))
        {
            call.Add(pair);
        }

        return call;
    }

    /// <summary>
    /// For an action: each parsed value to the parameter of its name, and the other words to <c>$args</c>.
    /// </summary>
    public static Call FromValues(ScriptAction action, Invocation invocation)
    {
        var call = new Call(action.Block);
        foreach (var (declared, value) in invocation.Declared)
        {
            if (!IsOwnDefault(declared, value, invocation) && action.ParameterFor(declared) is { } name)
            {
                call.Parameter(name, value);
            }
        }

        var implied = invocation.Command.Command.Arguments.FirstOrDefault(argument => argument.IsImplied);
        if (action.TakesArgs && implied is not null && invocation.Values.GetValueOrDefault(implied) is object[] rest)
        {
            Array.ForEach(rest, word => call.Value(word));
        }

        return call;
    }

    // The action's own default stays its own, so that $PSBoundParameters tells what was given.
    private static bool IsOwnDefault(Parameter declared, object value, Invocation invocation) =>
        declared is Option { PowerShellName: not null }
        && !invocation.WasGiven(declared)
        && (!invocation.Values.ContainsKey(declared) || declared.Type.Format(value) == declared.Default);
}

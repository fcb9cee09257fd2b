using static CliTree.PowerShell.Engine.PrivateMembers;

namespace CliTree.PowerShell.Engine;

/// <summary>The private members of a function that is running.</summary>
internal static class CallStackInternals
{
    /// <summary>Writes a result in place of all that a function has yet to write. Fallback: nothing.</summary>
    public static void ReplaceOutput(CallStackFrame function, object result)
    {
        var context = Get(function, "FunctionContext");
        var output = Field(context, "_outputPipe");
        var unread = Constructor(output?.FieldType)?.Invoke(null);
        if (unread is not null && TryCall(output!.GetValue(context), "Add", result))
        {
            output.SetValue(context, unread);
        }
    }
}

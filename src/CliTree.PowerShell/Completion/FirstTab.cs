using System.Management.Automation.Runspaces;
using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Completion;

/// <summary>
/// Answers the Tab that loads a tree's module. That one is already past the wrapper, and PowerShell took its list of
/// completers before it looked for the command.
/// </summary>
internal static class FirstTab
{
    public static void AnswerIfRunning()
    {
        List<CallStackFrame> frames = [.. Runspace.DefaultRunspace.Debugger?.GetCallStack() ?? []];
        if (!frames.Exists(frame => frame.InvocationInfo?.MyCommand?.Name == "TabExpansion2"))
        {
            return;
        }

        // The innermost has asked PowerShell. A wrapper calls it as a script block with no name.
        if (frames.Find(HasLine) is { } tab && TabHook.Complete(tab.InvocationInfo.BoundParameters) is { } answer)
        {
            CallStackInternals.ReplaceOutput(tab, answer);
        }
    }

    private static bool HasLine(CallStackFrame frame) =>
        frame.InvocationInfo?.BoundParameters is { } given
        && (given.ContainsKey("inputScript") || given.ContainsKey("positionOfCursor"));
}

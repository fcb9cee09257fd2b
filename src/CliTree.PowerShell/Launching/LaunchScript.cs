using CliTree.PowerShell.Engine;

namespace CliTree.PowerShell.Launching;

/// <summary>The variables through which Launch.ps1 and its cmdlets reach each other.</summary>
internal static class LaunchScript
{
    private const string Current = "CliTreeLaunch";
    private const string Definition = "CliTreeDefinition";
    private const string Reporter = "CliTreeReporter";
    private const string Runner = "CliTreeRunner";
    private const string Printer = "CliTreePrinter";

    public static void SetVariables(PSCmdlet start, Launch launch)
    {
        Set(start, Current, launch);
        Set(start, Definition, launch.Definition);
        Set(start, Reporter, new CmdletInfo("Out-CliTree", typeof(DefinitionReporter)));
        Set(start, Runner, launch.Runner);
        Set(start, Printer, launch.Printer);
    }

    /// <summary>An error that ended the script would make pwsh exit with 1, whatever code was set.</summary>
    public static void SkipTheRest(PSCmdlet start)
    {
        foreach (var step in new[] { Definition, Reporter, Runner, Printer })
        {
            Set(start, step, "Out-Null");
        }
    }

    public static Launch LaunchOf(PSCmdlet cmdlet) => (Launch)cmdlet.GetVariableValue(Current);

    /// <summary>A script runs in the scope of Launch.ps1, and must find it as under <c>pwsh -File</c>.</summary>
    public static void ClearScope(PSCmdlet runner)
    {
        foreach (var name in new[] { Current, Definition, Reporter, Runner, Printer })
        {
            runner.SessionState.PSVariable.Remove(name);
        }
    }

    /// <summary>Sets what pwsh ends with, both as its file and where a command line passes the code on.</summary>
    public static void SetExitCode(PSCmdlet cmdlet, int code)
    {
        cmdlet.Host.SetShouldExit(code);
        LastExitCode.Set((EngineIntrinsics)cmdlet.GetVariableValue("ExecutionContext"), code);
    }

    private static void Set(PSCmdlet cmdlet, string name, object value) =>
        cmdlet.SessionState.PSVariable.Set(new PSVariable(name, value, ScopedItemOptions.Private));
}

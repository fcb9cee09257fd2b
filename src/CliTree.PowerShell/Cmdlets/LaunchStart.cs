using CliTree.Data;
using CliTree.PowerShell.Launching;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Cmdlets;

/// <summary>What a launcher's pwsh does in place of importing the module. The loader calls it by name.</summary>
internal static class LaunchStart
{
    private const int CannotExecute = 126;

    public static void Prepare(PSCmdlet start)
    {
        if (start.SessionState.LanguageMode is var mode and not PSLanguageMode.FullLanguage)
        {
            var cause =
                $"A launcher cannot run in {mode} mode. "
                + "Use Invoke-CliTreeCommand in PowerShell, or run the script itself.";
            Refuse(start, "ConstrainedLanguage", new InvalidOperationException(cause));
            return;
        }

        try
        {
            Begin(start);
        }
        catch (Exception failure) when (failure is InvalidOperationException or IOException or ParseException)
        {
            Refuse(start, "LauncherCannotRun", failure);
        }
    }

    private static void Refuse(PSCmdlet start, string id, Exception failure)
    {
        start.WriteError(new ErrorRecord(failure, id, ErrorCategory.InvalidOperation, null));
        LaunchScript.SkipTheRest(start);
        LaunchScript.SetExitCode(start, CannotExecute);
    }

    private static void Begin(PSCmdlet start)
    {
        new ModuleLifetime().OnImport();
        new Thread(LoadYaml) { IsBackground = true }.Start();

        var engine = (EngineIntrinsics)start.GetVariableValue("ExecutionContext");
        var import = new DeferredImport(engine.InvokeCommand, typeof(RegisterCliTreeCommand));
        TreeRegistry.Of(engine).Calling += import.Now;

        var launch = new Launch { Import = import };
        AppDomain.CurrentDomain.ProcessExit += (_, _) => launch.Dispose();
        LaunchScript.SetVariables(start, launch);
    }

    // The first manifest or configuration file would be a quarter of the work, and another core can do it meanwhile.
    private static void LoadYaml()
    {
        try
        {
            YamlText.Parse("key: { key: value }", "", new Limits());
        }
        catch (Exception failure) when (failure is CliTreeException or IOException or BadImageFormatException)
        {
            // A line that needs the library meets the same failure, and reports it.
        }
    }
}

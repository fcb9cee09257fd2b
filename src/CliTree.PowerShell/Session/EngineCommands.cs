namespace CliTree.PowerShell.Session;

/// <summary>Runs one of PowerShell's own cmdlets by its class. By name it would import its whole module, which triples the cost of starting up.</summary>
internal static class EngineCommands
{
    public static void Run(string name, string qualifiedClass, params (string Name, object? Value)[] parameters)
    {
        using var shell = System.Management.Automation.PowerShell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(new CmdletInfo(name, Type.GetType(qualifiedClass, throwOnError: true))).AddParameter("ErrorAction", ActionPreference.Stop);
        foreach (var (parameter, value) in parameters)
        {
            shell.AddParameter(parameter, value);
        }

        shell.Invoke();
    }
}

using System.ComponentModel;
using System.Management.Automation;
using System.Reflection;

namespace CliTree.Loader;

/// <summary>
/// What Launch.ps1 imports in place of the module, whose manifest would add an eighth to each call of a launcher. The
/// module does not export it.
/// </summary>
[Cmdlet(VerbsLifecycle.Start, "CliTreeLaunch")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StartCliTreeLaunchCommand : PSCmdlet
{
    private const string Cmdlets = "CliTree.PowerShell";

    protected override void EndProcessing()
    {
        var cmdlets = Assembly.LoadFrom(Path.Join(PrecompiledCode.Module, Cmdlets + ".dll"));

        // That assembly uses this one, so it can only be named.
        var start = cmdlets.GetType(Cmdlets + ".Cmdlets.LaunchStart", throwOnError: true)!;
        start.GetMethod("Prepare")!.CreateDelegate<Action<PSCmdlet>>()(this);
    }
}

using System.ComponentModel;
using System.Runtime.Loader;
using CliTree.PowerShell.Cmdlets;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Session;

/// <summary>What importing and removing the module do. It is public only so that PowerShell finds it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleLifetime : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    private const string Formats = "CliTree.Formats";

    private static readonly Lazy<IsolatedContext> Libraries = new(() =>
        new IsolatedContext(Path.Join(ModuleFiles.Assemblies, "lib", Formats + ".dll"))
    );
    private static int isResolving;

    public void OnImport()
    {
        // Once for the process, and never undone: assemblies stay loaded, and another runspace may still use them.
        if (Interlocked.Exchange(ref isResolving, 1) == 0)
        {
            AssemblyLoadContext.Default.Resolving += (_, name) => name.Name == Formats ? Libraries.Value.Main : null;
        }
    }

    public void OnRemove(PSModuleInfo psModuleInfo)
    {
        // Import-Module -Force removes the module only to load it again, and the same assembly then serves on.
        if (
            TreeRegistry.Current is { } registry
            && EngineInternals.CurrentCommand(registry.Engine)?.Name != "Import-Module"
        )
        {
            registry.Trees.ToList().ForEach(tree => Registration.Remove(registry, tree));
            FormatData.Remove(registry.Engine, ColumnViews.TypePrefix);
        }
    }
}

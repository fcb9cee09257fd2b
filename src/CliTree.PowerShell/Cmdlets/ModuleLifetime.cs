using System.ComponentModel;
using System.Runtime.Loader;
using CliTree.PowerShell.Cmdlets;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;
using Microsoft.PowerShell.Commands;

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
        if (TreeRegistry.Current is { } registry && IsMeant(EngineInternals.CurrentCommand(registry.Engine)))
        {
            registry.Trees.ToList().ForEach(tree => Registration.Remove(registry, tree));
            FormatData.Remove(registry.Engine, ColumnViews.TypePrefix);
        }
    }

    // PowerShell also removes the module to load it again, and along with any module that imported it. The same
    // assembly then serves on.
    private static bool IsMeant(object? command)
    {
        if (command is not RemoveModuleCommand removal)
        {
            return command is not ImportModuleCommand;
        }

        IEnumerable<string> names =
        [
            .. removal.Name,
            .. removal.ModuleInfo.Select(module => module.Name),
            .. removal.FullyQualifiedName?.Select(module => module.Name) ?? [],
        ];
        return names.Any(name => Wildcards.Matches(name, "CliTree"));
    }
}

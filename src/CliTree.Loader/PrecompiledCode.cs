using System.Management.Automation;
using System.Runtime.Loader;

namespace CliTree.Loader;

/// <summary>
/// Loads the module's ReadyToRun assemblies, if it has them for this system and this .NET. Those would not load
/// anywhere else, so the manifest names the portable ones, and imports this first. PowerShell then finds its
/// assemblies loaded already.
/// </summary>
public sealed class PrecompiledCode : IModuleAssemblyInitializer
{
    internal static string Module => Path.GetDirectoryName(typeof(PrecompiledCode).Assembly.Location)!;

    public void OnImport()
    {
        var folder = NativeSystem.PrecompiledIn(Module);
        if (!Directory.Exists(folder))
        {
            return;
        }

        try
        {
            AssemblyLoadContext.Default.LoadFromAssemblyPath(Path.Join(folder, "CliTree.Core.dll"));
            AssemblyLoadContext.Default.LoadFromAssemblyPath(Path.Join(folder, "CliTree.PowerShell.dll"));
        }
        catch (Exception failure) when (failure is IOException or BadImageFormatException)
        {
            // The portable ones are then loaded, or PowerShell says why they cannot be.
        }
    }
}

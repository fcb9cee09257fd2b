using CliTree.Loader;

namespace CliTree.PowerShell.Engine;

/// <summary>Where the module is installed.</summary>
internal static class ModuleFiles
{
    /// <summary>The module's folder, or the one inside it that has its precompiled assemblies.</summary>
    public static string Assemblies { get; } = Path.GetDirectoryName(typeof(ModuleFiles).Assembly.Location)!;

    public static string Folder { get; } = ModuleAround(Assemblies);

    private static string ModuleAround(string assemblies)
    {
        var above = Path.GetFullPath("../../..", assemblies);
        return NativeSystem.PrecompiledIn(above) == assemblies ? above : assemblies;
    }
}

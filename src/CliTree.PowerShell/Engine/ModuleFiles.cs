namespace CliTree.PowerShell.Engine;

/// <summary>Where the module is installed.</summary>
internal static class ModuleFiles
{
    public static string Folder { get; } = Path.GetDirectoryName(typeof(ModuleFiles).Assembly.Location)!;
}

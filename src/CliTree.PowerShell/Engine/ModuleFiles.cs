using System.Runtime.InteropServices;

namespace CliTree.PowerShell.Engine;

/// <summary>Where the module is installed.</summary>
internal static class ModuleFiles
{
    public static string Folder { get; } = Path.GetDirectoryName(typeof(ModuleFiles).Assembly.Location)!;

    /// <summary>Holds what was compiled for this system alone, if the module was built on one like it.</summary>
    public static string NativeFolder =>
        Path.Join(Folder, "native", $"{SystemName}-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant());

    private static string SystemName
    {
        get
        {
            if (OperatingSystem.IsWindows())
            {
                return "win";
            }

            return OperatingSystem.IsMacOS() ? "osx" : "linux";
        }
    }
}

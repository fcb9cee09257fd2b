using System.Runtime.InteropServices;

namespace CliTree.Loader;

/// <summary>Where a module holds what was compiled for this system alone.</summary>
internal static class NativeSystem
{
    private static string System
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

    // An enum's name would cost every import some reflection.
    private static string Processor =>
        RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => "x64",
            Architecture.Arm64 => "arm64",
            var other => other.ToString().ToLowerInvariant(),
        };

    public static string FolderIn(string module) => Path.Join(module, "native", System + "-" + Processor);

    public static string PrecompiledIn(string module) => Path.Join(FolderIn(module), "net" + Environment.Version.Major);
}

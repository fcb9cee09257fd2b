using System.Runtime.InteropServices;

namespace CliTree.Processes;

/// <summary>
/// .NET turns off a Unix terminal's echo and line editing at its first read, as for a question or a progress bar, and
/// turns them on again only for a child or at exit. A process that is replaced or killed meets neither.
/// </summary>
internal static partial class TerminalMode
{
    /// <summary>Gives the terminal the mode that it came with. One that .NET has not changed is left alone.</summary>
    public static void Restore()
    {
        try
        {
            ConfigureForChild(childUsesTerminal: 1);
        }
        catch (TypeLoadException)
        {
            // The runtime keeps this call private, and may drop it. The terminal then stays as it is.
        }
    }

    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_ConfigureTerminalForChildProcess")]
    private static partial void ConfigureForChild(int childUsesTerminal);
}

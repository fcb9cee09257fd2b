namespace CliTree.Processes;

/// <summary>The value of <c>PAGER</c> or <c>BROWSER</c>, which by custom is a line for the system's shell.</summary>
internal static class UserCommand
{
    /// <summary>On Unix the arguments go beside the line and not into it, so the shell never reads them.</summary>
    public static ExternalProgram Of(string line, params string[] arguments) =>
        OperatingSystem.IsWindows()
            ? new ExternalProgram("cmd.exe", ["/d", "/c", line, .. arguments])
            : new ExternalProgram("/bin/sh", ["-c", line + " \"$@\"", "sh", .. arguments]);
}

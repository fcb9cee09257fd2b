namespace CliTree.Processes;

/// <summary>The value of <c>PAGER</c> or <c>BROWSER</c>, which by custom is a line for the system's shell.</summary>
internal static class UserCommand
{
    private const string Variable = "CLITREE_USER_COMMAND";

    /// <summary>The shell never reads the arguments as code. On Windows they must hold no double quote.</summary>
    public static ExternalProgram Of(string line, params string[] arguments)
    {
        if (!OperatingSystem.IsWindows())
        {
            return new ExternalProgram("/bin/sh", ["-c", line + " \"$@\"", "sh", .. arguments]);
        }

        // In an argument, the line's quotes would get backslashes, which cmd does not understand.
        var whole = string.Join(' ', arguments.Select(argument => $"\"{argument}\"").Prepend(line));
        return new ExternalProgram("cmd.exe", "/d", "/c", $"%{Variable}%")
        {
            Environment = new Dictionary<string, string> { [Variable] = whole },
        };
    }
}

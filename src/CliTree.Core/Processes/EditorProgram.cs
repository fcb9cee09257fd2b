namespace CliTree.Processes;

/// <summary>Runs the user's editor on the real terminal. Only VISUAL and EDITOR choose it, never a file.</summary>
internal static class EditorProgram
{
    private static string SystemEditor => OperatingSystem.IsWindows() ? "notepad" : "vi";

    /// <summary>Waits for the editor, and returns its exit code.</summary>
    public static int Open(string path, Surroundings surroundings)
    {
        var editor = surroundings.Variable("VISUAL") ?? surroundings.Variable("EDITOR") ?? SystemEditor;
        try
        {
            using var process = StartOf(editor, path).With(("CLITREE_EDITED", path)).Start(surroundings);
            process.WaitForExit();
            return process.ExitCode;
        }
        catch (CliTreeException failure)
        {
            var reason = failure.GetBaseException().Message;
            throw new CliTreeException(
                "EditorFailed",
                $"The editor '{editor}' did not start; set VISUAL or EDITOR. {reason}",
                failure
            );
        }
    }

    // As for git, the variable may hold arguments. The path reaches the shell as data, never as part of its command.
    private static ProgramStart StartOf(string editor, string path)
    {
        if (Path.IsPathRooted(editor) && File.Exists(editor))
        {
            return new ProgramStart(editor, [path]);
        }

        if (OperatingSystem.IsWindows())
        {
            return new ProgramStart("cmd.exe", []) { RawLine = $"/d /s /c \"{editor} \"%CLITREE_EDITED%\"\"" };
        }

        return new ProgramStart("/bin/sh", ["-c", editor + " \"$@\"", "sh", path]);
    }
}

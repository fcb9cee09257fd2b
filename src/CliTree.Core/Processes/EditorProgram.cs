using System.ComponentModel;
using System.Diagnostics;

namespace CliTree.Processes;

/// <summary>Runs the user's editor on the real terminal. Only VISUAL and EDITOR choose it, never a file.</summary>
internal static class EditorProgram
{
    /// <summary>Waits for the editor, and returns its exit code.</summary>
    public static int Open(string path, Surroundings surroundings)
    {
        var editor = surroundings.Variable("VISUAL")
            ?? surroundings.Variable("EDITOR")
            ?? (OperatingSystem.IsWindows() ? "notepad" : "vi");

        // As for git, the variable may hold arguments. The path reaches the shell as data, never as part of its command.
        var start =
            Path.IsPathRooted(editor) && File.Exists(editor) ? new ProcessStartInfo(editor, [path])
            : OperatingSystem.IsWindows()
                ? new ProcessStartInfo("cmd.exe", $"/d /s /c \"{editor} \"%CLITREE_EDITED%\"\"")
            : new ProcessStartInfo("/bin/sh", ["-c", editor + " \"$@\"", "sh", path]);
        start.WorkingDirectory = surroundings.CurrentDirectory;
        start.Environment.Clear();
        foreach (var (name, value) in surroundings.Variables.Append(new("CLITREE_EDITED", path)))
        {
            start.Environment[name] = value;
        }

        try
        {
            using var process = Process.Start(start)!;
            process.WaitForExit();
            return process.ExitCode;
        }
        catch (Win32Exception failure)
        {
            throw new CliTreeException(
                "EditorFailed",
                $"The editor '{editor}' did not start; set VISUAL or EDITOR. {failure.Message}",
                failure
            );
        }
    }
}

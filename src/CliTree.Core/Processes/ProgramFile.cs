using CliTree.Execution;
using CliTree.Storage;

namespace CliTree.Processes;

/// <summary>Finds the file that the system must run for a program: the program itself, or its interpreter.</summary>
internal static class ProgramFile
{
    private const int NotFound = 127;
    private const int LongestShebang = 512;

    /// <summary>The file, and the words that it needs ahead of the program's own.</summary>
    /// <exception cref="CliTreeException">The program or its interpreter is missing.</exception>
    public static FoundProgram Locate(ExternalProgram program, Surroundings surroundings, bool thorough)
    {
        var searched = WithOwnSearchPath(program, surroundings);
        return OperatingSystem.IsWindows() ? OnWindows(program, searched) : OnUnix(program, searched, thorough);
    }

    /// <summary>Windows does not read <c>#!</c> lines, so a script's interpreter is found here and started.</summary>
    public static FoundProgram OnWindows(ExternalProgram program, Surroundings surroundings)
    {
        var script = program.Path;
        var shebang = program.Shebang;
        if (shebang is null)
        {
            var found = WindowsSearch.Find(program.Path, surroundings)
                ?? throw Missing(program.Path, WindowsSearch.HowToInstall(program.Path));
            shebang = ShebangOf(found.Path);
            if (shebang is null)
            {
                return found;
            }

            script = found.Path;
        }

        var words = shebang.Real.Length > 0 ? shebang.Real : shebang.Words;

        // A #! line has the path of its author's machine, and only the name carries over.
        var name = shebang.IsImplied || IsWindowsPath(words[0]) ? words[0] : Path.GetFileName(words[0]);
        var interpreter = WindowsSearch.Find(name, surroundings)
            ?? throw Lacks(script, shebang, words[0], WindowsSearch.HowToInstall(name));

        // Scripts take $0 apart at its slashes.
        var word = WindowsSearch.IsShell(name) ? script.Replace('\\', '/') : script;
        return interpreter with
        {
            Leading = [.. interpreter.Leading, .. words.Skip(1), word],
            Variables = shebang.Variables,
        };
    }

    /// <summary>The tree that a launcher names in its second line; null for any other program.</summary>
    public static string? TreeLaunchedBy(string path) =>
        HeadOf(path).Split('\n', 3) is [_, var remark, _]
        && remark.Split(' ') is ["#" or "rem", "Runs", var tree, "from", "any", "shell.", ..]
            ? tree
            : null;

    /// <summary>The failure of a launcher that is all that a search for its command's program has found.</summary>
    public static CliTreeException OnlyLauncher(string name, string path) =>
        new("ProgramNotFound", $"The program '{name}' was not found: '{path}' is this tree's own launcher.")
        {
            ExitCode = NotFound,
        };

    private static FoundProgram OnUnix(ExternalProgram program, Surroundings surroundings, bool thorough)
    {
        if (program.Shebang is not { } shebang)
        {
            var found = ProgramSearch.Find(program.Path, surroundings)
                ?? throw CannotExecute(program.Path, surroundings);
            return new FoundProgram(found);
        }

        if (shebang.IsImplied)
        {
            var implied = ProgramSearch.Find(shebang.Interpreter, surroundings)
                ?? throw Lacks(program.Path, shebang, shebang.Interpreter);
            return new FoundProgram(implied, [.. shebang.Words.Skip(1), program.Path]);
        }

        if (!File.Exists(surroundings.FullPath(shebang.Interpreter.Replace('\0', ' '))))
        {
            throw Lacks(program.Path, shebang, shebang.Interpreter);
        }

        // In a run, env reports a missing interpreter itself.
        if (thorough && shebang.Real is [var real, ..] && ProgramSearch.Find(real, surroundings) is null)
        {
            throw Lacks(program.Path, shebang, real);
        }

        return new FoundProgram(program.Path);
    }

    private static bool IsWindowsPath(string path) => path is [_, ':', ..] && File.Exists(path);

    private static Shebang? ShebangOf(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".EXE" or ".COM" or ".CMD" or ".BAT")
        {
            return null;
        }

        return Shebang.Parse(HeadOf(path));
    }

    private static string HeadOf(string path)
    {
        try
        {
            using var file = UnlockedFile.Open(path);
            var head = new byte[LongestShebang];
            var length = RandomAccess.Read(file, head, 0);
            return TextFile.DecodeLeniently(head.AsSpan(0, length));
        }
        catch (Exception unreadable) when (unreadable is IOException or UnauthorizedAccessException)
        {
            // Starting it reports the cause.
            return "";
        }
    }

    private static Surroundings WithOwnSearchPath(ExternalProgram program, Surroundings surroundings)
    {
        var names = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
        var own = program.Environment.FirstOrDefault(variable => names.Equals(variable.Key, "PATH")).Value;
        if (own is null)
        {
            return surroundings;
        }

        var variables = new Dictionary<string, string>(surroundings.Variables, names) { ["PATH"] = own };
        return surroundings with { Variables = variables };
    }

    private static CliTreeException Lacks(string script, Shebang shebang, string interpreter, string? install = null)
    {
        var cause = $"'{script}' needs the interpreter '{interpreter}', which was not found.";
        var other = shebang.IsImplied ? "name another under 'interpreters' in clitree.yaml" : "correct the #! line";
        var message = $"{cause} {install ?? "Install it"}, or {other}.";
        return new CliTreeException("InterpreterNotFound", message) { ExitCode = NotFound };
    }

    private static CliTreeException CannotExecute(string name, Surroundings surroundings)
    {
        if (name.Contains('/') && !name.Contains('\0') && File.Exists(surroundings.FullPath(name)))
        {
            return ExecuteBit.MissingFrom(name).ToException();
        }

        return Missing(name, install: null);
    }

    private static CliTreeException Missing(string name, string? install)
    {
        var place = Path.IsPathRooted(name) ? "" : " on PATH";
        var message = $"The program '{name}' was not found{place}.";
        if (install is not null)
        {
            message += $" {install}.";
        }
        else if (name.Contains(' '))
        {
            message += " To give it arguments, write a list: [program, argument].";
        }

        return new CliTreeException("ProgramNotFound", message) { ExitCode = NotFound };
    }
}

using CliTree.Execution;

namespace CliTree.Processes;

/// <summary>Finds the file that the system must run for a program: the program itself, or its interpreter.</summary>
internal static class ProgramFile
{
    private const int NotFound = 127;

    /// <summary>The file, and the words that it needs ahead of the program's own.</summary>
    /// <exception cref="CliTreeException">The program or its interpreter is missing.</exception>
    public static (string Path, string[] Leading) Locate(
        ExternalProgram program,
        Surroundings surroundings,
        bool thorough
    )
    {
        var searched = WithOwnSearchPath(program, surroundings);
        if (program.Shebang is not { } shebang)
        {
            var found = ProgramSearch.Find(program.Path, searched) ?? throw Missing(program.Path, surroundings);
            return (found, []);
        }

        if (shebang.IsImplied)
        {
            var implied = ProgramSearch.Find(shebang.Interpreter, searched)
                ?? throw Lacks(program, shebang.Interpreter);
            return (implied, [.. shebang.Words.Skip(1), program.Path]);
        }

        // Windows does not read #! lines, so the interpreter is started by name.
        if (OperatingSystem.IsWindows() && shebang.Real is [var name, .. var arguments])
        {
            var interpreter = ProgramSearch.Find(Path.GetFileName(name), searched) ?? throw Lacks(program, name);
            return (interpreter, [.. arguments, program.Path]);
        }

        if (!File.Exists(surroundings.FullPath(shebang.Interpreter.Replace('\0', ' '))))
        {
            throw Lacks(program, shebang.Interpreter);
        }

        // In a run, env reports a missing interpreter itself.
        if (thorough && shebang.Real is [var real, ..] && ProgramSearch.Find(real, searched) is null)
        {
            throw Lacks(program, real);
        }

        return (program.Path, []);
    }

    private static Surroundings WithOwnSearchPath(ExternalProgram program, Surroundings surroundings)
    {
        if (!program.Environment.TryGetValue("PATH", out var own))
        {
            return surroundings;
        }

        var variables = new Dictionary<string, string>(surroundings.Variables) { ["PATH"] = own };
        return surroundings with { Variables = variables };
    }

    private static CliTreeException Lacks(ExternalProgram program, string interpreter)
    {
        var cause = $"'{program.Path}' needs the interpreter '{interpreter}', which was not found.";
        var cure = program.Shebang!.IsImplied
            ? "name another under 'interpreters' in clitree.yaml"
            : "correct the #! line";
        return new CliTreeException("InterpreterNotFound", $"{cause} Install it, or {cure}.") { ExitCode = NotFound };
    }

    private static CliTreeException Missing(string name, Surroundings surroundings)
    {
        if (name.Contains('/') && !name.Contains('\0') && File.Exists(surroundings.FullPath(name)))
        {
            const string Cause = "is not executable: it lacks its execute bit. Run chmod +x on it.";
            return Problem.CannotRun("NotExecutable", name, Cause).ToException();
        }

        var place = Path.IsPathRooted(name) ? "" : " on PATH";
        var advice = name.Contains(' ') ? " To give it arguments, write a list: [program, argument]." : "";
        return new CliTreeException("ProgramNotFound", $"The program '{name}' was not found{place}.{advice}")
        {
            ExitCode = NotFound,
        };
    }
}

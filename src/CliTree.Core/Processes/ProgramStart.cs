using System.ComponentModel;
using System.Diagnostics;
using CliTree.Execution;
using CliTree.Help;

namespace CliTree.Processes;

/// <summary>Exactly what to start: the file, all its arguments, and how its surroundings differ from the caller's.</summary>
internal sealed record ProgramStart(
    string Path,
    IReadOnlyList<Word> Words,
    IReadOnlyDictionary<string, string> Environment,
    string? Directory
)
{
    private const int NotFound = 127;

    /// <summary>Plans the start. <paramref name="thorough"/> also looks for the interpreter behind <c>env</c>, which otherwise reports that itself.</summary>
    /// <exception cref="CliTreeException">It could not start.</exception>
    public static ProgramStart Of(
        ExternalProgram program,
        IReadOnlyList<Word> words,
        Surroundings surroundings,
        bool thorough = false
    )
    {
        var searched = program.Environment.TryGetValue("PATH", out var own)
            ? surroundings with
            {
                Variables = new Dictionary<string, string>(surroundings.Variables) { ["PATH"] = own },
            }
            : surroundings;
        var path = program.Shebang is not null
            ? program.Path
            : ProgramSearch.Find(program.Path, searched) ?? throw Missing(program.Path, surroundings);
        List<Word> all = [.. program.Arguments.Select(argument => new Word(argument)), .. words];
        if (program.Shebang is { } shebang)
        {
            CliTreeException Lacks(string interpreter) =>
                new(
                    "InterpreterNotFound",
                    $"'{program.Path}' needs the interpreter '{interpreter}', which was not found. Install it, or correct the #! line."
                )
                {
                    ExitCode = NotFound,
                };
            if (OperatingSystem.IsWindows() && shebang.Real is [var name, .. var arguments])
            {
                all.InsertRange(0, arguments.Append(path).Select(argument => new Word(argument)));
                path = ProgramSearch.Find(System.IO.Path.GetFileName(name), searched) ?? throw Lacks(name);
            }
            else if (!File.Exists(surroundings.FullPath(shebang.Interpreter.Replace('\0', ' '))))
            {
                throw Lacks(shebang.Interpreter);
            }
            else if (thorough && shebang.Real is [var real, ..] && ProgramSearch.Find(real, searched) is null)
            {
                throw Lacks(real);
            }
        }

        var directory = program.WorkingDirectory is { } folder ? surroundings.FullPath(folder) : null;
        if (directory is not null && !System.IO.Directory.Exists(directory))
        {
            throw new CliTreeException(
                "PathNotFound",
                $"'{program.Path}' is to run in the folder '{directory}', which does not exist."
            );
        }

        return OperatingSystem.IsWindows() && UnsafeForBatch(path, all) is { } word
            ? throw new CliTreeException(
                "UnsafeArgument",
                TerminalText.Line($"cmd.exe would reinterpret the argument '{word}' to '{path}', so it was not run.")
            )
            : new ProgramStart(path, all, program.Environment, directory);
    }

    /// <summary>The first word that a batch file cannot be given literally; no quoting protects these from cmd.exe.</summary>
    public static Word? UnsafeForBatch(string path, IEnumerable<Word> words) =>
        ProgramSearch.IsBatchFile(path)
            ? words.FirstOrDefault(word => word.Text.AsSpan().IndexOfAny("&|<>^%!\"\r\n") >= 0)
            : null;

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw Problem
                .CannotRun("ProgramFailedToStart", start.FileName, $"could not be started: {failure.Message}")
                .ToException();
        }
    }

    public ProcessStartInfo ToStartInfo(Surroundings surroundings)
    {
        var start = new ProcessStartInfo(Path, Words.Select(word => word.Text))
        {
            WorkingDirectory = Directory ?? surroundings.CurrentDirectory,
            UseShellExecute = false,
        };
        start.Environment.Clear();
        foreach (var (name, value) in surroundings.Variables.Concat(Environment))
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private static CliTreeException Missing(string name, Surroundings surroundings) =>
        name.Contains('/') && !name.Contains('\0') && File.Exists(surroundings.FullPath(name))
            ? Problem
                .CannotRun("NotExecutable", name, "is not executable: it lacks its execute bit. Run chmod +x on it.")
                .ToException()
            : new(
                "ProgramNotFound",
                $"The program '{name}' was not found{(System.IO.Path.IsPathRooted(name) ? "" : " on PATH")}.{(name.Contains(' ') ? " To give it arguments, write a list: [program, argument]." : "")}"
            )
            {
                ExitCode = NotFound,
            };
}

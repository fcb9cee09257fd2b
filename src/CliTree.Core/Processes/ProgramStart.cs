using System.ComponentModel;
using System.Diagnostics;
using CliTree.Execution;
using CliTree.Help;

namespace CliTree.Processes;

/// <summary>
/// The standard streams that the starter takes as pipes. The program shares the others with this process.
/// </summary>
[Flags]
internal enum Pipes
{
    None = 0,
    Input = 1,
    Output = 2,
    Errors = 4,
    All = Input | Output | Errors,
}

/// <summary>
/// Exactly what to start: the file, all its arguments, and how its surroundings differ from the caller's.
/// </summary>
/// <param name="Path">The file that the system runs.</param>
/// <param name="Words">Its arguments.</param>
internal sealed record ProgramStart(string Path, IReadOnlyList<Word> Words)
{
    /// <summary>The variables to set, and with null those to remove.</summary>
    public IReadOnlyDictionary<string, string?> Environment { get; init; } = new Dictionary<string, string?>();

    /// <summary>The folder to start in; null for the caller's.</summary>
    public string? Directory { get; init; }

    /// <summary>For cmd.exe, which reads its line by rules of its own: the whole line, in place of the words.</summary>
    public string? RawLine { get; init; }

    /// <summary>Plans a start. When thorough, it also looks for the interpreter behind <c>env</c>.</summary>
    /// <exception cref="CliTreeException">It could not start.</exception>
    public static ProgramStart Of(
        ExternalProgram program,
        IReadOnlyList<Word> words,
        Surroundings surroundings,
        bool thorough = false
    )
    {
        if (program.Runner is { } runner)
        {
            program = RunnerSearch.Locate(program, runner, surroundings);
            words = runner.Arrange(words);
        }

        var file = ProgramFile.Locate(program, surroundings, thorough);
        var path = file.Path;
        List<Word> all = [.. file.Leading.Concat(program.Arguments).Select(argument => new Word(argument)), .. words];
        var directory = WorkingFolder(program, surroundings);
        if (OperatingSystem.IsWindows() && UnsafeForBatch(path, all) is { } word)
        {
            var cause = $"cmd.exe would reinterpret the argument '{word}' to '{path}', so it was not run.";
            throw new CliTreeException("UnsafeArgument", TerminalText.Line(cause));
        }

        var environment = program.Environment.ToDictionary(own => own.Key, string? (own) => own.Value);
        return new ProgramStart(path, all) { Environment = environment, Directory = directory }.With(file.Variables);
    }

    /// <summary>
    /// The first word that a batch file cannot be given literally; no quoting protects these from cmd.exe.
    /// </summary>
    public static Word? UnsafeForBatch(string path, IEnumerable<Word> words)
    {
        if (!ProgramSearch.IsBatchFile(path))
        {
            return null;
        }

        return words.FirstOrDefault(word => word.Text.AsSpan().IndexOfAny("&|<>^%!\"\r\n") >= 0);
    }

    /// <summary>The same start with further variables, which beat its own.</summary>
    public ProgramStart With(params IEnumerable<(string Name, string? Value)> variables)
    {
        var all = new Dictionary<string, string?>(Environment);
        foreach (var (name, value) in variables)
        {
            all[name] = value;
        }

        return this with
        {
            Environment = all,
        };
    }

    /// <summary>Starts it with the user's terminal. No other class in Core, a host or a branch starts a process.</summary>
    /// <exception cref="CliTreeException">The system refused.</exception>
    public Process Start(Surroundings surroundings, Pipes pipes = Pipes.None)
    {
        var process = StartProcess(surroundings, pipes, hasConsole: true);
        surroundings.Started?.Invoke(new RunningProcess(process), false);
        return process;
    }

    /// <summary>Starts it with all three pipes and no terminal: in a session of its own, where the system allows.</summary>
    /// <param name="surroundings">The caller's.</param>
    /// <param name="startThread">Starts the wait for its end; by default on a new thread.</param>
    /// <exception cref="CliTreeException">The system refused.</exception>
    public IRunningProgram StartDetached(Surroundings surroundings, Action<Action>? startThread = null)
    {
        IRunningProgram? program = StartSession(surroundings, startThread ?? OnNewThread);
        program ??= new RunningProcess(StartProcess(surroundings, Pipes.All, hasConsole: false));
        surroundings.Started?.Invoke(program, true);
        return program;
    }

    /// <summary>The failure for a start that the system refused.</summary>
    public CliTreeException Refused(string reason, Exception? cause = null) =>
        new("ProgramFailedToStart", $"'{Path}' could not be started: {reason}", cause) { ExitCode = 126 };

    /// <summary>Starts work that blocks, such as reading a pipe, and would starve the pool.</summary>
    public static void OnNewThread(Action work) => new Thread(work.Invoke) { IsBackground = true }.Start();

    private static string? WorkingFolder(ExternalProgram program, Surroundings surroundings)
    {
        if (program.WorkingDirectory is null)
        {
            return null;
        }

        var folder = surroundings.FullPath(program.WorkingDirectory);
        if (!System.IO.Directory.Exists(folder))
        {
            throw new CliTreeException(
                "PathNotFound",
                $"'{program.Path}' is to run in the folder '{folder}', which does not exist."
            );
        }

        return folder;
    }

    private Process StartProcess(Surroundings surroundings, Pipes pipes, bool hasConsole)
    {
        var start = RawLine is null
            ? new ProcessStartInfo(Path, Words.Select(word => word.Text))
            : new ProcessStartInfo(Path, RawLine);
        start.WorkingDirectory = Directory ?? surroundings.CurrentDirectory;
        start.RedirectStandardInput = pipes.HasFlag(Pipes.Input);
        start.RedirectStandardOutput = pipes.HasFlag(Pipes.Output);
        start.RedirectStandardError = pipes.HasFlag(Pipes.Errors);
        start.CreateNoWindow = !hasConsole;
        FillEnvironment(start.Environment, surroundings);
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw Refused(failure.Message, failure);
        }
    }

    private RunningSession? StartSession(Surroundings surroundings, Action<Action> startThread)
    {
        // As the first process of a container, .NET reaps every child, and would take the exit code.
        if (OperatingSystem.IsWindows() || System.Environment.ProcessId == 1)
        {
            return null;
        }

        var environment = new Dictionary<string, string?>();
        FillEnvironment(environment, surroundings);
        try
        {
            return SessionSpawn.Start(
                [Path, .. Words.Select(word => word.Text)],
                [.. environment.Select(variable => $"{variable.Key}={variable.Value}")],
                Directory ?? surroundings.CurrentDirectory,
                startThread
            );
        }
        catch (EntryPointNotFoundException)
        {
            // Before 2.29, glibc cannot start a program in another folder.
            return null;
        }
        catch (Win32Exception failure)
        {
            throw Refused(failure.Message, failure);
        }
    }

    private void FillEnvironment(IDictionary<string, string?> environment, Surroundings surroundings)
    {
        environment.Clear();
        foreach (var (name, value) in surroundings.Variables)
        {
            environment[name] = value;
        }

        foreach (var (name, value) in Environment)
        {
            environment.Remove(name);
            if (value is not null)
            {
                environment[name] = value;
            }
        }
    }
}

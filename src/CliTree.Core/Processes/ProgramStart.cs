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

    /// <summary>Whether it is kept from the user's terminal and console.</summary>
    public bool IsDetached { get; private init; }

    /// <summary>Whether it leads a process group, which holds even its orphaned grandchildren.</summary>
    public bool LeadsGroup { get; private init; }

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

    /// <summary>The same start with no terminal: in a session of its own, where the system has a way to that.</summary>
    public ProgramStart Detached() =>
        SessionStarter.Find() is { } starter ? DetachedBy(starter) : this with { IsDetached = true };

    public ProgramStart DetachedBy(FoundProgram starter) =>
        With(starter.Variables) with
        {
            Path = starter.Path,
            Words = [.. starter.Leading.Append(Path).Select(word => new Word(word)), .. Words],
            IsDetached = true,
            LeadsGroup = true,
        };

    /// <summary>Starts it. No other class in Core or a host is called to start a process.</summary>
    /// <exception cref="CliTreeException">The system refused.</exception>
    public Process Start(Surroundings surroundings, Pipes pipes = Pipes.None)
    {
        var start = RawLine is null
            ? new ProcessStartInfo(Path, Words.Select(word => word.Text))
            : new ProcessStartInfo(Path, RawLine);
        start.WorkingDirectory = Directory ?? surroundings.CurrentDirectory;
        start.RedirectStandardInput = pipes.HasFlag(Pipes.Input);
        start.RedirectStandardOutput = pipes.HasFlag(Pipes.Output);
        start.RedirectStandardError = pipes.HasFlag(Pipes.Errors);
        start.CreateNoWindow = IsDetached;
        FillEnvironment(start.Environment, surroundings);
        try
        {
            var process = Process.Start(start)!;
            surroundings.Started?.Invoke(process, IsDetached);
            return process;
        }
        catch (Win32Exception failure)
        {
            throw Refused(failure.Message, failure);
        }
    }

    /// <summary>Starts it with no terminal and with all three pipes, in the quickest way that there is.</summary>
    /// <exception cref="CliTreeException">The system refused.</exception>
    public IRunningProgram StartDetached(Surroundings surroundings, Action<Action> startThread)
    {
        if (!SessionSpawn.IsAvailable || surroundings.Started is not null)
        {
            var detached = Detached();
            return new RunningProcess(detached.Start(surroundings, Pipes.All), detached, relaysSignals: false);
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
        catch (Win32Exception failure)
        {
            throw Refused(failure.Message, failure);
        }
    }

    /// <summary>The failure for a start that the system refused.</summary>
    public CliTreeException Refused(string reason, Exception? cause = null) =>
        new("ProgramFailedToStart", $"'{Path}' could not be started: {reason}", cause) { ExitCode = 126 };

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

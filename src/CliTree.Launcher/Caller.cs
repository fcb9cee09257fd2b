using System.Runtime.InteropServices;
using CliTree.Processes;

namespace CliTree.Launcher;

/// <summary>What this process was started with, and the way to give all of it to another program.</summary>
internal sealed unsafe partial class Caller : IDisposable
{
    private readonly ProcessImage image = new();
    private readonly Children children = new();

    public Caller(string[] arguments)
    {
        // The request is for this call only: a command that calls the tree expects its usual output.
        Requested = Environment.GetEnvironmentVariable(LauncherLine.RequestVariable);
        if (Requested is not null || Signals.IgnoresPipe)
        {
            image.Forget([LauncherLine.RequestVariable, CallerSignals.Variable]);
        }

        Surroundings = Surroundings.OfProcess(CurrentFolder()) with { Started = children.Add };
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // .NET ignores this signal, and children would inherit that. One that is handled returns to its default.
        if (!Signals.IgnoresPipe)
        {
            _ = Libc.Handle(Libc.BrokenPipe, (nint)(delegate* unmanaged<int, void>)&PassOver);
        }

        if (Array.Exists(arguments, word => word.Contains('\uFFFD')))
        {
            KeepBytesOf(arguments);
        }
    }

    public Surroundings Surroundings { get; }

    public CallerSignals Signals => image.Signals;

    /// <summary>The form of output that the environment asks for, as written there.</summary>
    public string? Requested { get; }

    /// <summary>Runs just before the process is given away.</summary>
    public Action? Leaving { get; set; }

    /// <summary>Gives this process to a program. Windows cannot, so there it waits for the program and exits.</summary>
    /// <exception cref="CliTreeException">The program cannot be started; otherwise this never returns.</exception>
    public void Become(ProgramStart start)
    {
        Leaving?.Invoke();
        if (ProcessImage.CanBeReplaced)
        {
            image.Replace(start, currentFolder: null);
        }

        using var program = start.Start(Surroundings);
        program.WaitForExit();
        Environment.Exit(program.ExitCode);
    }

    public void Dispose() => children.Dispose();

    [UnmanagedCallersOnly]
    private static void PassOver(int signal) { }

    // A shell can stand in a folder that has been removed, and programs still start from there.
    private static string CurrentFolder()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Environment.GetEnvironmentVariable("PWD") is ['/', ..] former ? former : "/";
        }
    }

    // An argument need not be UTF-8, and .NET has already decoded it.
    private void KeepBytesOf(string[] arguments)
    {
        var originals = OperatingSystem.IsMacOS() ? MacArguments() : LinuxArguments();
        foreach (var (word, bytes) in arguments.Zip(originals.TakeLast(arguments.Length)))
        {
            image.KeepBytes(word, bytes);
        }
    }

    private static List<nint> LinuxArguments()
    {
        const string Line = "/proc/self/cmdline";
        var all = File.Exists(Line) ? File.ReadAllBytes(Line) : [];
        var kept = Marshal.AllocHGlobal(all.Length);
        Marshal.Copy(all, 0, kept, all.Length);
        return [.. Enumerable.Range(0, all.Length).Where(at => at == 0 || all[at - 1] == 0).Select(at => kept + at)];
    }

    private static List<nint> MacArguments()
    {
        var arguments = new List<nint>();
        for (var next = *ArgumentVector(); *next != 0; next++)
        {
            arguments.Add(*next);
        }

        return arguments;
    }

    [LibraryImport("libSystem.dylib", EntryPoint = "_NSGetArgv")]
    private static partial nint** ArgumentVector();
}

using System.ComponentModel;
using System.Runtime.InteropServices;
using CliTree.Execution;
using CliTree.Export;
using CliTree.Help;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;
using CliTree.Processes;

namespace CliTree.PowerShell.Launching;

/// <summary>One call of a launcher, from another shell.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Launch : IDisposable
{
    private const string Prefix = "CLITREE_LAUNCH_";

    private readonly PosixSignalRegistration interrupt;

    // It must outlast the last write, so it is kept and never disposed.
    private readonly PosixSignalRegistration? brokenPipe;
    private volatile int endingSignal;

    public Launch()
    {
        var file = Environment.GetEnvironmentVariable(Prefix + "FILE")
            ?? throw new InvalidOperationException(
                "Launch.ps1 is run by the launchers that Install-CliTreeLauncher writes."
            );

        if (CallerSignals.IsIgnoredNow(Libc.ChildEnded))
        {
            StartAnew();
        }

        var tail = File.ReadAllText(file).Split("\n" + NativeLauncherText.Divider, 2)[^1].Split('\n', 2);
        Tree = tail[0].Trim();
        Definition = ScriptBlock.Create(tail[^1]);
        FullPath = Path.GetFullPath(file);
        Image = new ProcessImage();
        Words = TakeWords();
        Encoding = new LaunchEncoding(Tree, OperatingSystem.IsWindows() && ProgramSearch.IsBatchFile(file));
        Requested = Environment.GetEnvironmentVariable(LauncherLine.RequestVariable);
        ForgetOwnVariables();
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => EndWith(Libc.Interrupt));
        brokenPipe = Image.Signals.HandlePipe();
    }

    public ScriptBlock Definition { get; }

    public CmdletInfo Runner { get; } = new("Invoke-CliTree", typeof(LaunchRun));

    /// <summary>PowerShell lets a program keep the real output only when the next command has this name.</summary>
    public CmdletInfo Printer { get; } = new("Out-Default", typeof(LaunchPrinter));

    /// <summary>It stays one when a terminating error cuts the run short.</summary>
    public int ExitCode { get; internal set; } = 1;

    internal string Tree { get; }

    internal DeferredImport? Import { get; init; }

    /// <summary>The name of the launcher, or of the link to it.</summary>
    internal string CalledAs =>
        OperatingSystem.IsWindows() ? Path.GetFileNameWithoutExtension(FullPath) : Path.GetFileName(FullPath);

    /// <summary>The launcher, or the link to it.</summary>
    internal string FullPath { get; }

    internal List<string> Words { get; }

    /// <summary>The form that the environment asks for, as written there.</summary>
    internal string? Requested { get; }

    internal LaunchEncoding Encoding { get; }

    internal OutputRequest Request { get; set; }

    internal ProcessImage Image { get; }

    /// <summary>Shows the errors and warnings of the definition. Its output would spoil the command's.</summary>
    public void Report(object?[] said)
    {
        foreach (var item in said)
        {
            if (!TryReport(item) && LiveValues.Unwrap(item) is InformationRecord written)
            {
                LaunchEncoding.WriteError(TerminalText.Block(written.ToString()));
            }
        }
    }

    public void Dispose()
    {
        interrupt.Dispose();
        GC.KeepAlive(brokenPipe);

        // pwsh would exit as if all had gone well.
        if (endingSignal != 0)
        {
            ProcessImage.DieOf(endingSignal);
        }
    }

    /// <summary>Makes the process die of a signal, once the command has cleaned up.</summary>
    internal void EndWith(int signal) => endingSignal = signal;

    /// <summary>Writes a message to standard error as a program would, with no colour. False for a result.</summary>
    internal bool TryReport(object? item)
    {
        var message = LiveValues.Unwrap(item) switch
        {
            ErrorRecord { FullyQualifiedErrorId: "NativeCommandError" or "NativeCommandErrorMessage" } line =>
                line.Exception.Message,
            ErrorRecord error => $"{Tree}: {TerminalText.Block(ErrorPlace.Of(error) + error)}",
            WarningRecord warning => $"{Tree}: warning: {TerminalText.Block(warning.Message)}",

            InformationalRecord note => $"{Tree}: {TerminalText.Block(note.Message)}",
            _ => null,
        };
        if (message is not null)
        {
            LaunchEncoding.WriteError(message);
        }

        return message is not null;
    }

    // This pwsh has seen the signal ignored, and would never learn that a child has ended.
    private static void StartAnew()
    {
        var image = new ProcessImage();
        var line = Environment.GetCommandLineArgs();
        var words = Path.GetFileName(Environment.ProcessPath) == "dotnet" ? line : line[1..];
        var start = new ProgramStart(Environment.ProcessPath!, [.. words.Select(word => new Word(word))]);
        image.Replace(start.With((CallerSignals.Variable, $"{image.Signals}")), currentFolder: null);
    }

    private List<string> TakeWords()
    {
        if (int.TryParse(Environment.GetEnvironmentVariable(Prefix + "COUNT"), out var count))
        {
            var words = new List<string>();
            for (var number = 1; number <= count; number++)
            {
                words.Add(Image.TakeWord(Prefix + number));
            }

            return words;
        }

        var fromScript = Environment
            .GetCommandLineArgs()
            .SkipWhile(word => !word.EndsWith("Launch.ps1", StringComparison.OrdinalIgnoreCase));
        return [.. fromScript.Skip(1)];
    }

    // The request is for this call only: a command that calls the tree expects its usual output.
    private void ForgetOwnVariables()
    {
        var added = Environment.GetEnvironmentVariable(Prefix + "UNSET") ?? "";
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        Image.Forget([
            .. names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)),
            .. added.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            LauncherLine.RequestVariable,
        ]);
    }
}

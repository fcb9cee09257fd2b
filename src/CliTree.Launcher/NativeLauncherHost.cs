using CliTree.Data;
using CliTree.Execution;
using CliTree.Help;
using CliTree.Launcher.Output;
using CliTree.Launcher.PowerShell;
using CliTree.Parsing;
using CliTree.Processes;

namespace CliTree.Launcher;

/// <summary>The host of a native launcher's run. A program takes over the process, and so does pwsh.</summary>
internal sealed class NativeLauncherHost(string name, Caller caller) : TerminalHost(caller.Surroundings), IDisposable
{
    private readonly List<string> heldWarnings = [];
    private TablePrinter? tables;
    private IReadOnlyList<string> columns = [];
    private ProgramRun? program;

    /// <summary>What goes ahead of each message.</summary>
    public string Name { get; set; } = name;

    public Pwsh? Pwsh { get; set; }

    /// <summary>The launcher, or the link to it that was called.</summary>
    public string? Launcher { get; init; }

    public OutputRequest Request { get; set; }

    // The caller's children have a relay of signals already.
    public override bool SharesStreams => false;

    public override int? TerminalWidth => StandardStreams.TerminalSize?.Columns;

    public override int? TerminalHeight => Console.IsInputRedirected ? null : StandardStreams.TerminalSize?.Rows;

    private LaunchEncoding Encoding => field ??= new LaunchEncoding(Name, OperatingSystem.IsWindows());

    public override void Write(object? result)
    {
        GiveHeldWarnings();
        switch (result)
        {
            case null:
                break;
            case byte[] bytes:
                StandardStreams.Write(bytes);
                break;
            case var _ when Request == OutputRequest.Json:
                WriteLine(Encoding.Portable(JsonValues.ToText(ResultValues.ToPlain(result), indented: false)));
                break;
            case var _ when result is Array || ResultValues.IsScalar(result):
                tables?.End();
                WriteLine(ResultValues.Text(result));
                break;
            default:
                tables ??= new TablePrinter(WriteLine) { Chosen = columns };
                tables.Add(result);
                break;
        }
    }

    public override void WriteError(CliTreeException failure) => Say($"{Name}: {failure.Message}");

    public override void Warn(string message) => Say($"{Name}: warning: {TerminalText.Block(message)}");

    public override void Inform(string message) => Say(TerminalText.Block(message));

    public override void Progress(string activity, int done, int total)
    {
        const string EraseLine = "\r\u001b[K";
        if (!Console.IsErrorRedirected && Surroundings.Variable("TERM") is not (null or "dumb"))
        {
            StandardStreams.WriteError(done < total ? $"{EraseLine}{TerminalText.Line(activity)}...\r" : EraseLine);
        }
    }

    /// <summary>The exit code of a run that the driver ended with this one.</summary>
    public int ExitCodeFor(int code)
    {
        // A shell stops a loop only when its child dies of the signal.
        if (program is not null && code == 128 + Libc.Interrupt)
        {
            tables?.End();
            ProcessImage.DieOf(Libc.Interrupt);
        }

        return code == 0 && program is { OutputFailed: true } ? 1 : code;
    }

    /// <summary>Holds a warning until it is clear that pwsh will not take over, and give it again.</summary>
    public void WarnLater(string message) => heldWarnings.Add(message);

    public void Dispose()
    {
        tables?.Dispose();
        GiveHeldWarnings();
    }

    internal override string? LauncherOf(CommandNode command) =>
        Launcher is null ? null : Storage.RealPaths.Of(Surroundings.FullPath(Launcher));

    internal override void Picked(IReadOnlyList<Word> words) => Pwsh?.ReplaceLastWord(words);

    internal override Route Prepare(Route route)
    {
        if (route.Node.Command.HostTarget is not null && route.Words is not [{ Text: "--help" or "-h" }, ..])
        {
            throw TakeOver(route.Node);
        }

        GiveHeldWarnings();
        var command = route.Node.Command;
        if (command is { Action: not null } or { Program.Pass: not null } && PipedLines.MayCome())
        {
            Input = PipedLines.Of(Encoding.OpenInput(), Encoding, asJson: Request == OutputRequest.Json);
        }
        else if (command is { Kind: CommandKind.Mounted, Arguments.Count: > 0 } && PipedLines.MayCome())
        {
            // The lines stay the program's, but the run must know that some may come.
            Input = [];
        }

        return route;
    }

    internal override IRunBody BodyOf(RunPlan plan)
    {
        var command = plan.Node.Command;
        if (command.Program is null)
        {
            throw TakeOver(plan.Node);
        }

        // A program reads the real standard input.
        Input = null;
        var wantsObjects = Request != OutputRequest.None || !Console.IsOutputRedirected;
        var makesObjects = command.Output is { Format: not (OutputFormat.Text or OutputFormat.Bytes) } && wantsObjects;
        if (!makesObjects && !plan.HasWorkAfter && ProcessImage.CanBeReplaced)
        {
            caller.Become(plan.Program());
        }

        columns = command.Output?.Columns ?? [];
        return program = new ProgramRun(plan, makesObjects ? command.Output : null, this);
    }

    private void WriteLine(string line) => StandardStreams.WriteLine(line, Encoding);

    private CliTreeException TakeOver(CommandNode node) => Pwsh!.TakeOver($"'{node.CommandLine}'");

    private void GiveHeldWarnings()
    {
        if (heldWarnings.Count > 0)
        {
            var warnings = heldWarnings.ToList();
            heldWarnings.Clear();
            warnings.ForEach(Warn);
        }
    }

    private void Say(string message)
    {
        GiveHeldWarnings();
        StandardStreams.WriteError(message + Environment.NewLine);
    }
}

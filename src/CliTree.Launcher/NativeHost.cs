using CliTree.Data;
using CliTree.Execution;
using CliTree.Help;
using CliTree.Launcher.Output;
using CliTree.Launcher.PowerShell;
using CliTree.Parsing;
using CliTree.Processes;

namespace CliTree.Launcher;

/// <summary>The host of a native launcher's run. A program takes over the process, and so does pwsh for its own.</summary>
internal sealed class NativeHost(string name, Caller caller) : TerminalHost(caller.Surroundings), IDisposable
{
    private readonly List<string> heldWarnings = [];
    private TablePrinter? tables;
    private IReadOnlyList<string> columns = [];
    private ProgramRun? program;

    /// <summary>What goes ahead of each message.</summary>
    public string Name { get; set; } = name;

    public Pwsh? Pwsh { get; set; }

    public OutputRequest Request { get; set; }

    /// <summary>Whether a program ended well, but its output could not be read as it declares.</summary>
    public bool OutputFailed => program is { OutputFailed: true };

    public override int? TerminalWidth => StandardStreams.TerminalSize?.Columns;

    public override int? TerminalHeight => Console.IsInputRedirected ? null : StandardStreams.TerminalSize?.Rows;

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
                StandardStreams.WriteLine(JsonValues.ToText(ResultValues.ToPlain(result), indented: false));
                break;
            case var _ when result is Array || ResultValues.IsScalar(result):
                tables?.End();
                StandardStreams.WriteLine(ResultValues.Text(result));
                break;
            default:
                tables ??= new TablePrinter(StandardStreams.WriteLine) { Chosen = columns };
                tables.Add(result);
                break;
        }
    }

    public override void WriteError(CliTreeException failure) => Say($"{Name}: {failure.Message}");

    public override void Warn(string message) => Say($"{Name}: warning: {TerminalText.Block(message)}");

    public override void Inform(string message) => Say(TerminalText.Block(message));

    /// <summary>Holds a warning until it is clear that pwsh will not take over, and give it again.</summary>
    public void WarnLater(string message) => heldWarnings.Add(message);

    public void Dispose()
    {
        tables?.Dispose();
        GiveHeldWarnings();
    }

    internal override Route Prepare(Route route)
    {
        if (route.Node.Command.HostTarget is not null && route.Words is not [{ Text: "--help" or "-h" }, ..])
        {
            throw TakeOver(route.Node);
        }

        GiveHeldWarnings();
        Input = route.Node.Command.Action is null ? null : PipedLines.Read(asJson: Request == OutputRequest.Json);
        return route;
    }

    internal override IRunBody BodyOf(RunPlan plan)
    {
        var command = plan.Node.Command;
        if (command.Program is null)
        {
            throw TakeOver(plan.Node);
        }

        var wantsObjects = Request != OutputRequest.None || !Console.IsOutputRedirected;
        var makesObjects = command.Output is { Format: not (OutputFormat.Text or OutputFormat.Bytes) } && wantsObjects;
        if (!makesObjects && !plan.HasWorkAfter && ProcessImage.CanBeReplaced)
        {
            caller.Become(plan.Program());
        }

        columns = command.Output?.Columns ?? [];
        return program = new ProgramRun(plan, makesObjects ? command.Output : null, this);
    }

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
        StandardStreams.WriteErrorLine(message);
    }
}

using CliTree.Execution;
using CliTree.Parsing;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// The host of a run that is a stage of a PowerShell pipeline. It chooses how each kind of command runs.
/// </summary>
internal class PipelineHost(EngineIntrinsics engine, InvocationInfo place, PSCmdlet? cmdlet = null)
    : PowerShellHost(engine, place, cmdlet)
{
    public ExitStatus Status { get; } = new(engine);

    public bool DotSources { get; init; }

    /// <summary>Whether the words are another shell's, and a script is to run as under <c>pwsh -File</c>.</summary>
    public virtual bool IsLauncher => false;

    /// <summary>The engine's runtime of the command that the user called.</summary>
    public object? Runtime { get; init; } = cmdlet?.CommandRuntime;

    /// <summary>The raw bytes that the program ahead in the pipeline sends.</summary>
    public ByteInlet? InputBytes { get; init; }

    /// <summary>Opens the stream that a direct call's output would go to as raw bytes, if there is one.</summary>
    public Func<Stream?>? OutputBytes { get; init; }

    /// <summary>A format that overrides the command's own.</summary>
    public OutputFormat? As { get; init; }

    internal override Route Prepare(Route route)
    {
        if (route.Node.Command.Program is null)
        {
            return route;
        }

        route = route with { Words = ProgramWords.Of(route.Words, Engine.SessionState) };
        return DriveWords.Resolved(route, Surroundings);
    }

    internal override IRunBody BodyOf(RunPlan plan)
    {
        var command = plan.Node.Command;
        if (command.HostTarget is BuiltIns.McpCommand)
        {
            return new ClientEntryBody(plan.Context!);
        }

        if (command.Program is null)
        {
            return new ScriptBody(plan, this);
        }

        if (RuleFor(command) is { Format: not OutputFormat.Text } rule)
        {
            return new ReadProgramBody(plan, rule, this);
        }

        return new ProgramBody(plan, this, command.JsonInput && As != OutputFormat.Text);
    }

    internal override string? LauncherOf(CommandNode command) => Portability.Of(command.Tree)?.Launcher(Surroundings);

    internal override void Conclude(int exitCode) => Status.Conclude(exitCode);

    internal override void Fail(CliTreeException failure)
    {
        Status.Last = failure.ExitCode;
        WriteError(failure);
    }

    /// <summary>How a program's output is read; null leaves it to PowerShell.</summary>
    protected OutputRule? RuleFor(Command command)
    {
        if (As is not { } format)
        {
            return command.Output;
        }

        // A key path and columns suit the format that they were declared for, or any if none was.
        if (command.Output is { } own && (own.Format == format || own.Format == OutputFormat.Text))
        {
            return own with { Format = format };
        }

        return new OutputRule(format).Checked();
    }
}

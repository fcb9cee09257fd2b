using System.Runtime.ExceptionServices;
using CliTree.Execution;
using CliTree.PowerShell.Dispatch;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Hosting;

/// <summary>Joins a run to PowerShell's streams. Only a cmdlet can write to them, so a run from the entry script steps an <see cref="Outlet"/> when it has something to say.</summary>
internal sealed class PowerShellHost : CommandHost, IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private PSCmdlet? cmdlet;
    private Stepper? outlet;
    private Type? lastWritten;

    public PowerShellHost(EngineIntrinsics engine, InvocationInfo place, PSCmdlet? cmdlet = null)
        : base(SurroundingsOf(engine.SessionState))
    {
        Engine = engine;
        Place = place;
        this.cmdlet = cmdlet;
        Cancellation = stop.Token;
    }

    public EngineIntrinsics Engine { get; }

    /// <summary>The user's call, which errors point at.</summary>
    public InvocationInfo Place { get; }

    /// <summary>What errors are attributed to.</summary>
    public string Name { get; init; } = "CliTree";

    public bool DotSources { get; init; }

    /// <summary>Where a direct call's output would go as raw bytes.</summary>
    public Stream? Bytes { get; init; }

    /// <summary>A format that overrides the command's own.</summary>
    public OutputFormat? As { get; init; }

    /// <summary>How the command's body ended, and the exit code that hooks were told.</summary>
    public (Outcome Outcome, int Code)? Recorded { get; private set; }

    public int ExitCodeVariable
    {
        get => LastExitCode.Get(Engine) as int? ?? 0;
        set => LastExitCode.Set(Engine, value);
    }

    public override int? TerminalWidth =>
        !Console.IsOutputRedirected
        && cmdlet is not null
        && Engine.Host.Name == "ConsoleHost"
        && EngineInternals.ReachesScreen(cmdlet.CommandRuntime, errors: false)
            ? Engine.Host.UI.RawUI.WindowSize.Width
            : null;

    public override int? TerminalHeight =>
        Console.IsInputRedirected || TerminalWidth is null ? null : Engine.Host.UI.RawUI.WindowSize.Height;

    public override bool Color =>
        base.Color
        && Engine.Host.UI.SupportsVirtualTerminal
        && PSObject
            .AsPSObject(Engine.SessionState.PSVariable.GetValue("PSStyle") ?? "")
            .Properties["OutputRendering"]
            ?.Value.ToString() != "PlainText";

    public static Surroundings SurroundingsOf(SessionState session) =>
        EnvironmentOverlay.Snapshot(session.Path.CurrentFileSystemLocation.ProviderPath);

    public void Stop() => stop.Cancel();

    public override void Write(object? result)
    {
        if (cmdlet is not null)
        {
            if (result is not (null or string) && result.GetType() != lastWritten)
            {
                ColumnViews.Declare(lastWritten = result.GetType(), Engine);
            }

            cmdlet.WriteObject(
                result is Data.DataRecord or Configuration.ConfigEntry ? new ObjectShaper(null).Shape(result) : result
            );
        }
        else
        {
            Within(_ => Write(result));
        }
    }

    internal override object? ToPlain(object value) => LiveValues.ToPlain(value);

    public override void WriteError(CliTreeException failure) =>
        Within(writer => writer.WriteError(ErrorRecords.Of(failure)));

    public override void Warn(string message) => Within(writer => writer.WriteWarning(message));

    public override void Inform(string message) => Engine.Host.UI.WriteLine(message);

    public override void Progress(string activity, int done, int total) =>
        Within(writer =>
            writer.WriteProgress(
                new ProgressRecord(activity.Length, activity, $"{done} of {total}")
                {
                    PercentComplete = (int)Math.Clamp(100L * done / Math.Max(total, 1), 0, 100),
                    RecordType = done >= total ? ProgressRecordType.Completed : ProgressRecordType.Processing,
                }
            )
        );

    public override string? Prompt(string question)
    {
        if (Console.IsInputRedirected || Engine.Host.Name != "ConsoleHost")
        {
            return null;
        }

        try
        {
            Engine.Host.UI.Write(question.EndsWith(' ') ? question : question + " ");
            return Engine.Host.UI.ReadLine();
        }
        catch (PSInvalidOperationException)
        {
            // pwsh was started with -NonInteractive.
            return null;
        }
    }

    public override bool ShouldProcess(string target, string action)
    {
        var allowed = false;
        Within(writer => allowed = writer.ShouldProcess(target, action));
        return allowed;
    }

    /// <summary>Does something while a cmdlet is running, and so can write and be stopped.</summary>
    public void Within(Action<PSCmdlet> action)
    {
        if (cmdlet is not null)
        {
            action(cmdlet);
            return;
        }

        if (outlet is null)
        {
            outlet = new Stepper(Outlet.CallFor(this), this, expectsInput: true);
            outlet.Begin();
        }

        // A failure is carried out past the cmdlet, which would wrap it.
        ExceptionDispatchInfo? failure = null;
        outlet.Process(
            (Action<PSCmdlet>)(
                writer =>
                {
                    cmdlet = writer;
                    try
                    {
                        action(writer);
                    }
                    catch (Exception thrown) when (thrown is not (PipelineStoppedException or FlowControlException))
                    {
                        failure = ExceptionDispatchInfo.Capture(thrown);
                    }
                    finally
                    {
                        cmdlet = null;
                    }
                }
            )
        );
        failure?.Throw();
    }

    /// <summary>Does something whose output goes where that of the script now running does, as when a wrapper captures or pipes the run.</summary>
    public void FromHere(Action action)
    {
        var saved = (cmdlet, outlet);
        (cmdlet, outlet) = (null, null);
        try
        {
            Within(_ => action());
        }
        finally
        {
            outlet?.Dispose();
            (cmdlet, outlet) = saved;
        }
    }

    public IRunBody BodyOf(RunPlan plan)
    {
        var command = plan.Node.Command;
        var rule =
            As is not { } format ? command.Output
            : format == command.Output?.Format || command.Output?.Format == OutputFormat.Text
                ? command.Output with
                {
                    Format = format,
                }
            : new OutputRule(format);
        return command.Program is null ? new ScriptBody(plan, this)
            : rule is null or { Format: OutputFormat.Text }
                ? new ProgramBody(plan, this, command.JsonInput && As != OutputFormat.Text)
            : new ReadProgramBody(plan, rule, this);
    }

    /// <summary>Keeps an outcome, and returns it as the exit code that hooks see.</summary>
    public int Record(Outcome outcome)
    {
        var code =
            outcome.Succeeded ? 0
            : (outcome.ExitCode ?? ExitCodeVariable) is not 0 and var given ? given
            : 1;
        Recorded = (outcome, code);
        return code;
    }

    public void Dispose() => outlet?.Dispose();

    internal override bool IsStop(Exception failure) =>
        failure is PipelineStoppedException or FlowControlException || Cancellation.IsCancellationRequested;

    internal override object? Unwrap(object? item) =>
        LiveValues.Unwrap(item) is var live && live is PSObject ? LiveValues.ToPlain(live) : live;

    internal override Word ToWord(object? item) => CallWords.Of(item);

    internal override int Execute(RunPlan plan)
    {
        using var body = BodyOf(plan);
        body.Begin();
        foreach (var item in Input ?? [])
        {
            body.Process(item);
        }

        return Record(body.End());
    }
}

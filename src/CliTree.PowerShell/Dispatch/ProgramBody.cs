using CliTree.Data;
using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.Processes;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// A program that PowerShell itself starts, so that the terminal, Ctrl+C, redirection and every preference work as in a
/// direct call.
/// </summary>
internal sealed class ProgramBody(RunPlan plan, PipelineHost host, bool jsonInput) : IRunBody
{
    private const string Stack = "CliTree";

    private readonly DecodedInput decoded = new(plan.Node, host);
    private Stepper? stepper;

    public void Begin()
    {
        var start = plan.Program();
        var call = new Call(Session.TreeRegistry.Of(host.Engine).Program(start.Path));
        foreach (var word in start.Words)
        {
            if (word.Value is ScriptBlock block)
            {
                call.Value(block);
            }
            else
            {
                call.Literal(word.Text);
            }
        }

        stepper = new Stepper(call, host, host.Input is not null);
        var program = PipelineInternals.OnlyCommand(stepper.Pipeline);
        if (host.OutputBytes?.Invoke() is { } destination)
        {
            ProgramInternals.SendBytes(program, destination);
        }

        if (host.InputBytes is not null)
        {
            ProgramInternals.ReserveInput(program);
        }

        Start(stepper, start);
        host.InputBytes?.Connect(ProgramInternals.InputOf(program));
    }

    public void Process(object? item)
    {
        decoded.Check(item);
        stepper!.Process(jsonInput ? JsonValues.ToText(LiveValues.ToPlain(item), indented: false) : item);
    }

    public int End()
    {
        host.InputBytes?.Dispose();
        stepper!.End();
        return host.Status.Record(host.Status.Last);
    }

    public void Dispose() => stepper?.Dispose();

    // The program takes its environment and folder as it starts, so the caller's are back before it prints a line.
    private void Start(Stepper starting, ProgramStart start)
    {
        var paths = host.Engine.SessionState.Path;
        if (start.Directory is not null)
        {
            paths.PushCurrentLocation(Stack);
            paths.SetLocation(WildcardPattern.Escape(start.Directory));
        }

        try
        {
            new EnvironmentOverlay(new(start.Environment)).Alone(starting.Begin);
        }
        finally
        {
            if (start.Directory is not null)
            {
                paths.PopLocation(Stack);
            }
        }
    }
}

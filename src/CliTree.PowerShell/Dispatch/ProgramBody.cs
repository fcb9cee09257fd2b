using CliTree.Data;
using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;

namespace CliTree.PowerShell.Dispatch;

/// <summary>A program that PowerShell itself starts, so that the terminal, Ctrl+C, redirection and every preference work as in a direct call.</summary>
internal sealed class ProgramBody(RunPlan plan, PipelineHost host, bool jsonInput) : IRunBody
{
    private const string Stack = "CliTree";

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

        // The program starts in Begin and takes its environment and folder then, so the caller's are back before it prints a line.
        stepper = new Stepper(call, host, host.Input is not null) { Bytes = host.Bytes };
        var paths = host.Engine.SessionState.Path;
        if (start.Directory is not null)
        {
            paths.PushCurrentLocation(Stack);
            paths.SetLocation(WildcardPattern.Escape(start.Directory));
        }

        try
        {
            new EnvironmentOverlay(new(start.Environment)).Alone(stepper.Begin);
        }
        finally
        {
            if (start.Directory is not null)
            {
                paths.PopLocation(Stack);
            }
        }
    }

    public void Process(object? item) =>
        stepper!.Process(jsonInput ? JsonValues.ToText(LiveValues.ToPlain(item), indented: false) : item);

    public int End()
    {
        stepper!.End();
        return host.Status.Record(host.Status.Last);
    }

    public void Dispose() => stepper?.Dispose();
}

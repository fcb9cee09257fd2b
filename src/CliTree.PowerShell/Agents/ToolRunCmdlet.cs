using CliTree.Execution;
using CliTree.Parsing;
using CliTree.PowerShell.Dispatch;

namespace CliTree.PowerShell.Agents;

/// <summary>A cmdlet, never exported, that runs an agent's call through the driver.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "CliTree", SupportsShouldProcess = true)]
internal sealed class ToolRunCmdlet : PSCmdlet
{
    [Parameter]
    public WorkerCall Call { get; set; } = null!;

    protected override void EndProcessing()
    {
        var engine = (EngineIntrinsics)GetVariableValue("ExecutionContext");
        using var host = new CallHost(engine, this, Call) { Name = Call.Tree.Name };
        using var run = Call.Tree.NewRun(host);
        Call.ExitCode = run.Run(Call.Line.Words);
    }

    private sealed class CallHost(EngineIntrinsics engine, PSCmdlet cmdlet, WorkerCall call)
        : PipelineHost(engine, cmdlet.MyInvocation, cmdlet)
    {
        internal override bool HasConsent => call.IsConfirmed;

        internal override bool WaitsForChildren => false;

        // PowerShell would wait for a program's children in the background.
        internal override IRunBody BodyOf(RunPlan plan) =>
            plan.Node.Command is { Program: not null } command
                ? new ReadProgramBody(plan, RuleFor(command) ?? new OutputRule(OutputFormat.Text), this)
                : base.BodyOf(plan);

        public override string? Prompt(string question) => null;

        // The words are exact already, so none is respelled as a typed one would be.
        internal override Route Prepare(Route route) => call.Line.Check(route);
    }
}

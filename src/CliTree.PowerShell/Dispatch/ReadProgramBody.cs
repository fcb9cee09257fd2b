using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Output;

namespace CliTree.PowerShell.Dispatch;

/// <summary>
/// A program whose output becomes objects. CliTree starts it, because PowerShell would hand over decoded lines and not
/// the bytes.
/// </summary>
internal sealed class ReadProgramBody(RunPlan plan, OutputRule rule, PipelineHost host) : IRunBody
{
    private readonly DecodedInput decoded = new(plan.Node, host);
    private ProgramRun? run;
    private LineFormatter? table;

    public void Begin() =>
        host.Streams.Within(cmdlet =>
        {
            var shaper = new ObjectShaper(ColumnViews.For(rule.Columns, host.Engine));
            var isOnScreen = EngineInternals.ReachesScreen(cmdlet.CommandRuntime, errors: true);
            run = new ProgramRun(plan, rule, host)
            {
                Shape = shaper.Shape,
                ErrorLine = isOnScreen ? null : line => WriteErrorLine(cmdlet, line),
            };
            run.Begin();
        });

    public void Process(object? item) =>
        host.Streams.Within(_ =>
        {
            decoded.Check(item);
            var live = LiveValues.Unwrap(item);
            if (LiveValues.IsLayout(live))
            {
                table ??= new LineFormatter(run!.Process);
                table.Add(PSObject.AsPSObject(item));
                return;
            }

            run!.Process(
                live as byte[] ?? (plan.Node.Command.JsonInput ? LiveValues.ToPlain(item) : LiveValues.Text(item))
            );
        });

    public int End()
    {
        var code = 0;
        host.Streams.Within(_ =>
        {
            table?.End();
            code = run!.End();
        });
        var preference = host.Engine.SessionState.PSVariable.GetValue("PSNativeCommandUseErrorActionPreference");
        if (code != 0 && LanguagePrimitives.IsTrue(preference))
        {
            var message = $"'{plan.Node.CommandLine}' ended with the exit code {code}.";
            host.WriteError(new CliTreeException("ProgramExitedWithNonZeroCode", message) { ExitCode = code });
        }

        return host.Status.Record(code == 0 && !run!.OutputFailed, code);
    }

    public void Dispose()
    {
        table?.Dispose();
        run?.Dispose();
    }

    private static void WriteErrorLine(PSCmdlet cmdlet, string line)
    {
        var record = new ErrorRecord(new RemoteException(line), "NativeCommandError", ErrorCategory.NotSpecified, line);
        EngineInternals.WriteProgramError(cmdlet.CommandRuntime, record);
    }
}

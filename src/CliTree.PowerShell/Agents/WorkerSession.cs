using System.Text;
using CliTree.Agents;
using CliTree.PowerShell.Engine;
using Shell = System.Management.Automation.PowerShell;

namespace CliTree.PowerShell.Agents;

/// <summary>Runs a worker's calls in its PowerShell session, each as a pipeline of its own.</summary>
internal sealed class WorkerSession(EngineIntrinsics engine, CommandTree tree)
{
    // It has no try, which would change how errors behave in the command.
    private readonly ScriptBlock pipeline = ScriptBlock.Create(
        "& $args[0] -Call $args[2] *>&1 | & $args[1] -Call $args[2]"
    );
    private readonly CmdletInfo runner = new("Invoke-CliTree", typeof(ToolRunCmdlet));
    private readonly CmdletInfo collector = new("Out-CliTree", typeof(ToolOutputCmdlet));
    private readonly SessionSnapshot start = new(engine);

    /// <summary>Whether the next call would find the session as the first did.</summary>
    public bool IsClean() => start.IsIntact();

    public int Run(ToolLine line, bool isConfirmed, IToolOutput output)
    {
        var call = new WorkerCall(tree, line, isConfirmed, output);
        using var shell = Shell.Create(RunspaceMode.CurrentRunspace);
        shell
            .AddCommand("Invoke-Command")
            .AddParameter("ScriptBlock", pipeline)
            .AddParameter("ArgumentList", new object[] { runner, collector, call });
        shell.Streams.Progress.DataAdded += (_, _) => PassOn(shell.Streams.Progress, output);
        LastExitCode.Set(engine, null);
        try
        {
            using var collecting = EngineInternals.CollectProgress(engine, shell);
            shell.Invoke();
        }
        catch (RuntimeException thrown)
        {
            output.Errors(Encoding.UTF8.GetBytes(ToolOutputCmdlet.TextOf(thrown.ErrorRecord)));
            return 1;
        }
        finally
        {
            start.Restore();
        }

        foreach (var unredirected in shell.Streams.Error)
        {
            output.Errors(Encoding.UTF8.GetBytes(ToolOutputCmdlet.TextOf(unredirected)));
        }

        return call.ExitCode;
    }

    private static void PassOn(PSDataCollection<ProgressRecord> records, IToolOutput output)
    {
        foreach (var record in records.ReadAll().Where(record => record.RecordType == ProgressRecordType.Processing))
        {
            // A bar inside another would make the percentage jump about.
            var percent = record.ParentActivityId < 0 ? record.PercentComplete : -1;
            output.Progress($"{record.Activity}: {record.StatusDescription}", percent);
        }
    }
}

using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Output;
using CliTree.PowerShell.Session;

namespace CliTree.PowerShell.Launching;

/// <summary>A cmdlet, never exported, that runs a launcher's line.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "CliTree", SupportsShouldProcess = true)]
internal sealed class LaunchRun : PSCmdlet
{
    private Action? stop;

    private Launch Launch { get; set; } = null!;

    protected override void BeginProcessing() => Launch = LaunchScript.LaunchOf(this);

    protected override void StopProcessing() => stop?.Invoke();

    protected override void EndProcessing()
    {
        LaunchScript.ClearScope(this);
        try
        {
            Launch.ExitCode = Answer((EngineIntrinsics)GetVariableValue("ExecutionContext"));
        }
        catch (CliTreeException beforeTheRun)
        {
            WriteError(ErrorRecords.Of(beforeTheRun));
            Launch.ExitCode = beforeTheRun.ExitCode;
        }
        catch (RuntimeException thrown) when (thrown is not PipelineStoppedException)
        {
            var hasOwnRecord = thrown.ErrorRecord.Exception is not ParentContainsErrorRecordException;
            Launch.TryReport(hasOwnRecord ? thrown.ErrorRecord : new ErrorRecord(thrown, "", default, null));
        }
        finally
        {
            LaunchScript.SetExitCode(this, Launch.ExitCode);
        }
    }

    private int Answer(EngineIntrinsics engine)
    {
        var tree = TreeRegistry.Of(engine).Get(Launch.Tree);
        var surroundings = PowerShellHost.SurroundingsOf(SessionState);
        var line = LauncherLine.Read(tree, Launch.CalledAs, Launch.Words, Launch.Requested, surroundings);
        if (line.Candidates is not null)
        {
            WriteObject(line.Candidates, enumerateCollection: true);
            return 0;
        }

        Launch.Request = line.Request;
        var wantsObjects = line.Request != OutputRequest.None || !Console.IsOutputRedirected;
        using var host = new ScriptLauncherHost(engine, this, Launch)
        {
            Name = tree.Name,
            As = wantsObjects ? null : OutputFormat.Text,
        };
        stop = host.Stop;
        using var run = tree.NewRun(host);
        return run.Run(line.Words);
    }
}

using CliTree.BuiltIns;
using CliTree.Execution;
using CliTree.Parsing;
using CliTree.PowerShell.Agents;
using CliTree.PowerShell.Dispatch;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.PowerShell.Launching;

/// <summary>
/// The host of a launcher's run. Where nothing is left to do after a program, it takes over the process.
/// </summary>
internal sealed class ScriptLauncherHost(EngineIntrinsics engine, PSCmdlet cmdlet, Launch launch)
    : PipelineHost(engine, cmdlet.MyInvocation, cmdlet)
{
    public override bool IsLauncher => true;

    internal override bool RelaysSignals => true;

    // Standard output is the command's, and may be another program's input.
    public override void Inform(string message) => Console.Error.WriteLine(message);

    internal override string LauncherOf(CommandNode command) => RealPaths.Of(launch.FullPath);

    internal override Route Prepare(Route route)
    {
        // The server's standard input is the protocol's.
        if (route.Node.Command.HostTarget is McpCommand)
        {
            return route;
        }

        Input = StandardInput.For(route, launch.Encoding, asJson: launch.Request == OutputRequest.Json);
        return route;
    }

    internal override IRunBody BodyOf(RunPlan plan)
    {
        var command = plan.Node.Command;
        if (command.HostTarget is McpCommand)
        {
            launch.Import?.Now();
            return new McpBody(plan.Context!, this, launch.FullPath);
        }

        if (command.Program is null)
        {
            launch.Import?.BeforeRunning(plan.Node);
            Status.ForgivesErrors = command.Kind == CommandKind.PowerShell;
            return base.BodyOf(plan);
        }

        // A program reads the real standard input.
        Input = null;
        var makesObjects = RuleFor(command) is { Format: not (OutputFormat.Text or OutputFormat.Bytes) };
        if (ProcessImage.CanBeReplaced && !plan.HasWorkAfter && !makesObjects)
        {
            var start = plan.Program();
            RemoveHostSocket();
            launch.Image.Replace(start, Engine.SessionState.Path.CurrentFileSystemLocation.ProviderPath);
        }

        return base.BodyOf(plan);
    }

    // Before 7.6, pwsh always has a socket for Enter-PSHostProcess, and removes it only when it exits.
    private static void RemoveHostSocket()
    {
        var folder = Path.GetTempPath();
        if (typeof(PSObject).Assembly.GetName().Version >= new Version(7, 6) || !Directory.Exists(folder))
        {
            return;
        }

        foreach (var socket in Directory.GetFiles(folder, $"CoreFxPipe_PSHost.*.{Environment.ProcessId}.None.*"))
        {
            _ = Libc.Unlink(socket);
        }
    }
}

using System.Runtime.InteropServices;
using CliTree.Agents;
using CliTree.BuiltIns;
using CliTree.Execution;
using CliTree.PowerShell.Engine;
using CliTree.PowerShell.Hosting;
using CliTree.PowerShell.Session;
using CliTree.Processes;
using CliTree.Storage;

namespace CliTree.PowerShell.Agents;

/// <summary>The built-in <c>mcp</c>, as a launcher runs it: a server, one of its workers, or the entry for a client.</summary>
internal sealed class McpBody(CommandContext context, PowerShellHost host, string launcher) : IRunBody
{
    private CommandNode Root => context.Command.Lineage[0];

    public void Begin() { }

    public void Process(object? item) { }

    public int End()
    {
        if (context.Get(McpCommand.PrintConfig))
        {
            host.Write(ClientEntry.Of(context, launcher, McpCommand.IsForVsCode(context)));
        }
        else if (context.Get(McpCommand.Worker))
        {
            var session = new WorkerSession(host.Engine, Root.Tree);
            WorkerLoop.Run(Root, session.Run, session.IsClean);
        }
        else
        {
            Serve();
        }

        return 0;
    }

    public void Dispose() { }

    private static IToolProtocol LoadProtocol()
    {
        var library = new IsolatedContext(Path.Join(ModuleFiles.Folder, "mcp", "CliTree.Mcp.dll")).Main;
        return (IToolProtocol)
            Activator.CreateInstance(library.GetType("CliTree.Mcp.McpProtocol", throwOnError: true)!)!;
    }

    private void Serve()
    {
        if (!Console.IsInputRedirected)
        {
            throw new UsageException(
                $"'{context.Command.CommandLine}' is for a client to start. Add --print-config to see its entry."
            );
        }

        foreach (var pattern in new ToolCatalog(Root.Inquiry.ForTools().Root()).Unused())
        {
            host.Warn($"'{pattern}' chooses no command for agents.");
        }

        // The calls lead process groups of their own, so a signal must end them before it ends this process.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(host.Cancellation);
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }

        using var terminated = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hungUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);

        // A link's name could stand for a command.
        var program = new ExternalProgram(RealPaths.Of(launcher), McpCommand.Name, McpCommand.Worker.ToString());
        using var server = new ToolServer(Root, ProgramStart.Of(program, [], context.Surroundings), Root.Tree.NewRun);
        var streams = ProtocolStreams.Take();
        server.Serve(LoadProtocol(), streams, stop.Token);
        GC.KeepAlive(streams);
    }
}

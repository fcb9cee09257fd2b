using CliTree.Agents;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace CliTree.Mcp;

/// <summary>Speaks MCP on a pair of streams, for a tree's tools.</summary>
internal sealed class McpProtocol : IToolProtocol
{
    public async Task Serve(ToolServer server, Stream input, Stream output, CancellationToken stop)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var tools = new McpTools(server, ending.Token);
        var options = new McpServerOptions
        {
            ServerInfo = new Implementation { Name = server.Name, Version = server.Version },
            ServerInstructions = server.Instructions,
            ToolCollection = tools.Changes,
            Handlers = { ListToolsHandler = tools.List, CallToolHandler = tools.Call },
        };

        // The SDK would wait for the calls of a client that has gone, so the end of its input is watched for here.
        var transport = new StreamServerTransport(input, output, server.Name);
        var session = McpServer.Create(transport, options).RunAsync(ending.Token);
        var watching = tools.Watch();
        await Task.WhenAny(session, transport.MessageReader.Completion);
        await ending.CancelAsync();
        await Task.WhenAny(Task.WhenAll(session, watching));
        await tools.Drain();
    }
}

using CliTree.Data;
using CliTree.Execution;
using CliTree.Processes;

namespace CliTree.Agents;

/// <summary>A tree as tools: what there is, and what a call gives. It knows nothing of the wire.</summary>
internal sealed class ToolServer : IDisposable
{
    private readonly Inquiry opening;
    private readonly TreeThread treeThread = new();
    private readonly Func<CommandHost, LineRun> newRun;
    private readonly WorkerPool workers;

    // The paths behind the names that were listed last; null while the three tools of the index stand in.
    private Dictionary<string, IReadOnlyList<string>>? paths = [];

    /// <param name="root">The tree's root.</param>
    /// <param name="worker">Starts a process that answers as <see cref="WorkerChannel"/> describes.</param>
    /// <param name="newRun">Makes a run of the tree.</param>
    public ToolServer(CommandNode root, ProgramStart worker, Func<CommandHost, LineRun> newRun)
    {
        this.newRun = newRun;
        opening = root.Inquiry;
        workers = new WorkerPool(worker, opening.Surroundings, opening.Threads);
        Name = root.TreeName;
        Version = root.Command.Version ?? "0.0.0";
        Instructions = new Help.Placeholders(root, isForOthers: true).Line(root.Command.Summary);
    }

    public string Name { get; }

    public string Version { get; }

    public string? Instructions { get; }

    /// <summary>Serves one client on the calling thread, and returns when no call is left running.</summary>
    public void Serve(IToolProtocol protocol, ProtocolStreams streams, CancellationToken stop)
    {
        var serving = Task.Run(() => protocol.Serve(this, streams.Input, streams.Output, stop), CancellationToken.None);
        treeThread.WorkUntil(serving);
        serving.GetAwaiter().GetResult();
    }

    /// <summary>The tools, as the tree is now.</summary>
    public Task<ToolCard[]> List() => treeThread.Do(Cards);

    /// <summary>Null when there is no tool of that name.</summary>
    /// <param name="name">The tool.</param>
    /// <param name="inputJson">A JSON object.</param>
    /// <param name="caller">The client.</param>
    public async Task<ToolResult?> Call(string name, string inputJson, IToolCaller caller)
    {
        try
        {
            var input = (DataRecord)ToolJson.Parse(inputJson)!;
            var (answer, call) = await treeThread.Do(() => Identify(name, input)).ConfigureAwait(false);
            return call is null ? answer : await call.Run(caller, treeThread, newRun, workers).ConfigureAwait(false);
        }
        catch (CliTreeException refusal)
        {
            return ToolResult.Refused(refusal);
        }
    }

    public void Dispose()
    {
        workers.Dispose();
        treeThread.Dispose();
    }

    private ToolCatalog Catalog() => new(opening.ForTools().Root());

    private ToolCard[] Cards()
    {
        var nodes = Catalog().All().Take(ToolIndex.MostTools + 1).ToList();
        if (nodes.Count > ToolIndex.MostTools)
        {
            paths = null;
            return ToolIndex.Cards(Name);
        }

        var named = ToolNames.Of(nodes);
        paths = named.ToDictionary(tool => tool.Name, tool => tool.Node.Path);
        return [.. named.Select(tool => ToolCard.Of(tool.Name, tool.Node))];
    }

    // Gives an answer that needs no run, or the call to run, or neither for an unknown name.
    private (ToolResult? Answer, ToolCall? Call) Identify(string name, DataRecord input)
    {
        // A client may call a tool that it has not listed, or that is newer than its list.
        if (paths?.ContainsKey(name) == false)
        {
            Cards();
        }

        var catalog = Catalog();
        if (paths is not null)
        {
            var node = paths.TryGetValue(name, out var path) ? catalog.Find(path) : null;
            return (null, node is null ? null : new ToolCall(node, input));
        }

        return name switch
        {
            ToolIndex.SearchName => (ToolIndex.Search(catalog, input), null),
            ToolIndex.DescribeName => (ToolIndex.Describe(ToolIndex.CommandIn(catalog, input)), null),
            ToolIndex.RunName => (
                null,
                new ToolCall(ToolIndex.CommandIn(catalog, input), ToolIndex.ArgumentsIn(input))
            ),
            _ => (null, null),
        };
    }
}

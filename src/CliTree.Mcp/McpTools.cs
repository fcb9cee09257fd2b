using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using CliTree.Agents;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace CliTree.Mcp;

/// <summary>Answers a client's requests about tools, and tells it when they have changed.</summary>
internal sealed class McpTools(ToolServer server, CancellationToken ending)
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(1);

    private readonly ConcurrentDictionary<Task, bool> running = [];
    private volatile ToolCard[]? listed;

    /// <summary>It holds no tools. The SDK turns its event into the notification of either protocol revision.</summary>
    public ChangeSignal Changes { get; } = [];

    public async ValueTask<ListToolsResult> List(RequestContext<ListToolsRequestParams> request, CancellationToken _)
    {
        if (request.Params?.Cursor is { Length: > 0 })
        {
            throw new McpProtocolException("Invalid cursor: the list has one page.", McpErrorCode.InvalidParams);
        }

        try
        {
            var cards = await server.List();
            listed = cards;
            return new ListToolsResult { Tools = Array.ConvertAll(cards, ToTool) };
        }
        catch (CliTreeException failure)
        {
            throw new McpProtocolException(failure.Message, McpErrorCode.InternalError);
        }
    }

    public async ValueTask<CallToolResult> Call(
        RequestContext<CallToolRequestParams> request,
        CancellationToken cancelled
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancelled, ending);
        var name = request.Params.Name;
        var call = server.Call(name, InputOf(request.Params), new McpCaller(request, stop.Token));
        running[call] = true;
        try
        {
            var result = await call
                ?? throw new McpProtocolException($"Unknown tool: '{name}'", McpErrorCode.InvalidParams);
            return new CallToolResult
            {
                Content = [.. result.Texts.Select(text => new TextContentBlock { Text = text })],
                StructuredContent = result.Structured is null ? null : ElementOf(result.Structured),
                IsError = result.IsError,
            };
        }
        finally
        {
            running.TryRemove(call, out _);
        }
    }

    /// <summary>Looks at the tree now and then, until the session ends.</summary>
    public async Task Watch()
    {
        using var timer = new PeriodicTimer(WatchInterval);
        while (await timer.WaitForNextTickAsync(ending))
        {
            if (listed is { } known && await TryList() is { } now && !now.SequenceEqual(known))
            {
                listed = now;
                Changes.Raise();
            }
        }
    }

    /// <summary>Waits until every call has ended its processes, however it ends.</summary>
    public Task Drain() => Task.WhenAny(Task.WhenAll(running.Keys));

    private static Tool ToTool(ToolCard card)
    {
        var tool = new Tool
        {
            Name = card.Name,
            Title = card.Title,
            Description = card.Description,
            InputSchema = ElementOf(card.InputSchema),
        };

        // With no word from the author there is no hint, and a client assumes the worst.
        if (card.IsReadOnly || card.IsDestructive)
        {
            tool.Annotations = new ToolAnnotations
            {
                ReadOnlyHint = card.IsReadOnly,
                DestructiveHint = card.IsDestructive,
            };
        }

        return tool;
    }

    private static JsonElement ElementOf(string json) =>
        JsonElement.Parse(json, new JsonDocumentOptions { MaxDepth = 512 });

    private static string InputOf(CallToolRequestParams call)
    {
        var pairs = (call.Arguments ?? new Dictionary<string, JsonElement>()).Select(pair =>
            $"{JsonValue.Create(pair.Key).ToJsonString()}:{pair.Value.GetRawText()}"
        );
        return $"{{{string.Join(',', pairs)}}}";
    }

    // A tree that is broken for the moment is reported when the client next asks.
    private async Task<ToolCard[]?> TryList()
    {
        try
        {
            return await server.List();
        }
        catch (CliTreeException)
        {
            return null;
        }
    }

    internal sealed class ChangeSignal : McpServerPrimitiveCollection<McpServerTool>
    {
        public void Raise() => RaiseChanged();
    }
}

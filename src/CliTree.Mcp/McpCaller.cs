using System.Diagnostics;
using System.Text.Json;
using CliTree.Agents;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace CliTree.Mcp;

/// <summary>The client behind one request.</summary>
internal sealed class McpCaller(RequestContext<CallToolRequestParams> request, CancellationToken cancellation)
    : IToolCaller
{
    // The protocol wants progress to rise with every notification, also where a script's percentage does not.
    private const float SmallStep = 0.01f;
    private const int Whole = 100;
    private const string Field = "confirm";

    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(100);

    private float reported = -SmallStep;
    private long reportedAt;

    public CancellationToken Cancellation => cancellation;

    public async Task<bool?> Ask(string question)
    {
        // A client that names neither kind of elicitation has forms.
        if (request.Server.ClientCapabilities?.Elicitation is null or { Form: null, Url: not null })
        {
            return null;
        }

        try
        {
            // A client may accept a form with no required field by itself.
            var form = new ElicitRequestParams
            {
                Message = question,
                RequestedSchema = new() { Required = [Field] },
            };
            form.RequestedSchema.Properties[Field] = new ElicitRequestParams.BooleanSchema { Title = "Run it" };
            var answer = await request.Server.ElicitAsync(form, cancellation);
            return answer is { IsAccepted: true, Content: { } fields }
                && fields.TryGetValue(Field, out var value)
                && value.ValueKind == JsonValueKind.True;
        }
        catch (Exception failure) when (failure is McpException or InvalidOperationException)
        {
            return null;
        }
    }

    public void Progress(string message, int percent)
    {
        var hasRisen = percent > reported;
        if (
            request.Params.ProgressToken is not { } token
            || (!hasRisen && Stopwatch.GetElapsedTime(reportedAt) < ShortestPause)
        )
        {
            return;
        }

        reported = hasRisen ? percent : reported + SmallStep;
        reportedAt = Stopwatch.GetTimestamp();
        var progress = new ProgressNotificationValue
        {
            Progress = reported,
            Total = percent >= 0 && reported <= Whole ? Whole : null,
            Message = message,
        };

        // Waiting keeps it ahead of the result. A failure means that the client has gone, which ends the call anyway.
        Task.WaitAny(request.Server.NotifyProgressAsync(token, progress, cancellationToken: cancellation));
    }
}

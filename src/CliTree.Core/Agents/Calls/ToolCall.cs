using System.Globalization;
using CliTree.Data;
using CliTree.Execution;

namespace CliTree.Agents;

/// <summary>One call of one command: its question, its run within the limits, and its result.</summary>
internal sealed class ToolCall
{
    private readonly ToolLine line;
    private readonly DataRecord input;
    private readonly string? question;
    private readonly bool needsWorker;

    /// <summary>Reads the input. It is made on the tree's thread.</summary>
    /// <exception cref="CliTreeException">The input does not fit the command.</exception>
    public ToolCall(CommandNode node, DataRecord input)
    {
        this.input = input;
        line = new ToolLine(node, input);
        question = CommandQuestion.QuestionFor(node);
        needsWorker = node.Command.Program is null || node.Command.Action is not null || HasHooks(node);

        // Nobody should be asked about a line that would then be refused.
        if (question is not null)
        {
            RunPlan.Bind(line.Check(Parsing.Route.Find(node.Lineage[0], line.Words)), input: null);
        }
    }

    private Limits Limits => line.Node.TreeOptions.Limits;

    /// <exception cref="CliTreeException">The user did not agree, or could not be asked.</exception>
    public async Task<ToolResult> Run(
        IToolCaller caller,
        TreeThread treeThread,
        Func<CommandHost, LineRun> newRun,
        WorkerPool workers
    )
    {
        await Confirm(caller).ConfigureAwait(false);

        var output = new ToolOutput(Limits.ToolBytes, caller.Progress);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(caller.Cancellation);
        stop.CancelAfter(Limits.ToolTime);
        int? exitCode = null;
        try
        {
            var request = new WorkerRequest(line.Node.Path, input, IsConfirmed: question is not null);
            var running = needsWorker
                ? workers.Run(request, output, stop.Token)
                : RunProgram(treeThread, newRun, output, stop.Token);
            exitCode = await running.ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // Either the client has cancelled or the time is up, which is told apart below.
        }

        caller.Cancellation.ThrowIfCancellationRequested();
        if (exitCode is null)
        {
            var seconds = Limits.ToolTime.TotalSeconds.ToString("0.###", CultureInfo.InvariantCulture);
            return output.ToResult(
                null,
                $"'{line.Node.CommandLine}' was ended at the limit of {seconds} s (ToolTime)."
            );
        }

        var failure = exitCode == 0 ? null : $"'{line.Node.CommandLine}' failed with the exit code {exitCode}.";
        return output.ToResult(exitCode, failure);
    }

    // A hook is somebody's code, which could write to the console, change the environment or never end.
    private static bool HasHooks(CommandNode node)
    {
        if (node.TreeOptions.Hooks is not { Identified: null, Around: null, Error: null })
        {
            return true;
        }

        return node.Lineage.Any(step => step.Command is not { Initialize: null, Before: null, After: null });
    }

    private async Task Confirm(IToolCaller caller)
    {
        if (question is null)
        {
            return;
        }

        var answer = await caller.Ask($"{question}\n\n{Help.TerminalText.Line(line.ToString())}").ConfigureAwait(false);
        if (answer is null)
        {
            throw new CliTreeException(
                "NotConfirmed",
                $"'{line.Node.CommandLine}' was not run. It needs the user's answer to \"{question}\", "
                    + "and this client cannot ask. The user can run it in a terminal."
            );
        }

        if (answer is false)
        {
            throw new CliTreeException(
                "NotConfirmed",
                $"'{line.Node.CommandLine}' was not run: the user did not agree."
            );
        }
    }

    private async Task<int> RunProgram(
        TreeThread treeThread,
        Func<CommandHost, LineRun> newRun,
        ToolOutput output,
        CancellationToken stop
    )
    {
        var host = new ToolHost(line, output) { Cancellation = stop, IsConfirmed = question is not null };
        using var run = newRun(host);
        await treeThread.Do(() => run.Begin(line.Words)).ConfigureAwait(false);

        var exitCode = await line.Node.Inquiry.Threads.Run(run.End).ConfigureAwait(false);
        stop.ThrowIfCancellationRequested();
        return exitCode == 0 && host.HasFailed ? 1 : exitCode;
    }
}

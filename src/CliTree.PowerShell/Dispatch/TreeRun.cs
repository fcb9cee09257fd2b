using CliTree.Execution;
using CliTree.Parsing;
using CliTree.PowerShell.Hosting;

namespace CliTree.PowerShell.Dispatch;

/// <summary>One line, run as a stage of a PowerShell pipeline. Input streams to the command unless something needs all of it first.</summary>
internal sealed class TreeRun(CommandTree tree, PowerShellHost host, bool expectsInput) : IDisposable
{
    private readonly List<object?> gathered = [];
    private Route? route;
    private RunPlan? plan;
    private IRunBody? body;
    private bool isOver;

    public bool Succeeded { get; private set; }

    public void Begin(IReadOnlyList<Word> words) =>
        Attempt(() =>
        {
            host.Input = expectsInput ? gathered : null;
            route = Runner.Identify(tree, words, host);
            var command = route.Node.Command;
            route = command.Program is null
                ? route
                : route with
                {
                    Words = ProgramWords.Of(route.Words, host.Engine.SessionState),
                };
            if (expectsInput && command.Arguments.Any(argument => argument.OrInput))
            {
                return;
            }

            plan = RunPlan.For(route, host);
            if (plan.Context is not null && command.Action is null && tree.Options.Hooks.Around is null)
            {
                plan.Lifecycle.Step(() =>
                {
                    plan.Lifecycle.Enter();
                    body = host.BodyOf(plan);
                    body.Begin();
                });
            }
        });

    public void Process(object? item)
    {
        if (!expectsInput || isOver)
        {
            return;
        }

        if (body is null)
        {
            gathered.Add(item);
            return;
        }

        // Written out rather than through Attempt and Step, which would allocate for every object.
        try
        {
            body.Process(item);
        }
        catch (Exception failure) when (!host.IsStop(failure))
        {
            Attempt(() =>
                plan!.Lifecycle.Step(() => System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure))
            );
        }
    }

    public void End() =>
        Attempt(() =>
        {
            if (body is not null)
            {
                plan!.Lifecycle.Step(() =>
                {
                    plan.Context!.ExitCode = host.Record(body.End());
                    plan.Lifecycle.Leave(null);
                });
                Finish(plan.Context!.ExitCode);
                return;
            }

            var code = 0;
            plan ??= RunPlan.For(route!, host);
            host.Within(_ => code = Runner.Execute(plan, host));
            Finish(code);
        });

    public void Dispose()
    {
        using (host)
        {
            body?.Dispose();

            // After hooks that are still owed: the run was stopped, by Ctrl+C or by a later command that has had enough.
            if (plan?.Context is not null && !isOver)
            {
                plan.Lifecycle.Leave(new OperationCanceledException());
            }
        }
    }

    // The command's own outcome stands unless a hook has changed the exit code.
    private void Finish(int code)
    {
        var outcome = host.Recorded is { } own && own.Code == code ? own.Outcome : Outcome.Of(code);
        (isOver, Succeeded) = (true, outcome.Succeeded);
        if (outcome.ExitCode is { } exitCode)
        {
            host.ExitCodeVariable = exitCode;
        }
    }

    private void Attempt(Action step)
    {
        if (isOver)
        {
            return;
        }

        try
        {
            step();
        }
        catch (CliTreeException failure)
        {
            (isOver, host.ExitCodeVariable) = (true, failure.ExitCode);
            host.WriteError(failure);
        }
        catch (OperationCanceledException) when (host.Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}

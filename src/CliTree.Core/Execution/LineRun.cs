using System.Runtime.ExceptionServices;
using CliTree.Parsing;
using CliTree.Sharing;

namespace CliTree.Execution;

/// <summary>
/// The one driver of a run: it takes a line from words to an exit code, orders the hooks and reports failures.
/// Input streams to the command unless something needs all of it first. A host either sets
/// <see cref="CommandHost.Input"/> and calls <see cref="Run"/>, or takes the steps itself and pushes each item.
/// </summary>
/// <param name="inquiry">An inquiry whose purpose is to run, and whose onlooker is the host.</param>
/// <param name="host">The streams, and the way to run a body.</param>
internal sealed class LineRun(Inquiry inquiry, CommandHost host) : IDisposable
{
    private List<object?>? pushed;
    private Route? route;
    private RunPlan? plan;
    private Lifecycle? lifecycle;
    private IRunBody? body;
    private bool isAgreed;

    /// <summary>Null until the run is over.</summary>
    public int? ExitCode { get; private set; }

    /// <summary>Runs a line from start to end.</summary>
    public int Run(IReadOnlyList<Word> words)
    {
        Begin(words);
        return End();
    }

    /// <summary>Says, ahead of <see cref="Begin"/>, that items will come through <see cref="Process"/>.</summary>
    public void ExpectInput()
    {
        pushed = [];
        host.Input = pushed;
    }

    public void Begin(IReadOnlyList<Word> words) =>
        Attempt(() =>
        {
            if (Picker.For(words, inquiry) is { } picker)
            {
                words = picker.Pick(host);
                if (picker.ExitCode is { } code)
                {
                    ExitCode = code;
                    host.Conclude(code);
                    return;
                }
            }

            route = host.Prepare(TakeConsent(Identify(words)));
            if (pushed is not null && route.Node.Command.Arguments.Any(argument => argument.OrInput))
            {
                // The input is the argument's value, so the line cannot be checked yet.
                return;
            }

            Plan();
            if (plan is { TakesInputAsItComes: true })
            {
                StartCommand();
            }
        });

    public void Process(object? item)
    {
        if (pushed is null || ExitCode is not null)
        {
            return;
        }

        if (body is null)
        {
            pushed.Add(item);
            return;
        }

        // Written out rather than through Attempt and Step, which would allocate for every object.
        try
        {
            body.Process(item);
        }
        catch (Exception failure) when (!host.IsStop(failure))
        {
            Fail(failure);
        }
    }

    public int End()
    {
        Attempt(() =>
        {
            var code = body is null ? RunWhole() : FinishCommand();
            ExitCode = code;
            host.Conclude(code);
        });
        return ExitCode!.Value;
    }

    public void Dispose()
    {
        body?.Dispose();

        // After hooks are still owed when the run was stopped: by Ctrl+C, or by a later command that has had enough.
        if (ExitCode is null)
        {
            lifecycle?.Leave(new OperationCanceledException());
        }
    }

    // The tree's hook gets one chance to supply a missing command.
    private Route Identify(IReadOnlyList<Word> words)
    {
        var found = FindRoute(words);
        if (found.Unknown is { } word && inquiry.Options.Hooks.NotFound is { } notFound)
        {
            notFound(found.Node, word);
            _ = inquiry.TakeProblems();
            found = FindRoute(words);
        }

        return found.OrThrow();
    }

    private Route FindRoute(IReadOnlyList<Word> words)
    {
        var root = inquiry.Root();
        return Shares.In(root) is null ? Route.Find(root, words) : new RunPreparation(words, host).FindRoute(root);
    }

    private Route TakeConsent(Route found)
    {
        var (rest, saidYes) = CommandQuestion.Read(found);
        isAgreed = saidYes || host.HasConsent;
        return isAgreed ? CommandQuestion.WithoutOwnQuestion(rest) : rest;
    }

    private void Plan()
    {
        if (plan is not null)
        {
            return;
        }

        plan = RunPlan.For(route!, host);
        if (plan.Context is null)
        {
            return;
        }

        lifecycle = new Lifecycle(plan.Context);

        // A script that PowerShell binds gets more values as it is called, and the one warning waits for those.
        if (plan.Node.Command is not { IsParsed: false, HostTarget: not null })
        {
            plan.Context.Invocation.WarnOfProject();
        }

        if (!isAgreed)
        {
            CommandQuestion.Ask(plan.Context);
        }
    }

    private void StartCommand() =>
        lifecycle!.Step(() =>
        {
            lifecycle.Enter();
            if (plan!.Node.Command.Action is null)
            {
                body = host.BodyOf(plan);
                body.Begin();
            }
        });

    private int FinishCommand()
    {
        var context = plan!.Context!;
        lifecycle!.Step(() =>
        {
            if (body is null)
            {
                plan.Node.Command.Action!(context);
            }
            else
            {
                context.ExitCode = FinishBody(body);
            }

            lifecycle.Leave(null);
        });
        return context.ExitCode;
    }

    private int FinishBody(IRunBody running)
    {
        foreach (var item in host.Input ?? [])
        {
            running.Process(item);
        }

        return running.End();
    }

    // A page, an action, or a command inside a wrapper.
    private int RunWhole()
    {
        Plan();
        var code = 0;
        host.Within(() => code = ShowOrRun());
        return code;
    }

    private int ShowOrRun()
    {
        if (plan!.Context is not { } context)
        {
            plan.Show!(host);
            return 0;
        }

        if (plan.Node.Hooks.Around is { } around)
        {
            return around(context, RunCommand);
        }

        return RunCommand();
    }

    // A wrapper may call this any number of times.
    private int RunCommand()
    {
        try
        {
            StartCommand();
            return FinishCommand();
        }
        finally
        {
            body?.Dispose();
            body = null;
        }
    }

    private void Fail(Exception failure) => Attempt(() => lifecycle!.Step(() => ExceptionDispatchInfo.Throw(failure)));

    private void Attempt(Action step)
    {
        if (ExitCode is not null)
        {
            return;
        }

        try
        {
            step();
        }
        catch (CliTreeException failure)
        {
            // Reporting may throw, as under -ErrorAction Stop, and the run is over all the same.
            ExitCode = failure.ExitCode;
            host.Fail(failure);
        }
        catch (OperationCanceledException) when (host.Cancellation.IsCancellationRequested)
        {
            ExitCode = host.Interrupted();
        }
    }
}

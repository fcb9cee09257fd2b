using CliTree.Parsing;

namespace CliTree.Execution;

/// <summary>Takes a line from words to an exit code. A host that streams input calls the steps itself.</summary>
internal static class Runner
{
    private const int Interrupted = 130;

    public static int Run(CommandTree tree, IReadOnlyList<Word> words, CommandHost host)
    {
        try
        {
            return Execute(RunPlan.For(Identify(tree, words, host), host), host);
        }
        catch (OperationCanceledException) when (host.Cancellation.IsCancellationRequested)
        {
            return Interrupted;
        }
        catch (CliTreeException failure)
        {
            host.WriteError(failure);
            return failure.ExitCode;
        }
    }

    /// <summary>Finds the command, giving the tree's hook one chance to supply a missing one.</summary>
    public static Route Identify(CommandTree tree, IReadOnlyList<Word> words, CommandHost host)
    {
        Route Find() =>
            Route.Find(tree.Root(new Inquiry(tree, host.Surroundings, Interest.Run) { Host = host }), words);
        var route = Find();
        if (route.Unknown is { } word && tree.Options.Hooks.NotFound is { } notFound)
        {
            notFound(route.Node, word);
            route = Find();
        }

        return route;
    }

    /// <summary>Runs a plan to its end, hooks included.</summary>
    /// <exception cref="CliTreeException">The command failed with a message for the user.</exception>
    public static int Execute(RunPlan plan, CommandHost host)
    {
        if (plan.Context is not { } context)
        {
            plan.Show!(host);
            return 0;
        }

        int Body()
        {
            var lifecycle = plan.Lifecycle;
            lifecycle.Step(() =>
            {
                lifecycle.Enter();
                if (plan.Node.Command.Action is { } action)
                {
                    action(context);
                }
                else
                {
                    context.ExitCode = host.Execute(plan);
                }

                lifecycle.Leave(null);
            });
            return context.ExitCode;
        }

        return plan.Node.TreeOptions.Hooks.Around is { } around ? around(context, Body) : Body();
    }
}
